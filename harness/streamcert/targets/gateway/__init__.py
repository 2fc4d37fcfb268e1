"""A gateway as it is, with no adapter: the harness is both its client and its provider (spec/gateways.md)."""
