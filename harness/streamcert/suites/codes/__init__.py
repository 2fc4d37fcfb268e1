"""The fault codes: every way in which a judge can object. Importing this package declares them all."""

from streamcert.suites.codes import delivery, exact, partial_json, streams, wire
from streamcert.suites.faults import CODES

__all__ = ["CODES", "delivery", "exact", "partial_json", "streams", "wire"]
