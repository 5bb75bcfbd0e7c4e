"""How the library tells its user that something is wrong."""

import warnings


class InputError(ValueError):
    """A file, array or setting cannot be used. The message gives the cause and the remedy."""


class FingerflexWarning(UserWarning):
    """The work went ahead, on an assumption that the user should know about."""


def note(message: str) -> None:
    """Tell the user about an assumption, without stopping."""
    warnings.warn(message, FingerflexWarning, stacklevel=2)
