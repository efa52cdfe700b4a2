"""Why a file that begins like a workbook is not read: what it is instead, or what is wrong with it."""

from collections.abc import Collection

from hmt.checks import InputError
from hmt.lab.reading.wording import quote

CUT_SHORT = "The workbook is cut short: its end is missing. Copy, download or save it again."
PASSWORD = "The file is locked with a password. Save the table without one, as xlsx or CSV."
DAMAGED = "The workbook cannot be opened: it is damaged. Save it again as xlsx or CSV."

_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument."
# Each format, by a part or stream that it always has.
_FORMATS = {
    "xl/workbook.bin": "a binary Excel workbook (xlsb)",
    "word/document.xml": "a Word document",
    "worddocument": "a Word document",
    "ppt/presentation.xml": "a PowerPoint presentation",
    "powerpoint document": "a PowerPoint presentation",
    **dict.fromkeys(["index/document.iwa", "index.zip"], "from Apple's Numbers, Pages or Keynote"),
}


def other_archive(names: Collection[str], mimetype: bytes) -> InputError:
    """For a zip file with no workbook. `names` are in lower case, and `mimetype` is the part of that name."""
    if mimetype.startswith(_OPEN_DOCUMENT + b"spreadsheet"):
        return _not_read("an OpenDocument spreadsheet (ods)")
    if mimetype.startswith(_OPEN_DOCUMENT):
        return _not_read("an OpenDocument text, drawing or presentation")
    if known := _format(names):
        return _not_read(known)
    if any(name.startswith("xl/") for name in names):
        return missing_part("xl/workbook.xml")
    return InputError("The file is a zip archive, not a workbook. Unpack it, and use the table inside.")


def other_compound_file(names: Collection[str]) -> InputError:
    """For a compound file with no workbook. `names` are those of its streams, in lower case."""
    if "encryptedpackage" in names:
        return InputError(PASSWORD)
    return _not_read(_format(names) or "a Microsoft compound file with no workbook in it")


def missing_part(path: str) -> InputError:
    return InputError(f"The workbook's part {quote(path)} is missing. Save it again as xlsx or CSV.")


def _format(names: Collection[str]) -> str | None:
    return next((what for name, what in _FORMATS.items() if name in names), None)


def _not_read(what: str) -> InputError:
    return InputError(f"The file is {what}, which is not read. Save the table as xlsx or CSV.")
