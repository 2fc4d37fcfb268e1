"""The errors that users are shown."""


class CannotRun(Exception):
    """The work could not be done at all. The message is for the user, and the exit status is 2."""


class BadHello(CannotRun):
    """The adapter started, but does not follow the protocol."""


class WrongFlags(CannotRun):
    """The flags do not fit the implementation, which would be misjudged. The message has those that do."""


class GaveUp(CannotRun):
    """The implementation is too broken to go on with. What was finished still stands."""
