"""The errors that users are shown."""


class CannotRun(Exception):
    """The work could not be done at all. The message is for the user, and the exit status is 2."""


class BadHello(CannotRun):
    """The adapter started, but does not keep to the protocol."""


class DiedAtHello(CannotRun):
    """The adapter's process ended before it had answered."""


class GaveUp(CannotRun):
    """The implementation is too broken to go on with. What was finished still stands."""
