"""The reader's own numbers, from files with no server."""

import io
import json
import re
import unicodedata
from html import unescape

import pytest
from pypdf import PdfReader

from calcs import annexes, catalogue
from calcs.shear import ec2_2004
from calcs.symbolic import InputError

pytestmark = pytest.mark.site

BEAM = {"b_w": 300, "d": 450, "A_sl": 1257, "f_ck": 30}
LINK = "#model=shear.ec2_2004.without_stirrups&v=1&.b_w=300&.d=450&.A_sl=1257&.f_ck=30"
CHAPTER = "book/shear/prestressed/eurocode"


def value(place, step):
    return float(place.locator(f'[data-step="{step}"]').get_attribute("data-value"))


def calculator(visit, site, link=LINK, **options):
    page = visit(site.as_uri(), "book/calculator", link, **options)
    page.wait_for_selector(".calculator :is(.sheet-form, [role=alert])")
    return page


def test_a_student_types_a_section_and_the_working_follows(site, visit):
    page = calculator(visit, site)
    assert value(page, "V_Rd_c") == pytest.approx(ec2_2004.without_stirrups(**BEAM).V_Rd_c, rel=1e-12)
    assert "governs: the empirical formula" in page.inner_text('[data-step="V_Rd_c"]')
    page.fill("[name=A_sl]", "2*78,5")
    assert value(page, "V_Rd_c") == pytest.approx(ec2_2004.without_stirrups(**BEAM | {"A_sl": 157}).V_Rd_c, rel=1e-12)
    assert "governs: the lower bound" in page.inner_text('[data-step="V_Rd_c"]')
    page.select_option(".sheet-field:has([name=f_ck]) select", label="C40/50")
    page.select_option(".sheet-field:has([name=A_sl]) select", label="3 Ø 20")
    right = ec2_2004.without_stirrups(**BEAM | {"A_sl": 942.5, "f_ck": 40}).V_Rd_c
    assert value(page, "V_Rd_c") == pytest.approx(right, rel=1e-12)

    page.get_by_role("button", name="Copy link").click()
    again = calculator(visit, site, "#" + page.input_value(".sheet-link").split("#")[1])
    assert value(again, "V_Rd_c") == pytest.approx(right, rel=1e-12)

    printed = " ".join(" ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages).split())
    printed = unicodedata.normalize("NFKC", printed)  # the font may join ff
    assert all(part in printed for part in ("6.2.2(1)", "recommended values", "effective depth", "governs", "teaching"))
    assert not any(part in printed for part in ("Copy link", "Everyday", "Glossary", "Choose a calculation"))


def test_a_card_that_has_followed_many_changes_equals_one_opened_with_the_last(site, visit):
    page = calculator(visit, site)
    for name, text in [("sigma_cp", "2"), ("d", "x"), ("d", "150"), ("f_ck", "95"), ("sigma_cp", ""), ("A_sl", "100")]:
        page.locator(f"[name={name}]").evaluate(
            "(field, value) => Object.assign(field, { value }).dispatchEvent(new Event('input', { bubbles: true }))",
            text,
        )
    fresh = calculator(visit, site, LINK.replace("450", "150").replace("1257", "100").replace("f_ck=30", "f_ck=95"))
    read = """async () => {
      const parts = [...document.querySelectorAll(".sheet-head, .sheet-status, .sheet-body")];
      while (document.querySelector("[data-latex]:empty")) await new Promise(setTimeout);
      return parts.flatMap((part) => [part.textContent, ...[...part.querySelectorAll("[data-step]")].map(
        (row) => [row.dataset.step, row.dataset.value, row.hidden])]);
    }"""
    assert page.evaluate(read) == fresh.evaluate(read) and "Outside the range" in page.inner_text(".sheet-body")


def test_an_impossible_value_gets_pythons_message_and_no_result(site, visit):
    page = calculator(visit, site)
    with pytest.raises(InputError) as refused:
        ec2_2004.without_stirrups(**BEAM | {"d": 0.45})
    for typed, message in [("0,45", str(refused.value)), ("<img src=x>", "must be a number"), ("", "needs d")]:
        page.fill("[name=d]", typed)
        assert message in page.inner_text(".sheet-field:has([name=d]) .sheet-message")
        assert page.locator("[data-step], .calculator img").count() == 0
    page.fill("[name=d]", "450 mm")
    page.fill("[name=f_ck]", "100")
    assert "C12 to C90" in page.inner_text(".sheet-status") and value(page, "V_Rd_c") > 0


def test_a_broken_limit_is_reported_at_the_field_in_hand(site, visit):
    page = calculator(visit, site, "#model=shear.ec2_2004.section_check&v=1")
    page.fill("[name=h]", "60")
    assert "do not fit into the depth" in page.inner_text(".sheet-field:has([name=h]) .sheet-message")


def test_units_and_the_annex_come_from_the_link_and_go_back_into_it(site, visit):
    given = {"M_Ed": 200e6, "b": 300, "d": 500, "f_ck": 30, "f_yk": 500}
    model, settings = (
        catalogue.models()["sections.ec2_2004.design"],
        "".join(f"&.{k}={v}" for k, v in given.items()),
    )
    page = calculator(visit, site, f"#model=sections.ec2_2004.design&v=1&annex=UK{settings}")
    assert page.input_value("[name=M_Ed]") == "200" and annexes.UK.name in page.inner_text(".sheet-head")
    assert value(page, "A_s") == pytest.approx(model(**given, annex=annexes.UK).A_s, rel=1e-12)
    page.select_option("[name=annex]", "")
    page.fill("[name=M_Ed]", "150,5")
    assert value(page, "A_s") == pytest.approx(model(**given | {"M_Ed": 150.5e6}).A_s, rel=1e-12)
    page.wait_for_function("location.hash.includes('.M_Ed=150500000') && !location.hash.includes('annex')")


@pytest.mark.parametrize(
    ("link", "words"),
    [
        ("#model=../../x<b>&v=1", "There is no model ../../x<b>"),
        ("#model=constructor&v=1", "There is no model constructor"),
        (LINK.replace("v=1", "v=2"), "later edition"),
        (f"{LINK}&.nosuch=1&annex=Atlantis", "the link's annex Atlantis, nosuch"),
        (LINK.replace("450", "<i>deep"), "must be a number"),
    ],
)
def test_a_link_that_does_not_fit_says_so(link, words, site, visit):
    assert words in calculator(visit, site, link).inner_text(".calculator")


def test_a_card_in_a_chapter_takes_the_readers_numbers(site, visit):
    page = visit(site.as_uri(), CHAPTER, width=390)
    assert page.locator("script[src*='models/']").count() == 0
    card = page.locator(".sheet[data-case]:has([data-step=V_Rd_c])").first
    printed = value(card, "V_Rd_c")
    card.get_by_text("Use my numbers").click()
    card.locator(".sheet-form").wait_for()
    assert page.locator("script[src*='models/']").count() == 2, "the index and this model"
    assert value(card, "V_Rd_c") == pytest.approx(printed, rel=1e-12) and card.locator(".sheet-notice").is_hidden()
    card.locator("[name=b_w]").fill("400")
    assert value(card, "V_Rd_c") != printed and card.locator(".sheet-notice").is_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    card.get_by_role("button", name="Reset", exact=True).click()
    assert value(card, "V_Rd_c") == pytest.approx(printed, rel=1e-12) and card.locator(".sheet-notice").is_hidden()


def test_every_card_of_the_book_can_be_worked_again(site, runtime):
    def loaded(file):
        return json.loads((site / "_static" / "models" / f"{file}.js").read_text("utf-8").split(", ", 1)[1][:-3])

    names, cards = {model["title"]: model["name"] for model in loaded("index")["models"]}, 0
    for path in site.glob("book/**/*.html"):
        for card in path.read_text("utf-8").split('<div class="sheet" ')[1:]:
            if found := re.match(r'data-model="([^"]*)" data-case="([^"]*)"', card):
                entry, case = loaded(names[unescape(found[1])]), json.loads(unescape(found[2]))
                changes = {None: {}} | {annex["name"]: annex["changes"] for annex in entry["annexes"].values()}
                if path.parts[-2:] == ("manual", "annexes.html") and case["annex"] not in changes:
                    continue  # the guide's own annex, of which the card says that the site lacks it
                arguments = json.dumps([entry["model"] | changes[case["annex"]], case["given"], case["steps"]])
                values = runtime.evaluate("(text) => ConcreteBook.work(...JSON.parse(text)).values", arguments)
                for step, printed in re.findall(r'data-step="(\w+)" data-value="([^"]*)"', card):
                    assert values[step] == pytest.approx(float(printed), rel=1e-8, abs=1e-6), (path.name, step)
                cards += 1
    assert cards > 0


def test_the_calculator_offers_every_model_and_each_opens_with_a_result(site, visit):
    page = calculator(visit, site)
    links = page.eval_on_selector_all(".calculator-list a", "(links) => links.map((a) => a.hash)")
    assert {link.split("=")[1].removesuffix("&v") for link in links} == set(catalogue.models())
    page.fill(".calculator-list input", "6.2.2 without")
    assert page.locator(".calculator-list li:visible").count() in range(1, 8)
    faults = page.evaluate(
        """async (links) => {
          const faults = [];
          for (const link of new Set(links)) {
            const before = document.querySelector(".sheet-form");
            location.hash = link;
            while ([before, null].includes(document.querySelector(".sheet-form"))) await new Promise(setTimeout);
            if (!document.querySelector("[data-step]") || document.querySelector("mjx-merror")) faults.push(link);
          }
          return faults;
        }""",
        links,
    )
    assert faults == []
