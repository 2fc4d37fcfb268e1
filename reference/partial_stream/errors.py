"""The error for a bad option."""


class OptionError(ValueError):
    """An option has a value that the specification does not allow."""
