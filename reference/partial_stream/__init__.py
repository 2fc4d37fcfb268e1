"""The reference implementation of the partial stream specification. It does no I/O."""

from partial_stream.envelope import Envelope
from partial_stream.iterate import aparse, parse
from partial_stream.options import CHOICES, DEFAULT_CHOICES, MODES, OptionError
from partial_stream.parser import Parser

__all__ = ["CHOICES", "DEFAULT_CHOICES", "MODES", "Envelope", "OptionError", "Parser", "aparse", "parse"]
