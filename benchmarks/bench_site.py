"""What the book costs to build and to read. It builds a copy of the sources from cold."""

import gzip
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlparse

import numpy as np
import psutil
from playwright.sync_api import Page

from benchmarks.harness import Figure
from calcs.locations import book_root
from calcs.publish import chromium, project
from calcs.shear import mari

# Notes when the first explorer has been drawn, and the first formula typeset.
WATCH = """new MutationObserver(() => {
  if (document.querySelector(".x-canvas svg")) window.usableAt ??= performance.now();
  if (document.querySelector("mjx-container")) window.typesetAt ??= performance.now();
}).observe(document, { childList: true, subtree: true })"""

# For each explorer, the times to recompute, redraw and lay out as its sliders move.
MOVE = """async () => {
  const found = {};
  for (const root of document.querySelectorAll(".explorer")) {
    const sliders = [...root.querySelectorAll("input[type=range]")];
    root.scrollIntoView({ behavior: "instant" });
    found[root.id] = [];
    for (let i = 0; sliders.length && i < 60; i++) {
      const slider = sliders[i % sliders.length];
      slider.value = +slider.min + (slider.max - slider.min) * ((i * 0.618) % 1);
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      slider.dispatchEvent(new Event("input"));
      root.getBoundingClientRect();
      found[root.id].push(performance.now() - start);
    }
  }
  return found;
}"""

# The times from a keystroke in the first card's first field until the working in view is typeset and laid out.
TYPE = """async () => {
  const card = document.querySelector(".sheet[data-case]");
  if (!card) return [];
  card.querySelector(".sheet-open").click();
  while (!card.querySelector(".sheet-form")) await new Promise(setTimeout);
  card.scrollIntoView({ behavior: "instant" });
  const field = [...card.querySelectorAll(".sheet-field input")].find((each) => +each.value);
  const [first, times] = [+field?.value, []];
  for (let i = 1; field && i <= 8; i++) {
    await new Promise((done) => setTimeout(done, 120));
    field.value = +(first * (1 + i / 200)).toPrecision(5);
    const start = performance.now();
    field.dispatchEvent(new Event("input", { bubbles: true }));
    card.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}"""


def _build(folder: Path) -> tuple[float, int, str]:
    """Seconds, the peak memory of the build and its kernels together, and its report."""
    start, peak = time.perf_counter(), 0
    command, environment = [sys.executable, "-m", "calcs.publish", "build"], os.environ | {"PYTHONPATH": str(folder)}
    build = psutil.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True)
    while build.poll() is None:
        try:
            peak = max(peak, sum(process.memory_info().rss for process in [build, *build.children(recursive=True)]))
        except psutil.Error:
            continue
        time.sleep(0.2)
    if build.returncode:
        raise SystemExit("the build failed")
    return time.perf_counter() - start, peak, build.stdout.read()


def opened(page: Page, file: Path) -> list[float]:
    """The seconds until a page shows its first text, its first formula and its first explorer, else NaN."""
    page.add_init_script(WATCH)
    page.goto(file.as_uri())
    page.wait_for_function("document.documentElement.dataset.typeset", polling=100)
    painted = "performance.getEntriesByName('first-contentful-paint')[0]?.startTime"
    return page.evaluate(f"[{painted}, window.typesetAt, window.usableAt].map((time) => time / 1e3)")


def _reading(site: Path, names: list[str]) -> Iterator[Figure]:
    ready, weights, redraws, keystrokes = {}, {}, {}, {}
    with chromium.browser() as browser:
        for name in names:
            with browser.new_context() as context:
                page, loaded = context.new_page(), set()
                page.on("request", lambda request, loaded=loaded: loaded.add(urlparse(request.url)))
                if np.isfinite(drawn := opened(page, site / f"{name}.html")[-1]):
                    ready[name] = drawn
                redraws |= {key: np.quantile(times, 0.95) for key, times in page.evaluate(MOVE).items() if times}
                files = {Path(url.path) for url in loaded if url.scheme == "file" and "_images" not in url.path}
                weights[name] = sum(len(gzip.compress(path.read_bytes())) for path in files) / 1e6
                if times := page.evaluate(TYPE):
                    keystrokes[name] = np.median(times)
    for what, values, unit, limit in (
        ("First explorer of a chapter drawn, after opening the page", ready, "s", 1),
        ("Explorer recomputed and redrawn, 95th percentile", redraws, "ms", 16),
        ("The working follows a keystroke in a chapter's first card", keystrokes, "ms", 100),
        ("Chapter page with scripts, fonts and stills, compressed, before its figures", weights, "MB", 1.5),
    ):
        worst = max(values, key=values.get)
        measured = f"median {np.median(list(values.values())):.2f} {unit}, worst {values[worst]:.2f} {unit} ({worst})"
        yield Figure(what, measured, f"≤ {limit} {unit}", values[worst] <= limit)


def _after_a_model_edit(folder: Path, cold: float) -> Figure:
    """The edit changes the model's title, so that the pages that show it are also read and written again."""
    path, title = folder / Path(mari.__file__).relative_to(book_root()), mari.member.title
    text = path.read_text("utf-8")
    if f'"{title}"' not in text:
        raise SystemExit(f"{path.name} does not hold the title {title}")
    path.write_text(text.replace(f'"{title}"', f'"{title}, edited"'), "utf-8")
    taken, _, report = _build(folder)
    pages = sum(line.lstrip().startswith("[") for line in report.splitlines())
    what = "Rebuild after an edit to Marí's shear model, against the cold build"
    return Figure(what, f"{taken / cold:.2f}× ({taken:.0f} s, {pages} pages executed)", "≤ 0.25×", taken <= cold / 4)


def run() -> Iterator[Figure]:
    root = book_root()
    with TemporaryDirectory() as name:
        folder = Path(name)
        for part in ("book", "calcs", "tests/data"):
            shutil.copytree(root / part, folder / part, ignore=shutil.ignore_patterns("__pycache__"))
        for file in ("_config.yml", "_toc.yml"):
            shutil.copy(root / file, folder)
        cold, peak, report = _build(folder)
        yield Figure(
            "Cold build of the whole book",
            f"{cold / 60:.1f} min, {peak / 1e9:.1f} GB",
            "≤ 8 min, 4 GB",
            cold <= 480 and peak <= 4e9,
        )
        pages = sorted(
            (float(words[2]), words[1])
            for line in report.splitlines()
            if (words := line.split())[:1] and words[0][0] == "["
        )
        yield Figure("Slowest pages", ", ".join(f"{page} {seconds:.0f} s" for seconds, page in pages[:-4:-1]))
        ducts = sum(seconds for seconds, page in pages if "/ducts/" in page)
        yield Figure("The part on ducts, its pages' times added up", f"{ducts:.0f} s", "about 180 s", ducts <= 200)

        chapters = list(project.chapter_numbers(root))
        with (folder / f"{chapters[0]}.md").open("a", encoding="utf-8") as file:
            file.write("\nOne more sentence.\n")
        taken = _build(folder)[0]
        yield Figure("Rebuild after a prose edit", f"{taken:.1f} s", "≤ 20 s", taken <= 20)
        yield _after_a_model_edit(folder, cold)
        yield from _reading(folder / "_build" / "html", chapters)
