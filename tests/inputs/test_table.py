"""The table reader, with CSV and xlsx as people save them."""

import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
from support import save

from calc.errors import InputError
from calc.inputs import limits
from calc.inputs.table import read_table

KNOWN = ("series", "F_u", "T", "t")


def read(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return read_table(content, "file", KNOWN, words=["series"], **options)


def loads(content, **options):
    return [(row["series"].text, row["F_u"].number("kN")) for row in read(content, **options).rows]


def book(*rows, change=lambda sheet: None):
    workbook = openpyxl.Workbook()
    for row in (("series", "F_u"), *rows):
        workbook.active.append(row)
    change(workbook.active)
    return save(workbook)


def formatted(value, number_format):
    content = book(("A", value), change=lambda s: setattr(s["B2"], "number_format", number_format))
    return read(content).rows[0]["F_u"]


def archive(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "series,F_u\nSüd,2.5\n1.10,1.125\n",
        "Prüfung, Nägel;\r\n;\r\nSERIES;f_u [kN]\r\nSüd;2,5\r\n;\r\n1.10;1,125".encode("cp1252"),
        "series\tF_u (N)\nSüd\t2500\n1.10\t1 125\n".encode("utf-16"),
        "sep=|\n|series|| F_u in kN\n|Süd\xa0|| 2.5\n|1.10||1.125",
        'series;F_u\n;[KN]\n# note\nSüd;2,5\nseries;F_u\n"=""1.10""";1125 N',
        'series,F_u\n"Süd" ,"2,5"\n1.10,"1,125"',
        "series,F_u\nSüd,2.5,\n1.10,1.125,",
        book(("Süd", 2.5), (), ("1.10", 1.125)),
    ],
    ids=range(8),
)
def test_every_form_gives_the_same_table(content):
    assert loads(content) == [("Süd", 2.5), ("1.10", 1.125)]


def test_places_are_as_the_spreadsheet_shows_them():
    row = read('sep=;\nTitle\n\n;series;F_u\n;"a\nb";\n;A;1').rows[1]
    assert (row.number, row["F_u"].place) == (5, "file, row 5, column C")
    assert read(book(("A", 1))).rows[0]["F_u"].place == "file, sheet Sheet, row 2, column B"


def test_labels_that_spell_a_name_are_no_headings():
    assert (
        len(read_table(b"position,revision\nA,B", "f", ["position", "revision", *"ab"]).rows) == 1
    )


def test_exact_letter_case_wins():
    row = read("t,T,f_U\n1,2,\n").rows[0]
    assert {name: cell.text for name, cell in row.items()} == {"t": "1", "T": "2"}
    with pytest.raises(InputError, match="could be N_Ed or n_Ed"):
        read_table(b"n_ed\n1", "file", ["N_Ed", "n_Ed"])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('series,F_u\nA,"1,200"', "comma could mark thousands"),
        ("series;F_u\nA;1,200", "comma could mark thousands"),
        ("series;F_u\nA;1.200", "point could mark thousands"),
        ("series;F_u\nA;1.200\nB;2,5", "in a file with decimal commas"),
        ("series;F_u\nA;1,200\nB;2,5\nC;2.5", "comma could mark thousands"),
        ("series,F_u\nA,2,5", "3 cells under 2 headings"),
        ("series,F_u,T\nA,2,5,", "4 cells under 3 headings"),
        ("series,F_u [mm]\nA,2", "wrong dimension"),
        ('series,F_u\nA,"500\n750"', "several lines"),
        (book(("A", "#DIV/0!")), "error of the spreadsheet"),
        (book(("A", "=1+1")), "formula without a saved value"),
        (book(("A", datetime(2026, 5, 2))), "is a date"),
        (book(("A", True)), "not a number"),
    ],
    ids=range(13),
)
def test_a_doubtful_cell_gives_no_number(content, words):
    with pytest.raises(ValueError, match=words):
        read(content).rows[0]["F_u"].number("kN")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "is empty"),
        ("a,b\n1,2", "has no row of headings"),
        ("F_u,f_u [N]\n1,2", "given twice, in columns A and B"),
        ("F_u [kN]\n[N]\n1", "has the unit kN, and N in the row of units"),
        ("series,F_u\nA,1\nF_u,series\n2,3", "row 3: has other headings"),
        ('series,F_u\n"A,1\nB,2\n', "row 2: has a quote"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old .xls"),
        ("<html><table>", "is XML, HTML or PDF"),
        (archive("content.xml", "x"), "OpenDocument"),
        (book(("A", 1))[:900], "is damaged"),
    ],
    ids=range(10),
)
def test_a_doubtful_file_is_refused(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


@pytest.mark.parametrize(
    ("value", "number_format", "text", "unit", "number"),
    [
        (1.1, "0.00", "1.10", "", 1.1),
        (1.104, "0.00", "1.104", "", 1.104),
        (7, "000", "007", "", 7),
        (0.1 + 0.2, "General", "0.3", "", 0.3),
        (0.15, "0%", "15%", "%", 15),
        (15, '0" %"', "15 %", "%", 15),
        (2.5, '#,##0.00" m";[Red]-0.00', "2.50 m", "mm", 2500),
    ],
)
def test_number_formats(value, number_format, text, unit, number):
    cell = formatted(value, number_format)
    assert (cell.text, cell.number(unit)) == (text, number)


def test_merged_cells_and_hidden_rows():
    def change(sheet):
        sheet.merge_cells("A2:A3")
        sheet.row_dimensions[3].hidden = True

    content = book(("A", 1), (None, 2), change=change)
    assert loads(content) == [("A", 1), ("A", 2)]
    assert [row.hidden for row in read(content).rows] == [False, True]


def test_several_sheets():
    def change(sheet):
        sheet.parent.create_sheet("Cover", 0).append(["Series", "of 2026"])
        sheet.parent.copy_worksheet(sheet)["B2"] = 2

    content = book(("A", 1), change=change)
    assert loads(content, sheet="sheet copy") == [("A", 2)]
    with pytest.raises(InputError, match="each of the sheets Sheet, Sheet Copy"):
        read(content)
    with pytest.raises(InputError, match="has no sheet 'Other'"):
        read(content, sheet="Other")


def test_limits_on_rows_and_columns():
    assert len(read("F_u\n" + "1\n" * limits.ROWS).rows) == limits.ROWS
    with pytest.raises(InputError, match="too many rows; allowed: up to 50000"):
        read("F_u\n" + "1\n" * (limits.ROWS + 1))
    assert len(read("F_u" + ",x" * (limits.COLUMNS - 1)).columns) == limits.COLUMNS
    with pytest.raises(InputError, match="too many columns"):
        read("F_u" + ",x" * limits.COLUMNS)


def test_limits_on_workbooks(monkeypatch):
    with pytest.raises(InputError, match="too many rows"):
        read(archive("sheet.xml", "<row><c><v>1</v></c></row>" * 2 * limits.ROWS))
    content = book(("A", 1))
    size = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist())
    for name, limit, words in (("UNPACKED_BYTES", size, "unpacks to"), ("CELLS", 4, "many filled")):
        monkeypatch.setattr(limits, name, limit)
        assert loads(content) == [("A", 1)]
        monkeypatch.setattr(limits, name, limit - 1)
        with pytest.raises(InputError, match=words):
            read(content)
        monkeypatch.undo()
