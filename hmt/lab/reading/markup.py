"""The XML of a sheet or of the shared strings, made plain enough to be taken apart by regular expressions.

XML has many ways to write one thing. `plain_xml` leaves one of them, and is quick where there is nothing
to change. `string_text` then reads the values as ECMA-376 part 1 defines them (CT_Rst and ST_Xstring).
"""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from hmt.lab.reading.rows import Cells

LONGEST_ELEMENT = 4 * 2**20

_ASIDE = re.compile(rb"(?s)<(?:!--.*?(-->|\Z)|\?.*?(\?>|\Z)|!\[CDATA\[(.*?)(\]\]>|\Z))")
_PREFIX = r"<(/?)[^\s<>/:]+:"
_BRACKET_IN_QUOTES = r"""<(?:[^<>"']|"[^<>"]*"|'[^<>']*')*(?:"[^<>"]*|'[^<>']*)>"""
_QUOTING_TAG = re.compile(rb"""<(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+(?=>)""")
_EXTENSION = re.compile(rb"(</?extLst\b[^<>]*>)")

# Text counts only straight after the start of a <t> or a <v>, and not in a guide to pronunciation.
_NOT_VALUE = r"(?s)<rPh\b[^>]*/>[^<]*|<rPh\b.*?</rPh\s*>[^<]*|<[tv](?:\s[^>]*[^>/]|\s)?>|<[^>]*>[^<]*"
_UNPRESERVED = r"""<t(?:\s+xml:space\s*=\s*["']default["'])?\s*>\s*([^<]*?)\s*<"""
_ENTITY = re.compile(r"&(?:(amp|lt|gt|quot|apos)|#0*([0-9]{1,7})|#x0*([0-9A-Fa-f]{1,6}));")
_NAMED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def plain_xml(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """The same XML in UTF-8, cut only between tags.

    It has no comments, CDATA, prefixes on tags or extension lists, and no ">" within a tag.

    >>> b"".join(plain_xml([b'<x:t a=">"><!-- <c> --><![CDA', b"TA[<]]></x:t>"]))
    b'<t a="&gt;">&lt;</t>'
    """
    import pyarrow as pa
    import pyarrow.compute as pc

    depth = 0
    for xml in _without_asides(_in_utf8(iter(pieces))):
        whole = pa.array([xml], pa.binary())
        if pc.match_substring_regex(whole, f"{_PREFIX}|{_BRACKET_IN_QUOTES}")[0].as_py():
            xml = pc.replace_substring_regex(whole, _PREFIX, r"<\1")[0].as_py()
            if pc.match_substring_regex(whole, _BRACKET_IN_QUOTES)[0].as_py():
                xml = _QUOTING_TAG.sub(lambda tag: tag[0].replace(b">", b"&gt;"), xml)
        if depth or b"extLst" in xml:
            # An extension may hold anything, even rows and cells of its own.
            kept = []
            for n, part in enumerate(_EXTENSION.split(xml)):
                if n % 2 and not part.endswith(b"/>"):
                    depth += -1 if part.startswith(b"</") else 1
                elif not depth:
                    kept.append(part)
            xml = b"".join(kept)
        yield xml.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in xml else xml


def string_text(contents: Cells) -> Cells:
    """The value within each <c> or <si>, without white space at either end."""
    import pyarrow as pa
    import pyarrow.compute as pc

    if pc.any(rich := pc.match_substring_regex(contents, r"<r\b")).as_py():
        runs = pc.replace_substring_regex(contents.filter(rich), _UNPRESERVED, r"<t>\1<")
        contents = pc.replace_with_mask(contents, rich, runs)
    text = pc.replace_substring_regex(contents, _NOT_VALUE, "")
    if pc.any(escaped := pc.match_substring_regex(text, "&|_x")).as_py():
        # An escape does not reach from one run into the next, so "<", which no text holds, keeps them apart.
        sorts = pc.dictionary_encode(pc.replace_substring_regex(contents.filter(escaped), _NOT_VALUE, "<"))
        plain = [
            without_escapes(*(without_entities(run) for run in cell.split("<") if run))
            for cell in sorts.dictionary.to_pylist()
        ]
        text = pc.replace_with_mask(text, escaped, pa.array(plain, pa.string()).take(sorts.indices))
    return pc.utf8_trim_whitespace(text)


def without_entities(text: str) -> str:
    """XML has five names for characters, and its numbers are Unicode's. HTML differs in both."""

    def character(entity: re.Match[str]) -> str:
        name, decimal, hexadecimal = entity.groups()
        if name:
            return _NAMED[name]
        code = int(decimal) if decimal else int(hexadecimal, 16)
        return chr(code) if code <= 0x10FFFF else "\ufffd"

    return _ENTITY.sub(character, text)


def without_escapes(*runs: str) -> str:
    """Runs of text as one, where each _xHHHH_ stands for a unit of UTF-16.

    >>> without_escapes("_x0041_ _x005F_x0041_ _xD835__xDF0F_")
    'A _x0041_ 𝜏'
    """
    text = "".join(_ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), run) for run in runs)
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _in_utf8(pieces: Iterator[bytes]) -> Iterator[bytes]:
    first = next(pieces, b"")
    if first.startswith((codecs.BOM_UTF16_LE, b"<\0")):
        encoding = "utf-16-le"
    elif first.startswith((codecs.BOM_UTF16_BE, b"\0<")):
        encoding = "utf-16-be"
    elif declared := re.match(rb"""(?i)<\?xml[^>]*encoding\s*=\s*["'](iso-8859-\d+|windows-125\d)""", first):
        encoding = declared[1].decode()
    else:
        return chain([first], pieces)
    return (text.encode() for text in codecs.iterdecode(chain([first], pieces), encoding))


def _without_asides(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Without comments and processing instructions, with CDATA as ordinary text, and cut before a "<"."""
    rest = b""
    for piece in pieces:
        xml, kept, start = rest + piece, bytearray(), 0
        for aside in _ASIDE.finditer(xml) if b"!" in xml or b"?" in xml else ():
            kept += xml[start : aside.start()]
            if not (aside[1] or aside[2] or aside[4]):
                start = cut = aside.start()
                break
            if aside[3]:
                kept += aside[3].replace(b"&", b"&amp;").replace(b"<", b"&lt;")
            start = aside.end()
        else:
            cut = max(start, xml.rfind(b"<"))
        rest = xml[cut:]
        if len(rest) > LONGEST_ELEMENT:
            raise ValueError("an element has no end")
        yield bytes(kept) + xml[start:cut]
    yield rest
