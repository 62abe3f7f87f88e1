"""What a reader does with the whole site: search, follow a link, download, unfold an equation."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

from calcs import __version__, catalogue
from calcs.locations import book_root
from calcs.publish import project, wheel
from calcs.publish.notebooks import exported

pytestmark = pytest.mark.site

ROOT = book_root()


def test_the_front_page_opens_with_a_beam_that_breaks(site, visit):
    """By hand: F_s = 905 kN, x = 149 mm and z = 488 mm give 441.6 kNm; f_ctm W = 46.2 kNm."""
    first = visit(site.as_uri(), "book/intro").locator(".explorer").first
    assert first.locator(".x-result b").all_inner_texts() == ["7.5\xa0kN/m", "72.1\xa0kN/m"]
    first.locator("[name=n_b]").fill("0")
    assert "breaks the beam in two" in first.locator(".x-notes").inner_text()


def test_the_front_page_responds_to_the_prestress(site, visit):
    page = visit(site.as_uri(), "book/intro")
    page.fill("[name=level_P]", "0")
    assert page.inner_text("#explorer-eight-beams .x-result b") == "213\xa0kN"


def test_a_link_of_format_1_opens(site, visit):
    page = visit(site.as_uri(), "book/intro", "#explorer=eight-beams&v=1&.model=1&.level_P=1&.level_w=1")
    assert page.inner_text("#explorer-eight-beams .x-result b") == "506\xa0kN"


def test_on_a_phone_equations_stack_checks_keep_their_verdict_in_view_and_what_scrolls_shows_it(site, visit):
    page = visit(site.as_uri(), "book/members/columns", width=390)
    count = "document.querySelectorAll('div.math mjx-mtable').length"
    assert page.evaluate(count) > visit(site.as_uri(), "book/members/columns").evaluate(count)
    verdict = page.locator(".sheet-checks td:nth-child(5)").first.bounding_box()
    assert verdict["x"] + verdict["width"] <= 390
    overflows = """(spans) => spans.filter((span) => span.scrollWidth > span.clientWidth + 4)
      .map((span) => getComputedStyle(span).overflowX)"""
    assert set(page.eval_on_selector_all(".sheet-math > .math", overflows)) == {"auto"}
    wide = page.locator("span[data-more]:visible").first.element_handle()
    wide.evaluate("(node) => node.scrollTo({ left: node.scrollWidth, behavior: 'instant' })")
    page.wait_for_function("(node) => !node.hasAttribute('data-more')", arg=wide)


def test_the_menu_opens_on_a_phone(site, visit):
    page = visit(site.as_uri(), "book/how-to-use", width=390)
    page.locator(".primary-toggle:visible").first.click()
    page.locator(".book-part > summary:visible", has_text="Reference").click()
    page.locator("a[href='glossary.html']:visible").first.click()
    assert page.inner_text("h1").startswith("Glossary")


@pytest.mark.parametrize("name", exported(ROOT))
def test_the_notebook_behind_the_download_button_holds_no_myst(site, name):
    assert f'{Path(name).name}.ipynb"' in (site / f"{name}.html").read_text("utf-8")
    cells = json.loads((site / f"{name}.ipynb").read_text("utf-8"))["cells"]
    prose = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    assert re.findall(r"\{[a-z:]+\}`|```\{|:::|^:\w+:|\.md\)", prose, re.MULTILINE) == []


def test_every_explorer_is_in_a_chapter_and_in_the_gallery(site):
    shown = re.findall(r'href="[^"]*#explorer-([^"]+)"', (site / "book" / "gallery.html").read_text("utf-8"))
    others = ("intro.html", "stahlbeton/supplement.html")  # the signpost keeps its explorer for released links
    front = re.findall(r'id="explorer-([^"]+)"', "".join((site / "book" / page).read_text("utf-8") for page in others))
    assert len({*shown, *front}) == len(catalogue.explorers())


def test_the_course_plan_has_every_chapter():
    linked = set(re.findall(r"\]\((\S+)\.md\)", project.source(ROOT, "book/course")))
    assert {name.removeprefix("book/") for name in project.chapter_numbers(ROOT)} <= linked


def test_every_equation_of_the_formula_index_typesets(site, visit):
    page = visit(site.as_uri(), "book/formulas")
    assert page.locator(".formula").count() == len(catalogue.models())
    page.locator(".formula summary").first.click()
    page.wait_for_selector(".formula mjx-container")
    broken = page.evaluate(
        """[...document.querySelectorAll("[data-tex]")].map((node) => node.dataset.tex)
             .filter((tex) => /merror|mathcolor="red"/.test(MathJax.tex2mml(tex)))"""
    )
    assert broken == []


def test_the_formula_index_filters_and_opens_the_entry_of_a_link(site, visit):
    page = visit(site.as_uri(), "book/formulas", "#formula-sections.cracking.crack_width")
    entry = page.locator(".formula:target")
    entry.locator("dt mjx-container").first.wait_for()
    assert "Derived in" in entry.inner_text() and "bond.html#" in entry.locator("small a").first.get_attribute("href")
    assert all(entry.locator("dd", has_text=name).count() for name in ("k_1", "k_4", "k_t", "xi_1"))
    for query in ("7.3.4", "wk", "Rissbreite", "CRACK width", "widths of the cracks"):
        page.fill(".lookup-filter input", query)
        assert entry.is_visible() and page.locator(".formula:visible").count() < 25, query
    page.fill(".lookup-filter input", "6.2.2")
    assert not entry.is_visible() and page.locator(".clause:visible strong").first.inner_text().startswith("6.2.2")


@pytest.mark.parametrize("name", ["formulas", "glossary", "gallery"])
def test_each_link_of_an_index_has_its_anchor(site, name):
    ids = cache(lambda page: set(re.findall(r' id="([^"]+)"', (site / "book" / page).read_text("utf-8"))))
    article = (site / "book" / f"{name}.html").read_text("utf-8").partition("<article")[2].partition("</article")[0]
    links = re.findall(r'href="([\w/.-]*)#([^"=]+)"', article)
    assert links and [link for link in links if link[1] not in ids(link[0] or f"{name}.html")] == []


def test_the_sidebar_opens_only_the_part_that_is_being_read(site, visit):
    page = visit(site.as_uri(), "book/members/index")
    assert page.locator(".book-part[open] > summary").all_inner_texts() == ["Designing members"]
    assert page.locator(".book-part").count() > 5 and f"Version {__version__}, " in page.inner_text(".book-imprint")


def test_the_download_menu_saves_the_notebook_and_the_package(site, served, visit):
    cells = json.loads((site / "book" / "members" / "index.ipynb").read_text("utf-8"))["cells"]
    for base in (site.as_uri(), served):
        page, saved = visit(base, "book/members/index"), {}
        for words in ("as a notebook", "package"):
            page.click(".book-downloads button")
            with page.expect_download() as download:
                page.click(f".book-downloads a:has-text('{words}')")
            saved[download.value.suggested_filename] = download.value.path().read_bytes()
        assert [x["source"] for x in json.loads(saved["index.ipynb"])["cells"]] == [x["source"] for x in cells]
        assert saved[wheel.NAME] == (site / wheel.NAME).read_bytes()
