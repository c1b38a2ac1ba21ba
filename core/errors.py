"""The one family of exceptions. Each message is a translated sentence that names the cause."""


class LandesaufnahmeError(ValueError):
    """Input that cannot be used; the message is fit to show to the user."""


class NotationError(LandesaufnahmeError):
    """Text that cannot be read as what was asked for."""


class CrsError(LandesaufnahmeError):
    """A system, CRS or datum shift that is unknown or cannot be used."""


class SheetError(LandesaufnahmeError):
    """A sheet that does not exist, or cannot be told from another."""


class ScanError(LandesaufnahmeError):
    """A scan that cannot be read or georeferenced."""


class Cancelled(Exception):
    """The user stopped a long job."""
