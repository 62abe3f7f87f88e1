"""What holds for every exercise of the catalogue. `-k NAME` chooses one."""

import json
from functools import cache

import pytest

from calcs import catalogue
from calcs.exercises import Choice, If
from calcs.exercises.runtime import display, reading
from calcs.exercises.runtime.draw import LAST_SEED, value_of
from calcs.exercises.runtime.writing import Marked
from calcs.locations import book_root
from calcs.symbolic.units import factor

SEEDS = [*range(100), LAST_SEED]
every = pytest.mark.parametrize("exercise", catalogue.exercises().values(), ids=list(catalogue.exercises()))

# Mounts an exercise, and for each seed types every answer and mistake, rounded to three digits where that is enough.
TRY = """(given) => {
  const [html, cases] = JSON.parse(given);
  document.body.innerHTML = html;
  const root = document.querySelector(".exercise-controls");
  ConcreteBook.mountExercise(root);
  const found = cases.map(([seed, typed]) => {
    root.exercise.show(seed);
    const replies = [...root.querySelectorAll("form")].map((form, i) => typed[i].map((text) => {
      form.elements.answer.value = text;
      form.querySelector("button").click();
      return form.querySelector("output").textContent;
    }));
    return { ...ConcreteBook.drawOf(root.exercise.spec, seed), replies };
  });
  document.body.replaceChildren();
  return JSON.stringify(found);
}"""

# What a reader sees of the marked texts: as the script rewrites them, and as Python writes them.
READ = r"""(given) => {
  const [html, cases] = JSON.parse(given);
  const read = (within) => [...within.querySelectorAll("[data-exercise]")].map((node) => {
    if (node.dataset.when) return node.hidden;
    const spans = node.querySelectorAll("[data-latex]");
    for (const span of spans) span.textContent = `\\(\\displaystyle ${span.dataset.latex}\\)`;
    return node.textContent;
  });
  const pairs = cases.map(([seed, python]) => {
    document.body.innerHTML = html;
    const root = document.querySelector(".exercise-controls");
    ConcreteBook.mountExercise(root);
    root.exercise.show(seed);
    return [read(document), read(Object.assign(document.createElement("div"), { innerHTML: python }))];
  });
  document.body.replaceChildren();
  return JSON.stringify(pairs);
}"""


def in_browser(page, script, *arguments):
    """As one text each way, since Playwright passes nested values slowly."""
    return json.loads(page.evaluate(script, json.dumps(arguments)))


@cache
def draws(exercise):
    return [exercise.draw(seed) for seed in SEEDS]


@every
def test_it_lies_in_the_module_of_a_page(exercise):
    pages = {
        path.relative_to(book_root() / "book").as_posix().replace("-", "_") for path in book_root().glob("book/**/*.md")
    }
    assert exercise.module.removeprefix("calcs.exercises.").replace(".", "/") + ".md" in pages


@every
@pytest.mark.slow
def test_every_draw_is_solved_without_a_warning(exercise):
    inputs = exercise.model.inputs
    for draw in draws(exercise):
        data = {n: q.option(draw.values[n]) if q.choices else draw.values[n] for n, q in inputs.items()}
        result = exercise.model(**data)
        assert not result.notes
        assert result.as_dict() == pytest.approx(draw.values, rel=1e-9)


@every
def test_numbers_are_easily_found_and_vary(exercise):
    # With one success in 25 attempts, a seed fails all its thousand once in 10^17.
    assert sum(draw.attempts for draw in draws(exercise)) <= 25 * len(SEEDS), "narrow the ranges to the conditions"
    assert len({tuple(draw.values[name] for name in exercise.model.inputs) for draw in draws(exercise)}) >= 10


@every
def test_every_mistake_and_branch_occurs(exercise):
    for index, part in enumerate(exercise.parts):
        for number, mistake in enumerate(() if isinstance(part, Choice) else part.mistakes):
            assert any(draw.mistakes[index][number] is not None for draw in draws(exercise)), f"{mistake} is right"
    for item in reading.flat(exercise.solution):
        if isinstance(item, If):
            test = reading.formula(item.condition, exercise.model.program.quantities)
            assert len({bool(value_of(test, draw.values)) for draw in draws(exercise)}) == 2, item.condition


def typed(box):
    """The right answer, and then the wrong ones."""
    if "options" in box:
        right = box["options"].index(box["value"])
        return [str(right), *(str(index) for index in range(len(box["options"])) if index != right)]
    digits = 3 if box["tolerance"] >= 0.01 else 12
    return [f"{value / factor(box['unit']):.{digits}g}" for value in (box["value"], *box["mistakes"])]


@every
def test_the_browser_draws_the_same_and_its_boxes_refuse_each_mistake(exercise, drawing):
    cases = [[s, [typed(x) for x in display.boxes(exercise, d)]] for s, d in zip(SEEDS, draws(exercise), strict=True)]
    for draw, found in zip(draws(exercise), in_browser(drawing, TRY, display.controls(exercise), cases), strict=True):
        assert found["data"] == {name: draw.values[name] for name in exercise.model.inputs}
        assert found["answers"] == pytest.approx(draw.answers, rel=1e-8)
        for theirs, ours in zip(found["mistakes"], draw.mistakes, strict=True):
            assert theirs == [None if value is None else pytest.approx(value, rel=1e-8) for value in ours]
        for right, *wrong in found["replies"]:
            assert right == "✓ Right."
            assert all(reply.startswith(("Not yet. ", "Not that one")) for reply in wrong), wrong


@every
def test_the_browser_writes_the_same_question_and_solution(exercise, drawing):
    def marked(draw):
        return "".join(Marked(exercise, draw).texts().values())

    page = display.controls(exercise) + marked(exercise.draw())
    cases = [[seed, marked(draw)] for seed, draw in zip(SEEDS[:12], draws(exercise), strict=False)]
    for browser, python in in_browser(drawing, READ, page, cases):
        assert browser == python != []
