"""What the package raises."""


class RelaylabError(Exception):
    """relaylab could not do what it was asked to."""


class BadInputError(RelaylabError, ValueError):
    """The input was refused. The message gives the cause, and how to fix it."""


class RelaylabWarning(UserWarning):
    """relaylab finished, but it has a warning, or some trials or networks failed."""
