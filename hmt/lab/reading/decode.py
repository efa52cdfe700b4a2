"""Bytes to text."""

import codecs
import re
from collections.abc import Mapping

from hmt.checks import InputError
from hmt.records import Notice

ENCODINGS: Mapping[str, str] = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western European (Windows)",
    "cp1250": "Central European (Windows)",
    "cp1251": "Cyrillic (Windows)",
    "mac_roman": "Western European (old Mac)",
    "cp850": "Western European (DOS)",
    "cp932": "Japanese (Shift JIS)",
    "cp936": "Simplified Chinese (GBK)",
    "cp949": "Korean",
}

# The mark of UTF-32 begins with that of UTF-16, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = [f"cp{page}" for page in (1252, 1250, 1251, *range(1253, 1259), 874, 932, 936, 949, 950)]
# The byte of the degree sign, where it is not that of Windows.
_DEGREES = {b"\xa1": "mac_roman", b"\xf8": "cp850"}
_SAMPLE = 65_536
_NOT_A_TABLE = "The file is not text or an Excel workbook. Save the table as CSV or xlsx."


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str, tuple[Notice, ...]]:
    """The text of a file, with one kind of line end, and its encoding: the one given, or else detected."""
    notices: tuple[Notice, ...] = ()
    wide = _wide_encoding(data)
    # Without a mark, only the bytes tell which way round UTF-16 is.
    used = (wide if encoding == "utf-16" else encoding) or encoding or wide or "utf-8"
    try:
        text = data.decode(used)
    except LookupError:
        raise InputError(f"encoding must be a codec such as {', '.join(ENCODINGS)}; got {used!r}.") from None
    except UnicodeError:
        if encoding:
            raise InputError(
                f"The file is not {ENCODINGS.get(encoding, encoding)} text. Choose another encoding."
            ) from None
        if wide:
            raise InputError(f"The file begins as {wide.upper()} text but is damaged or cut short.") from None
        data = data.removeprefix(codecs.BOM_UTF8)
        used = _code_page(data)
        text = data.decode(used, errors="replace")
        name = ENCODINGS[used] if used in _DEGREES.values() else f"Windows code page {used[2:]}"
        notices = (Notice(f"The file is not Unicode, and was read as {name}.", True),)
    # Loggers pad a file with zeros, and DOS programs end it with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    controls = len(re.findall(r"[\0-\x08\x0e-\x1a]", text[:_SAMPLE]))
    if controls > 1 + len(text[:_SAMPLE]) / 200 or text.startswith("%PDF"):
        raise InputError(f"{_NOT_A_TABLE} Or choose another encoding." if encoding else _NOT_A_TABLE)
    text = text.replace("\0", "\ufffd")
    if re.match(r"\s*<(\?xml|!doctype|html|table|head|meta)", text[:1000], re.IGNORECASE):
        raise InputError(
            "The file is a web page or XML. Open it in a spreadsheet and save it as CSV or xlsx."
        )
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text, used, notices


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000].rstrip(b"\0")
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 4:
            return encoding
    return None


def _code_page(data: bytes) -> str:
    from charset_normalizer import from_bytes

    sample = b"\n".join(line for line in data[:_SAMPLE].splitlines() if not line.isascii())
    if degree := re.search(rb"(?<![\x80-\xff])([\xa1\xf8]) ?[CF]\b", sample):
        return _DEGREES[degree[1]]
    # A lone ° or é is too little to detect anything from, and the Western page is much the commonest.
    if not re.search(rb"[\x80-\xff]{3}|\x81", sample):
        return "cp1252"
    best = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return "cp1252" if best is None else best.encoding.replace("gbk", "cp936")
