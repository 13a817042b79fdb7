"""Exceptions, which carry the library's own messages."""

from typing import Any


class Error(Exception):
    """The base of pcrit's exceptions; by itself, a fault in a plugin."""

    __module__ = "pcrit"


class InputError(Error, ValueError):
    """The input must change. After `check`, `result` holds what the sound members gave."""

    __module__ = "pcrit"
    result: Any = None


class NotApplicable(Error):
    """The input is sound, but not of this provider's kind."""

    __module__ = "pcrit"


class PluginError(Error):
    """A plugin could not be loaded, or no plugin has the provider."""

    __module__ = "pcrit"


class RangeWarning(UserWarning):
    """There is a result, but the method's premises do not hold."""

    __module__ = "pcrit"
