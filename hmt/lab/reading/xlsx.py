"""The cells of an xlsx file.

A sheet is unpacked a piece at a time and taken apart by pyarrow, which works outside Python's lock. So memory
goes with the cells that hold something, and other visitors are served meanwhile.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from urllib.parse import unquote
from xml.parsers import expat

import numpy as np

from hmt.checks import InputError
from hmt.lab.reading.limits import MAX_UNPACKED_BYTES
from hmt.lab.reading.markup import LONGEST_ELEMENT, plain_xml, string_text, without_entities, without_escapes
from hmt.lab.reading.refusals import CUT_SHORT, PASSWORD, missing_part, other_archive
from hmt.lab.reading.rows import Cells, Integers, filled, matching
from hmt.lab.reading.sheet import EPOCH_1900, EPOCH_1904, Patch, number_text, shows_time

_PIECE = 2**20
_END_OF_ZIP, _ENCRYPTED = b"PK\x05\x06", 1
_NUMBER, _TIME, _SHARED, _TRUTH, _INLINE, _TEXT = range(6)
_KINDS = {"n": _NUMBER, "s": _SHARED, "b": _TRUTH, "inlineStr": _INLINE}
_ATTRIBUTE = re.compile(r"""\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
# The row's number in the attribute r of a row or a cell.
_ROW = r"""^(?:[^>"']|"[^"]*"|'[^']*')*?\sr\s*=\s*["'][\s+A-Za-z]*(?P<r>\d{1,9})"""
_PRESERVING_ROOT = re.compile(rb"""<(?:worksheet|sst)\s[^<>]*xml:space\s*=\s*["']preserve""")
_DECIMAL = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


class Xlsx:
    """`sizes` has the unpacked bytes of each worksheet, and `hidden` names those that Excel does not show."""

    def __init__(self, data: bytes) -> None:
        import pyarrow as pa

        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except zipfile.BadZipFile:
            # A zip file ends with a record of 22 bytes and a comment of up to 64 kB.
            if _END_OF_ZIP not in data[-(2**16 + 22) : -18]:
                raise InputError(CUT_SHORT) from None
            raise
        self._parts = {_part_name("", part.filename): part for part in self._zip.infolist()}
        if any(part.flag_bits & _ENCRYPTED for part in self._parts.values()):
            raise InputError(PASSWORD)
        self._allowance = MAX_UNPACKED_BYTES
        book = self._book()
        links = self._links(book)
        by_kind = dict(links.values())

        settings = [element for _, element in self._elements(book, "sheet", "workbookPr")]
        self._paths: dict[str, str] = {}
        self.hidden: set[str] = set()
        for sheet in settings:
            kind, path = links.get(sheet.get("id", ""), ("", ""))
            if kind == "worksheet":
                self._paths[name := without_escapes(sheet["name"])] = path
                if sheet.get("state", "visible") != "visible":
                    self.hidden.add(name)
        # A sheet that is missing is refused when it is read, and so costs no other.
        self.sizes = {
            name: self._parts[path].file_size if path in self._parts else 0
            for name, path in self._paths.items()
        }
        self._epoch = EPOCH_1904 if any(s.get("date1904") in ("1", "true") for s in settings) else EPOCH_1900

        styles = (
            self._elements(by_kind["styles"], "numFmt", "xf") if by_kind.get("styles") in self._parts else []
        )
        codes = {style["numFmtId"]: style["formatCode"] for parent, style in styles if parent == "numFmts"}
        formats = [style.get("numFmtId", "0") for parent, style in styles if parent == "cellXfs"]
        self._timed = {n for n, key in enumerate(formats) if shows_time(int(key), codes.get(key))}
        self._strings_path = by_kind.get("sharedStrings", "xl/sharedstrings.xml")
        strings = self._pieces(self._strings_path, "sst", "si") if self._strings_path in self._parts else ()
        self._strings = pa.concat_arrays(
            [pa.array([], pa.string()), *(string_text(_halves(some)[1]) for some, _ in strings)]
        )

    def patches(self, sheet: str) -> Iterator[tuple[Patch, float]]:
        """The cells of a sheet, some at a time, with the share of it that has been read."""
        import pyarrow.compute as pc

        last = 0
        for rows, share in self._pieces(self._paths[sheet], "sheetData", "row"):
            split = pc.split_pattern_regex(rows, r"<c\b")
            numbers = _row_numbers(pc.list_element(split, 0))
            split = pc.list_slice(split, 1)
            owners = pc.list_parent_indices(split).to_numpy()
            if (numbers < 0).any():
                # A row that does not state its number may have cells that do.
                of_cells = np.full(len(numbers), -1)
                np.maximum.at(of_cells, owners, _row_numbers(split.flatten()))
                numbers = np.where(numbers < 0, of_cells, numbers)
            lines = _counted_on(np.append(last, numbers))[1:]
            last = lines[-1]
            if len(owners):
                columns, cells = self._cells(split.flatten())
                columns[(np.diff(owners, prepend=-1) > 0) & (columns < 0)] = 0
                yield Patch(lines[owners], _counted_on(columns), cells), share

    def _book(self) -> str:
        """The path of the workbook's main part, which may have any name."""
        links = self._links("") if "_rels/.rels" in self._parts else {}
        stated = [path for kind, path in links.values() if kind == "officeDocument"]
        usual = sorted((name for name in self._parts if name.endswith("workbook.xml")), key=len)
        for path in stated + usual:
            if path in self._parts and path.endswith(".xml") and not path.startswith(("word/", "ppt/")):
                return path
        mimetype = b""
        if "mimetype" in self._parts:
            with self._zip.open(self._parts["mimetype"]) as stream:
                mimetype = stream.read(100)
        raise other_archive(self._parts, mimetype)

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by the link's id."""
        folder, name = posixpath.split(path)
        return {
            link["Id"]: (posixpath.basename(link["Type"]), _part_name(folder, link["Target"]))
            for _, link in self._elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }

    def _cells(self, elements: Cells) -> tuple[Integers, Cells]:
        """The column of each cell, or -1 if it states none, and its text."""
        import pyarrow as pa
        import pyarrow.compute as pc

        tags, contents = _halves(elements)
        # Without the row's number, the tags are of only a few sorts.
        sorts = pc.dictionary_encode(pc.replace_substring_regex(tags, r"([A-Za-z])\d+([\"'])", r"\1\2"))
        meanings = np.array([self._meaning(tag) for tag in sorts.dictionary.to_pylist()])
        columns, kinds = meanings[sorts.indices.to_numpy()].T
        contents, kinds = _one_value(contents, kinds)
        cells = string_text(contents)
        kinds = np.where(filled(cells), kinds, _TEXT)
        if (where := kinds <= _TIME).any():
            try:
                numbers = cells.filter(where).cast(pa.float64()).to_numpy()
            except pa.ArrowInvalid:
                # Some writers leave the type off a cell of text.
                where &= matching(cells, _DECIMAL)
                numbers = cells.filter(where).cast(pa.float64()).to_numpy()
            text = number_text(numbers, kinds[where] == _TIME, self._epoch)
            cells = pc.replace_with_mask(cells, pa.array(where), text)
        if (where := kinds == _SHARED).any():
            self._part(self._strings_path)
            keys = cells.filter(where).cast(pa.int64())
            # Text is stored once, but copied into every cell that uses it.
            self._spend(pc.sum(pc.binary_length(self._strings).take(keys)).as_py() // 2)
            cells = pc.replace_with_mask(cells, pa.array(where), self._strings.take(keys))
        if (where := kinds == _TRUTH).any():
            cells = pc.if_else(where, pc.if_else(matching(cells, "(?i)0|false"), "False", "True"), cells)
        return columns.copy(), cells

    def _meaning(self, tag: str) -> tuple[int, int]:
        stated = {name: without_entities(a or b).strip() for name, a, b in _ATTRIBUTE.findall(tag)}
        letters = re.sub("[^A-Za-z]", "", stated.get("r", ""))[:3]
        column = sum(26**n * (int(letter, 36) - 9) for n, letter in enumerate(letters[::-1]))
        kind = _KINDS.get(stated.get("t") or "n", _TEXT)
        style = stated.get("s") or "0"
        timed = kind == _NUMBER and style.isdecimal() and int(style) in self._timed
        return column - 1, _TIME if timed else kind

    def _pieces(self, path: str, parent: str, tag: str) -> Iterator[tuple[Cells, float]]:
        """Some elements at a time, each from just after this tag's name, and the share that is read."""
        import pyarrow as pa
        import pyarrow.compute as pc

        part = self._part(path)
        self._spend(part.file_size)
        rest, preserved = b"", False
        with self._zip.open(part) as stream:
            for more in plain_xml(iter(lambda: stream.read(_PIECE), b"")):
                more, end, _ = more.partition(f"</{parent}".encode())
                if not rest:
                    # What the root says of white space holds for all the text within it.
                    preserved = preserved or bool(_PRESERVING_ROOT.search(more))
                if preserved:
                    more = more.replace(b"<t>", b'<t xml:space="preserve">')
                xml = pa.array([rest + more], pa.binary())
                elements = pc.split_pattern_regex(xml, rf"<{tag}\b").flatten()[1:]
                if len(elements) and not end:
                    # The last may be cut short, and waits for the next piece.
                    rest, elements = f"<{tag}".encode() + elements[-1].as_py(), elements[:-1]
                    if len(rest) > LONGEST_ELEMENT:
                        raise ValueError("an element has no end")
                if len(elements):
                    yield elements.cast(pa.string()), stream.tell() / part.file_size
                if end:
                    # The checksum is compared only at the end of the part.
                    while stream.read(_PIECE):
                        pass
                    return
        if rest:
            raise InputError(CUT_SHORT)

    def _part(self, path: str) -> zipfile.ZipInfo:
        if path not in self._parts:
            raise missing_part(path)
        return self._parts[path]

    def _elements(self, path: str, *tags: str) -> list[tuple[str, dict[str, str]]]:
        """The parent's tag and the attributes of each element with one of these tags."""
        found, parents = [], [""]

        def start(name: str, attributes: dict[str, str]) -> None:
            parents.append(name.rpartition(":")[2])
            if parents[-1] in tags:
                found.append(
                    (parents[-2], {key.rpartition(":")[2]: text for key, text in attributes.items()})
                )

        # These parts are small, and cost more to the byte than a sheet does.
        self._spend(4 * self._part(path).file_size)
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, lambda _: parents.pop()
        with self._zip.open(self._parts[path]) as stream:
            parser.ParseFile(stream)
        return found

    def _spend(self, size: int) -> None:
        if size > self._allowance:
            raise InputError(
                f"The workbook unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB, which is the limit. "
                "Save the sheet that you need as CSV."
            )
        self._allowance -= size


def _part_name(folder: str, target: str) -> str:
    """A part's path in one form. A link to it is a URI, relative to the folder or absolute."""
    return (
        posixpath.normpath(posixpath.join("/", folder, unquote(target).replace("\\", "/")))
        .lstrip("/")
        .lower()
    )


def _halves(elements: Cells) -> tuple[Cells, Cells]:
    """The attributes and the contents of each element."""
    import pyarrow.compute as pc

    halves = pc.split_pattern(elements, ">", max_splits=1)
    return pc.list_element(halves, 0), pc.list_element(halves, 1)


def _one_value(contents: Cells, kinds: Integers) -> tuple[Cells, Integers]:
    """The cells and their kinds, where each that has both a <v> and an <is> keeps what its type calls for."""
    import pyarrow as pa
    import pyarrow.compute as pc

    inline = pc.match_substring_regex(contents, r"<is\b").to_numpy(zero_copy_only=False)
    if not inline.any():
        return contents, kinds
    valued = pc.match_substring_regex(contents, r"<v\b[^>]*>\s*[^<\s]").to_numpy(zero_copy_only=False)
    kinds = np.where(inline & ~valued, _INLINE, kinds)
    for loses, spare in ((kinds == _INLINE, r"<v\b[^<]*"), (kinds != _INLINE, r"<t\b[^<]*")):
        if (where := inline & valued & loses).any():
            kept = pc.replace_substring_regex(contents.filter(where), spare, "")
            contents = pc.replace_with_mask(contents, pa.array(where), kept)
    return contents, kinds


def _row_numbers(elements: Cells) -> Integers:
    """The row that each row or cell states, or -1."""
    import pyarrow.compute as pc

    return pc.struct_field(pc.extract_regex(elements, _ROW), "r").fill_null("-1").cast("int64").to_numpy()


def _counted_on(stated: Integers) -> Integers:
    """Places, where each that is not stated, and so is negative, follows the one before it."""
    order = np.arange(len(stated))
    anchors = np.maximum.accumulate(np.where(stated >= 0, order, 0))
    return stated[anchors] + order - anchors
