"""Files as people type and save them: each load, row and word is read, or gets a message."""

import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import example, write_case

from calc.errors import InputError
from calc.inputs import Number, Report, Rows, Words
from calc.inputs.quantities import spelt, to_number
from calc.inputs.source import Source, parse_case
from calc.run.gather import gather
from calc.run.pipeline import validated
from calc.trace import T

ANY = T("any")
LOADS = tuple(Number(name, ANY, "kN", default=0) for name in ("N_Ed", "V_Ed_y"))
REPORT = Report(
    "demo",
    ANY,
    ANY,
    (
        *LOADS,
        Number("h", ANY, "mm", default=None),
        Number("gap", ANY, "mm", le=2000, default=None),
        Number("M", ANY, "kNm", default=None),
        Number("duration", ANY, "min", default=None),
        Rows("load_cases", ANY, (Words("name", ANY, default=None), *LOADS), default=None),
    ),
)


def read(text):
    return parse_case(text.encode(), "a.yaml").validate(REPORT)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("load_cases:\n- {name: Wind N_Ed:40, V_Ed_y: -2}", "holds a value of N_Ed"),
        ("load_cases:\n- name: Wind, N_Ed = 40", "holds a value of N_Ed"),
        ("load_cases:\n- {name: Wind N_Ed 40}", "holds a value of N_Ed"),
        ("load_cases:\n- name: Wind\n    N_Ed:40", "takes in 'N_Ed:40'"),
        ("title: Bracket\n  N_Ed:40\nh: 1", "takes in 'N_Ed:40'"),
        ('title: "Bracket\nN_Ed: 40\nproject: Pipe 5"', "takes in 'N_Ed: 40'"),
        ("load_cases:\n- {name: Wind, N_Ed, V_Ed_y: -2}", "'N_Ed' on line 2 has no value"),
        ("load_cases:\n- {name: Wind, N_Ed: , V_Ed_y: -2}", "names the load N_Ed without"),
        ("load_cases:\n- name: Wind\n  N_Ed:\n  V_Ed_y: 1", "names the load N_Ed without"),
        ("N_Ed:\nV_Ed_y: 1", "line 1: N_Ed: names the load N_Ed without"),
        ('N_Ed: ""', "names the load N_Ed without"),
        ("load_cases:\n- {N_Ed: ' ', V_Ed_y: -2}", "names the load N_Ed without"),
        ("load_cases:\n- {name: Wind NEd:40, V_Ed_y: -2}", "holds a value of N_Ed"),
        ("load_cases:\n- {name: Wind N:40, V_Ed_y: -2}", "holds a value of N_Ed"),
        ("N_Ed: 4.000 daN", "write 4000 or 4.0"),
        ("M: 1.200 kNcm", "write 1200 or 1.2"),
        ("gap: 2.000", "write 2000 or 2.0"),
        ("N_Ed: #40", "names the load N_Ed without"),
        ("N_Ed: !40", "'!40' is not a number"),
        ("N_Ed: &40", "'&40' is not a number"),
        ("N_Ed: 40.000 N", "write 40000 or 40.0"),
        ("N_Ed: 12.345 N", "write 12345 or 12.3450"),
        ("load_cases: [{N_Ed: -1.500 N}]", "write -1500 or -1.5"),
        ("h: 1.200", "write 1200 or 1.2"),
        ("h: 200\nN_Ed:4\nV_Ed_y: 1", "line 2: is not valid YAML: 'N_Ed:4' needs a space after"),
        ("N_Ed:4\nV_Ed_y: 1", "line 1: is not valid YAML: 'N_Ed:4' needs a space after"),
        ("h: 200\nN_Ed = 4\nV_Ed_y: 1", "line 2: .* needs a colon in place of ="),
        ("h: 200\nload_cases:\n\t- {N_Ed: 4}", "line 3: .* is indented with a tab"),
        ('h: 200\nlogo: "C:\\Users\\me\\logo.png"', "line 2: .* write / or leave out the quotes"),
        ("h: 200\ntitle: Hall: north\nN_Ed: 1", "line 2: .* put it in quotes"),
        ("h: 200\ntitle: *new\nN_Ed: 1", "line 2: .* put it in quotes"),
        ('h: 200\ntitle: "Hall\nN_Ed: 1', "line 2: .* quote that is not closed"),
        ("load_cases:\n- {N_Ed: 4\n- {N_Ed: 5}", "line 2: .* bracket that is not closed"),
        ("load_cases:\n- {name: a N_Ed: 4}", "line 2: .* needs a comma"),
        ("h: 200\n N_Ed: 4", "line 2: .* align them"),
    ],
)
def test_a_slip_in_a_case_file_gets_its_line_and_remedy(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("title: Bracket #3 north", "title", "Bracket #3 north"),
        ("title: Bracket #3 north  # as built", "title", "Bracket #3 north"),
        ("title: Bracket # the north one", "title", "Bracket"),
        ("position: #12", "position", "#12"),
        ("position: # none yet", "position", None),
        ("project: !Achtung Halle", "project", "!Achtung Halle"),
        ("project: !!Achtung Halle", "project", "!!Achtung Halle"),
        ("position: !!str 12", "position", "12"),
        ("client: &Co Bau", "client", "&Co Bau"),
        ("client: &us Bau\nauthor: *us", "client", "Bau"),
        ("title: A long\n  title", "title", "A long title"),
        ("N_Ed: 4 #3 bolts", "N_Ed", 4),
        ("N_Ed: 1.200", "N_Ed", 1.2),
        ("N_Ed: 12.3450 N", "N_Ed", 0.012345),
        ("N_Ed: null", "N_Ed", 0),
        ("h: 112.125", "h", 112.125),
        ("h: 100.000", "h", 100),
        ("gap: 2.010", "gap", 2.01),
        ("h: null", "h", None),
        ("duration: R90", "duration", 90),
        ("duration: R 90", "duration", 90),
        ("duration: REI 120", "duration", 120),
        ("language: German", "language", "de"),
        ("language: Deutsch", "language", "de"),
        ("language: englisch", "language", "en"),
    ],
)
def test_a_value_is_read_as_meant(text, name, value, caplog):
    assert getattr(read(text).inputs, name) == value
    assert caplog.messages == []


def test_a_name_may_repeat_a_load_that_is_given():
    assert read("load_cases: [{name: N_Ed = 4, N_Ed: 4}]").inputs.load_cases[0].N_Ed == 4


def test_a_comment_that_may_be_text_is_named(caplog):
    assert read("title: Hall #north").inputs.title == "Hall"
    assert "a.yaml, line 1: title: '#north' is read as a comment" in caplog.text


def test_an_input_without_a_value_is_named(caplog):
    assert read("title:\nh:").inputs.h is None
    assert caplog.messages == ["a.yaml, line 2: h: has no value, and counts as not given"]


@given(st.integers(1, 10**8), st.sampled_from(["N", "kN"]))
def test_our_own_spelling_of_a_force_reads_back(thousandths, unit):
    assert to_number(spelt(thousandths / 1000, unit), unit) == thousandths / 1000


@pytest.mark.parametrize("filling", [" ", "\t"])
def test_a_very_long_gap_is_read(filling):
    assert read(f"h:{filling * 300_000}2\ntitle: a{' ' * 300_000}b").inputs.title == "a b"


@pytest.fixture
def rows(tmp_path):
    """The cases of a schedule, which is given as text, bytes or sheets of rows."""
    base = write_case(tmp_path / "base.yaml", example("clt_diaphragm", position=None, title=None))

    def cases(content, name="s.csv"):
        if isinstance(content, dict):
            content, name = workbook(content), name.replace("csv", "xlsx")
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        found = gather([tmp_path / name], base).cases
        for case in found:
            if not isinstance(case, Source):
                raise ValueError("\n".join(case.errors))
        return [validated(case)[1].inputs for case in found]

    return cases


def workbook(sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "Old" else "visible"
        for line in lines:
            sheet.append(line)
    book.save(stream)
    return stream.getvalue()


GROUND = {"EG": [("position", "w_d"), ("1", 4.9)]}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('position;title;w_d\n1;Floor;4,9\n2;";9,9\n3;";4,2\n', "row 3: has a quote"),
        ('position;w_d;title\n1;4,9;Floor\n2;4,1;"\n3;9,9;"\n', "row 3: has a quote"),
        ('position;title;w_d\n1;"Floor;9,9\n2;Pipe 5";4,2\n', "row 2: has a quote"),
        ('position;title;client;w_d;b\n1;";";9,9;2500\n', "row 2: has a quote"),
        ("position,w_d,# note\n1,7,9\n", "'7,9' could be one number.*write 7.9, or else 7.0"),
        ("position,w_d,title,# note\n1,7,9 kN/m,Floor\n", "could be one number"),
        ("position;w_d [N/m]\n1;9.900\n2;4900.5\n", "write 9900 or 9.9"),
        ("position;title;w_d\n1;Floor;4,9\n2,Floor,9.9\n", "ends in a number, and w_d is empty"),
        ('position,title,w_d\n"2,Floor,9.9",,\n', "ends in a number"),
        ("position;w_d\n2,9.9\n", "ends in a number"),
        ('position;title;w_d\n2;"Floor;9,9"\n', "ends in a number"),
        ("position;title;w_d\n2;9,9\n", "title: '9,9' ends in a number"),
        ({"EG": [*GROUND["EG"], ("2;9,9",)]}, "ends in a number"),
        ("position;connector_positions\n1;1.500\n2;1500.5\n", "write 1500 or 1.5"),
        ("position;# note;w_d\n1;a;4,9\n2;9,9\n", "# note: '9,9' ends in a number"),
        ("position;title;w_d\n1;a;4,9\n2;10\n", "title: '10' ends in a number"),
        ("load_duration;permanent\nposition;w_d\n1;7\n", "load_duration: stands above"),
        ("w_d (kN/m);9,9\nposition;title\n1;a\n", "w_d: stands above"),
        ("w_d in kN/m;9,9\nposition;title\n1;a\n", "w_d: stands above"),
        ("w_d 9,9 kN/m\nposition;title\n1;a\n", "w_d: stands above"),
        ("W_d:;9,9\nposition;title\n1;a\n", "w_d: stands above"),
        ("2;9,9\nposition;w_d\n1;4,9\n", "row 1: has rows above the headings"),
        ("w_d\n9,9\n\nposition;w_d\n1;4,9\n", "has rows above the headings"),
        (GROUND | {"OG": [("Position", "Windlast"), ("2", 9.9)]}, "sheet OG: has rows that would"),
        (GROUND | {"OG": [("Pos.-Nr.", "Last"), ("A", 9.9)]}, "sheet OG: has rows that would"),
        (GROUND | {"OG": [("Lage", "w_d", "Art"), ("A", 9.9)]}, "sheet OG: has rows that would"),
        (GROUND | {"OG": [("2", 9.9), ("3", 4.1)]}, "sheet OG: has rows that would"),
        (GROUND | {"Old": [("position", "w_d"), ("2", 9.9)]}, "sheet Old: .* it is hidden"),
        ("position;title\n1;Strop Łódź\n".encode("cp1250"), "save the file as UTF-8"),
        ("position;title\n1;Äußere Wand\n".encode("cp850"), "save the file as UTF-8"),
        ("position;title\n1;Decke über EG\n".encode("mac_roman"), "save the file as UTF-8"),
    ],
)
def test_a_schedule_that_would_lose_something_is_refused(rows, content, message):
    with pytest.raises((ValueError, InputError), match=message):
        rows(content)


@pytest.mark.parametrize(
    ("content", "loads", "note"),
    [
        (GROUND | {"Cover": [("Project", "Hall"), ("Year", 2026)]}, [4.9], "Cover: is not read"),
        (GROUND | {"# OG": [("position", "w_d"), ("2", 9.9)]}, [4.9], "name begins with #"),
        (GROUND | {"Help": [("position", "w_d"), ("2", 9.9)]}, [4.9, 9.9], ""),
        ({"A": [*GROUND["EG"], ("2", 3), ("Total", 7.9)]}, [4.9, 3], "row 4: is skipped"),
        ("position;w_d\n1;2\nSumme EG;2\n2;3\nSumme OG;3\nGesamt;5", [2, 3], "row 6: is skipped"),
        ("position;w_d;n_panels\n1;2;6\n2;3;6\n;5;12", [2, 3], "row 4: is skipped"),
        ("position;w_d\n1;2\n2;3\nGesamt;9", [2, 3, 9], "row 4: is taken as a position"),
        ("position;w_d\n1;2\nTotal", [2], "row 3: is skipped"),
        ("position;w_d\n1;2\n2;3\n;5", [2, 3, 5], "row 4: is taken as a position"),
        ("position;title;w_d\n2;Floor 9,9\n", [4.9], "ends in a number"),
        ("position;title;w_d\n2;9,9;\n", [4.9], "ends in a number"),
        ("position;title;w_d\n2\tFloor\t9,9\n", [4.9], "ends in a number"),
        ("position;title;w_d\n1,10\n2;Floor 2\n3;Room 1.10;\n", [4.9] * 3, ""),
        ("position,w_d [N/m],b\n1,950.000,2500.000\n", [0.95], ""),
        ("position,w_d,# note\n1,7.0,9\n", [7], ""),
        ("position,w_d,revision\n1,7,9\n", [7], "'7,9' could be one number"),
        ('position,w_d,# note\n1,7,"a, b, c\nd, e, f"\n', [7], ""),
        ('position;w_d;layers\n1;7;"40;\n20;\n40"\n', [7], ""),
        ("position;revision;w_d\n2;9,9\n", [4.9], "ends in a number"),
        ("position;w_d\n1;3\nD2,10\n", [3, 4.9], "ends in a number"),
        ("position;w_d;# note\n1;3;a\n2;;9,9\n", [3, 4.9], "w_d is empty; it is not read"),
        ("position;w_d;# area\n1;3;12\n2;;9,9\n", [3, 4.9], ""),
        ("Wind load w_d = 9,9 kN/m\nposition;title\n1;a\n", [4.9], "is not read"),
        ("Revision;B;2\nposition;w_d\n1;7\n", [7], ""),
        (";[N/m]\nposition;w_d\n1;950\n", [0.95], ""),
        (";[Draft]\nposition;w_d\n1;7\n", [7], ""),
        ("title;w_d;# note\nEG;4;\nOG;4;Ergebnis prüfen\n", [4, 4], "though it adds up"),
        ('position;w_d;layers\n1;4;"40;20;40"\nTotal;4;"40;30;40"\n', [4, 4], "as a position"),
        (
            "position;title;w_d\n1;EG;2\n2;OG;3\nGesamt Decke 3;Dach;5\n",
            [2, 3, 5],
            "though it adds",
        ),
        ("position;title;w_d\n1;EG;2\n2;OG;3\nGesamt;alle;5\n", [2, 3], "row 4: is skipped"),
        ("position;title;w_d\n1;EG;2\n2;OG;3\nSumme:;alle;5\n", [2, 3], "row 4: is skipped"),
        ("position;w_d;# note\n1;3;\n2;;9,9\n3;;8,5\n", [3, 4.9, 4.9], "it is not read"),
        ("position;title;w_d;n_panels\n2;9,9;;6\n", [4.9], "w_d is empty"),
        ("position;w_d;# note;n_panels\n2;;9,9;6\n", [4.9], "w_d is empty"),
        ("position;w_d;# area;n_panels\n1;4;12;6\n2;4;14\n", [4, 4], ""),
        ("Floor schedule;Annex;3\nposition;w_d\n1;7\n", [7], ""),
        ("W_d: 7\nposition;w_d\n1;7\n", [7], ""),
        ("connector;X 45\nposition;w_d\n1;7\n", [7], "connector = X 45 stands above"),
        ("Project no.;2026\nposition;w_d\n1;7\n", [7], ""),
        ("position;title;w_d\n1;Střecha;7\n".encode("cp1250"), [7], "is read as '"),
        ("position;title;w_d\n1;Öl;7\n".encode("mac_roman"), [7], "line 2: is read as '"),
        ("position;title;w_d\n1;Größe über 2 m²;7\n".encode("cp1252"), [7], ""),
        ("position;title;w_d\n1;Gr├Â├ƒe;7\n".encode("utf-16"), [7], "is read as '"),
    ],
)
def test_what_is_skipped_or_doubtful_is_named(rows, content, loads, note, caplog):
    assert [case.w_d for case in rows(content)] == loads
    assert note in caplog.text if note else caplog.messages == []


def test_files_are_read_or_refused_whatever_they_are_called(rows):
    assert rows("report: clt_diaphragm\nw_d: 3\n", "case.yaml.txt")[0].w_d == 3
    assert rows("# mine\nreport: clt_diaphragm\nw_d: 3\n", "case.txt")[0].w_d == 3
    assert rows("position\tw_d\n1\t3\n", "rows.txt")[0].w_d == 3
    assert rows(GROUND, "template.xltx")[0].w_d == 4.9
    strict = b'<workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"/>'
    for member, name, kind in (
        ("workbook.xml", "s.xlsx", "Strict"),
        ("workbook.bin", "s.xlsb", ".xlsb"),
    ):
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
            archive.writestr(f"xl/{member}", strict)
        with pytest.raises(ValueError, match=f"{kind}.*save it as"):
            rows(stream.getvalue(), name)


def test_a_lock_file_is_no_input_and_a_folder_names_its_schedules(tmp_path, caplog):
    write_case(tmp_path / "a.yaml.txt", example("clt_diaphragm"))
    for name in ("~$rows.xlsx", "rows.csv"):
        (tmp_path / name).write_bytes(b"\x05owner")
    assert [case.stem for case in gather([tmp_path, tmp_path / "*.xlsx"]).cases] == ["a"]
    assert [message.partition(": ")[0] for message in caplog.messages] == [
        str(tmp_path / "rows.csv")
    ]
    with pytest.raises(InputError, match="lock file"):
        gather([tmp_path / "~$rows.xlsx"])


def test_a_folder_names_its_folders_of_cases_and_every_kind_of_table(tmp_path, caplog):
    for folder in ("products", "upper"):
        (tmp_path / folder).mkdir()
    for name in ("a.yaml", "upper/b.yaml"):
        write_case(tmp_path / name, example("clt_diaphragm"))
    for name in ("rows.xlsm", "products/own.yaml"):
        (tmp_path / name).write_bytes(b"product: own")
    gather([tmp_path])
    named = [message.partition(": ")[0] for message in caplog.messages]
    assert named == [str(tmp_path / "rows.xlsm"), str(tmp_path / "upper")]
    caplog.clear()
    gather([tmp_path, tmp_path / "upper"])
    assert len(caplog.messages) == 1
