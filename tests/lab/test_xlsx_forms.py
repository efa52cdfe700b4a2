"""The many ways in which ECMA-376 lets a workbook say one thing, and the files that are not workbooks."""

import datetime as dt
import io
import random
import re
import struct
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from python_calamine import CalamineWorkbook

import hmt
from hmt.checks import InputError
from hmt.lab.reading import xlsx
from hmt.lab.reading.workbook import Workbook

SAMPLES = Path(__file__).parent / "workbooks"
TRANSITIONAL = (
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
)
STRICT = (
    "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://purl.oclc.org/ooxml/officeDocument/relationships",
)
SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"


def package(rows, strings="", *, spaces=TRANSITIONAL, target="worksheets/sheet1.xml"):
    main, office = spaces

    def links(**targets):
        listed = "".join(
            f'<Relationship Id="{k}" Type="{office}/{k}" Target="{t}"/>' for k, t in targets.items()
        )
        space = "http://schemas.openxmlformats.org/package/2006/relationships"
        return f'<Relationships xmlns="{space}">{listed}</Relationships>'

    return {
        "_rels/.rels": links(officeDocument="xl/workbook.xml"),
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{office}"><sheets>'
        '<sheet name="Log" sheetId="1" r:id="worksheet"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": links(worksheet=target, sharedStrings="sharedStrings.xml"),
        SHEET: f'<worksheet xmlns="{main}"><sheetData>{rows}</sheetData></worksheet>',
        STRINGS: f'<sst xmlns="{main}">{strings}</sst>',
    }


def zipped(parts):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def cells(data):
    """The text of the cells in each row, by the row's number."""
    rows = Workbook(data).rows("Log", lambda share: None)
    return {int(line): rows.row(n) for n, line in enumerate(rows.lines)}


def inline(text):
    return f'<c t="inlineStr"><is><t>{text}</t></is></c>'


def log_parts(times=("<c><v>0</v></c>", "<c><v>10</v></c>", "<c><v>20</v></c>"), **options):
    rows = "".join(f"<row>{time}<c><v>{n + 1}</v></c></row>" for n, time in enumerate(times))
    header = f'<row><c t="s"><v>0</v></c>{inline("DO (mg/L)")}</row>'
    return package(header + rows, "<si><t>Time</t></si>", **options)


@pytest.mark.parametrize(
    ("name", "column", "first", "last"),
    [
        ("x000D_after_numbers.xlsx", "DO (mg/L)", 0.8e-3, 8.43e-3),
        ("inline_integers_with_value.xlsx", "DO (umol/L)", 8 * 32e-6, 84 * 32e-6),
        ("indented_rich_text.xlsx", "O2 (mg/L)", 0.8e-3, 8.43e-3),
        ("stream_named_in_capitals.xls", "DO (mg/L)", 0.8e-3, 8.43e-3),
    ],
)
def test_sample_files(name, column, first, last):
    (log,) = hmt.read_oxygen_logs((SAMPLES / name).read_bytes())
    assert column in log.table.grid()
    assert log.time.tolist() == list(range(0, 200, 10))
    assert log.concentration[[0, -1]] == pytest.approx([first, last], rel=1e-3)
    assert hmt.fit_kla(log.time, log.concentration).kla == pytest.approx(0.02, rel=0.02)


WORDS = ["O", "2", "a b", "µ°", "𝜏", "<c>", "a&amp;b", "]]>", "\x96x", "'\"", "_x0041_", "-->", "x\ry", " p "]
ASIDES = ["", "", "", "\n  ", "\r\n\t", '<!-- <row r="9"><c><v>7</v></c> -->', "<?note <c> ?>"]


def random_text(rng):
    text = rng.choice(WORDS)
    stored = text.replace("_x", "_x005F_x").replace("\r", "_x000D_")
    forms = [escape(stored, {'"': "&quot;", "'": "&apos;"}), "".join(f"&#{ord(c)};" for c in stored)]
    forms += ["".join(f"&#x{ord(c):x};" for c in stored)]
    if "]]>" not in stored:
        forms += [f"<![CDATA[{stored}]]>"]
    space = rng.choice(["", ' xml:space="preserve"'])
    # Calamine trims even a space that is written as a number, which we take to be meant.
    form = re.sub("&#(32|x20);", " ", rng.choice(forms))
    return f"<t{space}>{form}</t>"


def random_string(rng):
    if rng.random() < 0.5:
        return random_text(rng)
    looks = ["", "<rPr/>", '<rPr><b/><rFont val="a>b>c"/></rPr>']
    runs = [f"<r>{rng.choice(looks)}{rng.choice(ASIDES)}{random_text(rng)}</r>" for _ in range(3)]
    guide = rng.choice(["", '<rPh sb="0" eb="1"><t>no</t></rPh><phoneticPr fontId="0"/>'])
    return rng.choice(ASIDES).join(["", *runs, guide])


def random_cell(rng, place):
    number = rng.choice(["84", "-0.5", "1.5E-3", "2.2999999999999998"])
    formula = rng.choice(["", "<f>IF(A1>2,1,&quot;x&quot;)</f>", '<f t="shared" si="0"/>'])
    kind, content = rng.choice(
        [
            ("", f"{formula}<v>{number}</v>"),
            ("n", f"{formula}{rng.choice(ASIDES)}<v>{number}</v>"),
            ("s", f"<v>{rng.randrange(9)}</v>"),
            ("str", f"{formula}<v>a &lt; b</v>"),
            ("inlineStr", f"<is>{random_string(rng)}</is>"),
            ("inlineStr", f"<v>{number}</v><is>{random_string(rng)}</is>"),
            ("b", f"{formula}<v>{rng.randrange(2)}</v>"),
            ("", formula),
        ]
    )
    attributes = [place, f't="{kind}"' if kind else "", rng.choice(["", "s = '0'", "note=\"a>b t='s'\""])]
    rng.shuffle(attributes)
    tag = " ".join(["c", *filter(None, attributes)])
    return f"<{tag}>{rng.choice(ASIDES)}{content}</c>" if content else f"<{tag}/>"


def random_parts(rng):
    rows, line = [], 0
    for _ in range(12):
        stated = rng.random() < 0.7
        line += rng.randint(1, 3) if stated else 1
        places = [f'r="{letter}{line}"' if rng.random() < 0.7 else "" for letter in "ABCD"]
        row = rng.choice(ASIDES).join(random_cell(rng, place) for place in places)
        rows.append(f'<row r="{line}">{row}</row>' if stated else f"<row>{row}</row>")
    strings = [f"<si>{random_string(rng)}</si>" for _ in range(8)]
    strings.insert(rng.randrange(8), rng.choice(["<si/>", "<si><t/></si>"]))
    parts = package(
        rng.choice(ASIDES).join(rows),
        rng.choice(ASIDES).join(strings),
        spaces=rng.choice([TRANSITIONAL, STRICT]),
        target=rng.choice(["worksheets/sheet1.xml", "/" + SHEET]),
    )
    if prefix := rng.choice(["", "x", "a-b.c"]):
        for name in (SHEET, STRINGS):
            tagged = re.sub(
                r"(?s)(<!\[CDATA\[.*?\]\]>)|</?(?=\w)", lambda m: m[1] or f"{m[0]}{prefix}:", parts[name]
            )
            parts[name] = tagged.replace("xmlns=", f"xmlns:{prefix}=")
    return parts


@pytest.mark.parametrize("seed", range(60))
def test_generated_workbooks_read_as_calamine_reads_them(seed, monkeypatch):
    rng = random.Random(seed)
    parts = random_parts(rng)
    theirs = CalamineWorkbook.from_filelike(io.BytesIO(zipped(parts))).get_sheet_by_name("Log")
    rows = [
        [str(value).removesuffix(".0").strip() for value in row]
        for row in theirs.to_python(skip_empty_area=False)
    ]
    expected = {line: row for line, row in enumerate(rows, 1) if any(row)}
    assert len(expected) >= 10

    # Calamine is given UTF-8, and the encoding must make no difference.
    encoding, mark = rng.choice([("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16", ""), ("utf-16-be", "\ufeff")])
    monkeypatch.setattr(xlsx, "_PIECE", rng.choice([61, 500, 2**20]))
    assert cells(zipped({name: (mark + xml).encode(encoding) for name, xml in parts.items()})) == expected


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize(
    ("string", "text"),
    [
        ("<t>_xD835__xDF0F_ _x00b5_</t>", "𝜏 µ"),
        ("<t>a_xD835_</t>", "a\ufffd"),
        ("<t>_x005F_x000D_ _x00_ _X0041_</t>", "_x000D_ _x00_ _X0041_"),
        ("<r><t>_x00</t></r><r><t>41_</t></r>", "_x0041_"),
        ("<t>R&amp;D&#128;&amp;lt; &copy;</t>", "R&D\x80&lt; &copy;"),
        ("<t>a\r\nb&#13;c</t>", "a\nb\rc"),
        ("<t>8<!-- 0 -->4</t>", "84"),
        ('<r><t xml:space="preserve"/> </r><r><t >a</t ></r>', "a"),
    ],
)
def test_strings_as_the_standard_defines_them(string, text, shared):
    cell = '<c t="s"><v>0</v></c>' if shared else f'<c t="inlineStr"><is>{string}</is></c>'
    assert cells(zipped(package(f"<row>{cell}</row>", f"<si>{string}</si>"))) == {1: [text]}


def test_white_space_that_the_root_preserves():
    parts = package('<row><c t="s"><v>0</v></c></row>', "<si><r><t>DO </t></r><r><t>(%)</t></r></si>")
    parts[STRINGS] = parts[STRINGS].replace("<sst", '<sst xml:space="preserve"')
    assert cells(zipped(parts)) == {1: ["DO (%)"]}


@pytest.mark.parametrize("piece", [7, 2**20])
@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<c><v>84</v><is><t>84.0 %</t></is></c>", "84"),
        ('<c t="s"><v>0</v><is><t>other</t></is></c>', "shared"),
        ('<c t="inlineStr"><v>84</v></c>', "84"),
        ("<c><v/><is><t>007</t></is></c>", "007"),
        ("<c><v>n/a</v></c>", "n/a"),
        ('<c t="b"><v>false</v></c>', "False"),
        ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        ('<c t="str"><f>A1</f><v>a_x000A_b</v></c>', "a\nb"),
        ("<c><v>8</v><extLst/></c>", "8"),
        ("<c><v>8</v><extLst><ext><extLst></extLst><row><c><v>9</v></c></row></ext></extLst></c>", "8"),
    ],
)
def test_cells_as_the_standard_defines_them(cell, text, piece, monkeypatch):
    monkeypatch.setattr(xlsx, "_PIECE", piece)
    parts = package(f"<row>{cell}<c><v>1</v></c></row>", "<si><t>shared</t></si>")
    assert cells(zipped(parts)) == {1: [text, "1"]}


def test_a_row_takes_its_number_from_its_cells():
    rows = '<row><c r="A5"><v>1</v></c></row><row><c><v>2</v></c></row>'
    assert cells(zipped(package(rows))) == {5: ["1"], 6: ["2"]}


@pytest.mark.parametrize(
    "form", ["%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%S.000Z", "%H:%M:%S.00000000000000000"]
)
def test_dates_in_iso_8601(form):
    times = [dt.datetime(2024, 3, 14, 23, 59, 50) + dt.timedelta(seconds=s) for s in (0, 10, 20)]
    parts = log_parts([f'<c t="d"><v>{time:{form}}</v></c>' for time in times], spaces=STRICT)
    assert hmt.read_oxygen_logs(zipped(parts))[0].time.tolist() == [0, 10, 20]


def test_parts_are_found_by_their_links():
    parts = log_parts(target="../Data/run%201.xml")
    parts["data/run 1.xml"] = parts.pop(SHEET)
    parts["xl/main.xml"] = parts.pop("xl/workbook.xml").replace("Log", "Run_x0020_1")
    parts["xl/_rels/main.xml.rels"] = parts.pop("xl/_rels/workbook.xml.rels")
    parts["_rels/.rels"] = parts["_rels/.rels"].replace("workbook.xml", "main.xml")
    (log,) = hmt.read_oxygen_logs(zipped(parts))
    assert (log.table.sheet, log.time.tolist()) == ("Run 1", [0, 10, 20])


def without(name):
    return zipped({key: xml for key, xml in log_parts().items() if key != name})


def xls_with_stream(name):
    data = (SAMPLES / "stream_named_in_capitals.xls").read_bytes()
    entry = data.index("WORKBOOK".encode("utf-16-le"))
    return data[:entry] + name.encode("utf-16-le").ljust(64, b"\0") + data[entry + 64 :]


def xls_with_password():
    """The record after the first is made a FILEPASS, which begins every encrypted workbook."""
    data = bytearray(xls_with_stream("Workbook"))
    struct.pack_into("<H", data, data.index(b"\x09\x08\x10\x00") + 20, 0x2F)
    return bytes(data)


def zip_with_password():
    data = bytearray(zipped({"log.csv": "1,2"}))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


def office_file(main):
    return zipped({"_rels/.rels": log_parts()["_rels/.rels"].replace("xl/workbook.xml", main), main: "<a/>"})


REFUSED = [
    ((SAMPLES / "opendocument.ods").read_bytes(), r"\(ods\)"),
    (office_file("xl/workbook.bin"), "xlsb"),
    (office_file("word/document.xml"), "Word"),
    (office_file("ppt/presentation.xml"), "PowerPoint"),
    (zipped({"Index/Document.iwa": ""}), "Numbers"),
    (zipped({"log.csv": "1,2"}), "zip archive"),
    (xls_with_stream("WordDocument"), "Word"),
    (xls_with_stream("Other"), "no workbook"),
    (xls_with_stream("EncryptedPackage"), "password"),
    (xls_with_password(), "password"),
    (zip_with_password(), "password"),
    (without(SHEET), "sheet1.xml.* is missing"),
    (without(STRINGS), "sharedstrings.xml.* is missing"),
    (without("xl/workbook.xml"), "workbook.xml.* is missing"),
    (without("xl/_rels/workbook.xml.rels"), "workbook.xml.rels.* is missing"),
    (zipped(log_parts() | {SHEET: log_parts()[SHEET][:-35]}), "cut short"),
    (zipped(log_parts()).replace(b"<v>20<", b"<v>30<"), "damaged"),
]


@pytest.mark.parametrize(("data", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_a_refusal_names_the_format_or_the_one_cause(data, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        hmt.read_oxygen_logs(data)
    assert all(word == cause for word in re.findall("damaged|password|cut short", str(refusal.value)))


@pytest.mark.parametrize("name", ["indented_rich_text.xlsx", "stream_named_in_capitals.xls"])
def test_a_file_cut_anywhere_is_said_to_be_cut_short(name):
    data = (SAMPLES / name).read_bytes()
    # The last 256 bytes of the xls are unused entries of its directory.
    for length in range(8, len(data) - (256 if name.endswith(".xls") else 0), 8):
        with pytest.raises(InputError, match="cut short"):
            hmt.read_oxygen_logs(data[:length])
