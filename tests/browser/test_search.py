"""The search: queries that were written before it was tuned, and what its page shows."""

import csv
import re

import pytest

from calcs.locations import book_root

pytestmark = pytest.mark.site

with (book_root() / "tests" / "data" / "search-queries.csv").open(encoding="utf-8") as file:
    QUERIES = {row["query"]: row["answers"].split() for row in csv.DictReader(file)}

ASK = """(query) => {
  const form = document.querySelector(".book-search form");
  form.elements.q.value = query;
  form.requestSubmit();
  return [...document.querySelectorAll("#search-results li")].map((hit) => hit.querySelector("a").getAttribute("href"));
}"""


def search(visit, base, query="", **options):
    page = visit(base, "search", f"?q={query}", **options)
    page.wait_for_selector("#search-results[data-ready]", state="attached")
    return page


def test_a_section_that_answers_is_among_the_first_three(site, visit):
    page, missed = search(visit, site.as_uri()), {}
    for query, answers in QUERIES.items():
        first = page.evaluate(ASK, query)[:3]
        teaching = [hit for hit in first if not re.search("#(exercises|summary|references)$", hit)]
        if not {f"book/{name}.html" for name in answers} & {hit.partition("#")[0] for hit in teaching}:
            missed[query] = first
    assert missed == {} and len(QUERIES) >= 40


def test_a_hit_has_an_excerpt_and_leads_to_its_section(site, visit):
    page = search(visit, site.as_uri(), "Maßstabseffekt", width=390)
    assert page.locator(".search-meaning").first.inner_text() == "Maßstabseffekt: size effect"
    assert page.locator("#search-results li p mark").count() > 3
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.locator("#search-results .search-title[href*='#']").first.click()
    page.wait_for_function("document.documentElement.dataset.typeset")
    assert 0 <= page.locator(":target").bounding_box()["y"] < 200


def test_a_formula_leads_to_its_calculator(served, visit):
    page = search(visit, served, "6.2.2")
    page.locator("#search-results .formula-calculate").first.click()
    assert "6.2.2" in page.inner_text(".sheet-printed .sheet-head")


def test_a_name_from_code_leads_to_the_librarys_reference(site, visit):
    page = search(visit, site.as_uri(), "materials.ec2_concrete()")
    page.locator(".search-library a").first.click()
    assert "f_ck" in page.inner_text(".api:target")


def test_a_slip_is_forgiven_and_typed_text_stays_text(site, visit):
    page = search(visit, site.as_uri())
    assert page.evaluate(ASK, "punhcing")[0].startswith("book/members/flat-slabs")
    for query in ("<img src=x onerror=alert(1)>", "((", "constructor", "\\", "a " * 500):
        page.evaluate(ASK, query)
    assert page.locator("#search-results img").count() == 0
    assert page.evaluate(ASK, "zzzzqq") == [] and "Nothing" in page.inner_text(".book-search [role=status]")


def test_no_chapter_loads_the_index(site):
    assert not re.search(r"search(-data|index)\.js", (site / "book" / "stahlbeton" / "bond.html").read_text("utf-8"))
