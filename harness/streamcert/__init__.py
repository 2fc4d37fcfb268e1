"""The harness: runs an implementation against the cases and reports where it diverges."""

__version__ = "0.3.0"
