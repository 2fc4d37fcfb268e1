"""Servers that know nothing of the protocol: they take a request of their own, and answer with envelopes."""
