"""Reaching an implementation: a run goes in, and a reply comes out. What the items say is not judged here."""
