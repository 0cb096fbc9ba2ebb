"""The PDF, read back."""

import json
import re

import pdfplumber
import pypdf
import pytest
import yaml
from PIL import Image
from support import EXAMPLES, HOSTILE, example, outside_margins, pages, run, write_case

import calc
from calc.export.office import Office
from calc.export.pdf.text import runs

LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><rect width="4" height="1"/></svg>'
)


def render(folder, template=None, **changes):
    case = write_case(folder / "case.yaml", example("clt_diaphragm", **changes))
    calc.render(case, folder / "out", template=template)
    return folder / "out" / "case.pdf"


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    return render(tmp_path_factory.mktemp("pdf"))


def test_it_holds_all_that_a_submittal_needs(pdf):
    first, whole = pages(pdf)[0], " ".join(pages(pdf))
    for text in ("Example house", "PASS", "Connector in tension governing 0.65", "Figure 1"):
        assert text in first
    for text in (
        "2500 mm given as 2.5 m",
        "28 kN ETA-18/0254, Table 3",
        "Assumptions and conditions",
        "pro:Holz, Eq. (4.19)",
        "Not checked",
        "Declarations",
        "(edition 2018-05-07)",
        "Place, date, signature",
        "Symbols",
    ):
        assert text in whole


def test_every_page_says_where_it_belongs(pdf):
    result, texts = json.loads(pdf.with_suffix(".json").read_bytes()), pages(pdf)
    for number, text in enumerate(texts, 1):
        for part in ("Example house", "D-01", "Revision A", "2026-12-21", result["fingerprint"]):
            assert part in text
        assert f"Page {number} of {len(texts)}" in text
        assert f"calcreport {calc.__version__}" in text


def test_it_is_a4_pdf_a_3_with_vector_figures_bookmarks_and_links(pdf):
    reader = pypdf.PdfReader(pdf)
    assert b"<pdfaid:part>3</pdfaid:part>" in reader.trailer["/Root"]["/Metadata"].get_data()
    assert {(round(p.mediabox.width), round(p.mediabox.height)) for p in reader.pages} == {
        (595, 842)
    }
    assert not any(page.images for page in reader.pages)
    assert any("Tension" in entry.title for entry in reader.outline)
    target = reader.pages[0].annotations[0].get_object()["/Dest"][0].get_object()
    assert "Connector in tension, joint 3" in target_text(reader, target)


def target_text(reader, page):
    return " ".join(reader.pages[reader.get_page_number(page)].extract_text().split())


def test_the_attached_case_gives_the_attached_result(pdf):
    files = {name: content for name, (content,) in pypdf.PdfReader(pdf).attachments.items()}
    assert calc.check(yaml.safe_load(files["case.yaml"])) == json.loads(files["result.json"])


def test_another_process_in_another_folder_gives_the_same_bytes(pdf, tmp_path):
    write_case(tmp_path / "other.yaml", example("clt_diaphragm"))
    assert run("render", "other.yaml", cwd=tmp_path).returncode == 0
    for suffix in (".pdf", ".html", ".json"):
        again = tmp_path / "out" / f"other{suffix}"
        assert again.read_bytes() == pdf.with_suffix(suffix).read_bytes()


def dark_bands(pdf):
    """Wide filled shapes on page 1 that stay dark in black and white."""
    with pdfplumber.open(pdf) as document:
        shapes = document.pages[0].rects + document.pages[0].curves
        wide = [s for s in shapes if s["fill"] and s["width"] > 400 and s["height"] > 20]
        return [s for s in wide if sum(s["non_stroking_color"]) / 3 < 0.4]


def test_a_fail_is_unmistakable_without_colour_and_on_every_page(pdf, tmp_path):
    failed = render(tmp_path, w_d=8)
    assert (len(dark_bands(pdf)), len(dark_bands(failed))) == (0, 1)
    assert all("FAIL" in page for page in pages(failed))
    assert "PASS" not in " ".join(pages(failed))


def test_a_broken_condition_is_named_on_page_one(tmp_path):
    first = pages(render(tmp_path, y_pivot=100))[0]
    assert "Condition broken: Compression zone ends before the pivot" in first


def test_a_utilisation_just_over_one_never_reads_as_one(tmp_path):
    w_d = 1.0004 * 0.9 * 28 / 1.3 * 8 * 11 / 225
    assert "Connector in tension 1.0004" in pages(render(tmp_path, w_d=w_d))[0]


def test_german(tmp_path):
    text = " ".join(pages(render(tmp_path, language="de")))
    assert all(
        part in text for part in ("ERFÜLLT", "21.12.2026", "137,8", "Tabelle 3", "Gl. (4.19)")
    )
    assert not re.search(r"137\.8|Connector|Table", text)


def test_syntax_in_the_title_block_prints_as_typed(tmp_path):
    fields = dict.fromkeys(("project", "title", "client", "author", "checker"), HOSTILE)
    pdf = render(tmp_path, position=HOSTILE[:60], revision=HOSTILE[:20], **fields)
    assert pages(pdf)[0].replace(" ", "").count(HOSTILE.replace(" ", "")) == 6
    assert outside_margins(pdf) == []


def test_long_words_and_foreign_letters_are_not_lost(tmp_path):
    pdf = render(
        tmp_path,
        project="W" * 200,
        title="Łódź Ελλάδα Київ 東",
        position="M" * 60,
        revision="W" * 20,
    )
    assert "Łódź Ελλάδα Київ [U+6771]" in pages(pdf)[0]
    assert pages(pdf)[0].replace(" ", "").count("W" * 200) == 2
    assert outside_margins(pdf) == []


def test_a_logo_is_printed_and_attached(tmp_path):
    Image.new("RGB", (300, 40), "navy").save(tmp_path / "our logo.png")
    pdf = render(tmp_path, logo="our logo.png")
    reader = pypdf.PdfReader(pdf)
    assert len(reader.pages[0].images) == 1
    assert reader.attachments["logo/our logo.png"] == [(tmp_path / "our logo.png").read_bytes()]
    assert "data:image/png;base64" in pdf.with_suffix(".html").read_text(encoding="utf-8")


def test_an_office_overrides_parts_of_the_template(tmp_path):
    files = {
        "logo.svg": LOGO,
        "texts/en.yaml": "signatures: Approval",
        "html/theme.css": ".calcreport { --accent: #703; }",
        "pdf/report.typ.j2": '{% extends "calcreport/pdf/report.typ.j2" %}'
        '{% block footer %}"Our office",{% endblock %}',
    }
    for name, text in files.items():
        (tmp_path / "office" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "office" / name).write_text(text, encoding="utf-8")
    pdf = render(tmp_path, tmp_path / "office")
    assert all("Our office" in page for page in pages(pdf))
    assert "Approval" in " ".join(pages(pdf))
    html = pdf.with_suffix(".html").read_text(encoding="utf-8")
    assert "#703" in html
    assert "data:image/svg+xml" in html


@pytest.mark.parametrize(
    ("name", "text"), [("report.typ.j2", "{% if %}"), ("theme.typ", "#let = ")]
)
def test_a_broken_office_template_is_bad_input(name, text, tmp_path):
    (tmp_path / "office" / "pdf").mkdir(parents=True)
    (tmp_path / "office" / "pdf" / name).write_text(text, encoding="utf-8")
    with pytest.raises(calc.InputError, match="template: cannot be used"):
        render(tmp_path, tmp_path / "office")
    assert not (tmp_path / "out").exists()


def test_an_office_changes_one_word_of_a_group_or_none():
    words = Office((("texts/en.yaml", b"verdict: {pass: NO}"),)).texts("en")["verdict"]
    assert (words["pass"], words["fail"]) == ("NO", "FAIL")
    assert Office((("texts/en.yaml", b"# none yet"),)).texts("en") == Office().texts("en")
    with pytest.raises(calc.InputError, match="no group"):
        Office((("texts/en.yaml", b"verdict: good"),)).texts("en")


def test_a_file_name_breaks_within_its_column(tmp_path):
    product = str(EXAMPLES / "products" / "example_anchor.yaml")
    calc.render(example("anchor_ambient", product_file=product), tmp_path, "pdf")
    with pdfplumber.open(tmp_path / "A-03.pdf") as document:
        words = [word["text"] for page in document.pages[:2] for word in page.extract_words()]
    assert "example_anchor" in words


def test_a_number_is_tied_to_its_unit():
    tied = runs(["175", " N/mm² at 20 °C, in 3 minutes"])
    assert tied == runs(["175", "\xa0N/mm² at 20\xa0°C, in 3 minutes"])
    assert "3 minutes" in tied


def test_a_diameter_is_tied_to_its_sign():
    assert runs(["up to Ø 10"]) == runs(["up to Ø\xa010"])


def test_a_german_report_has_its_minus_at_the_number_and_no_english_state_of_the_hole(tmp_path):
    calc.render(EXAMPLES / "anchor_bonded.yaml", tmp_path, "pdf")
    with pdfplumber.open(tmp_path / "anchor_bonded.pdf") as document:
        text = " ".join(page.extract_text(x_tolerance=1.5) for page in document.pages)
    assert "(−0,5)" in text and "(− 0,5)" not in text
    assert "Bohrlochs trocken" in text and "dry" not in text
