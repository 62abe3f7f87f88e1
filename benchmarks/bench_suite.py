"""`make test` on fresh clones of the release and of the last commit, in one run, and how fast their pages open."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.bench_site import opened
from benchmarks.harness import Figure
from calcs.locations import book_root
from calcs.publish import chromium, project

RELEASE = "431cc98"


def _minutes(target: str, folder: Path) -> tuple[float, float]:
    """The time of a target, and that of the build in it. Make echoes each command as it starts."""
    start, building, build = time.perf_counter(), 0.0, 0.0
    with subprocess.Popen(["make", target], cwd=folder, stdout=subprocess.PIPE, text=True) as make:
        for line in make.stdout:
            print(line, end="", file=sys.stderr, flush=True)
            if line.startswith(".venv/bin/"):
                build = time.perf_counter() - building if building else build
                building = time.perf_counter() if line.endswith("concrete-book build\n") else 0
    if make.returncode:
        raise SystemExit(f"make {target} failed in {folder.name}")
    return (time.perf_counter() - start) / 60, build / 60


def _clone(commit: str, folder: Path) -> Path:
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", str(book_root()), folder], check=True)
    subprocess.run(["git", "checkout", "--quiet", commit], cwd=folder, check=True)
    return folder


def _beside(what: str, now: float, then: float, unit: str, most: float) -> Figure:
    measured = f"{now / then:.2f}× ({now:.3g} {unit} against {then:.3g})"
    return Figure(f"{what}, against the release", measured, f"≤ {most:g}×", now <= most * then)


def opening(now: Path, then: Path) -> Iterator[Figure]:
    """Two built sites take turns with each chapter that has formulas and an explorer in both."""
    times = []
    with chromium.browser() as browser:
        for name in project.chapter_numbers(book_root()):
            files = [site / f"{name}.html" for site in (now, then)]
            if all(file.exists() for file in files):
                pair = []
                for file in files:
                    with browser.new_context() as context:
                        pair.append(opened(context.new_page(), file))
                times.append(pair)
    complete = np.array([pair for pair in times if np.isfinite(pair).all()])
    events = ("A chapter's first text shown", "Its first formulas typeset", "Its first explorer drawn")
    for what, ours, theirs in zip(events, *np.median(complete, axis=0), strict=True):
        yield _beside(f"{what}, median of {len(complete)} chapters", ours, theirs, "s", 1)


def run() -> Iterator[Figure]:
    with TemporaryDirectory() as name:
        ours, release = _clone("HEAD", Path(name, "now")), _clone(RELEASE, Path(name, "release"))
        (test, build), (test_then, build_then) = _minutes("test", ours), _minutes("test", release)
        yield _beside("Cold build of the whole book", build, build_then, "min", 1.25)
        yield _beside("`make test` on a fresh clone, set-up included", test, test_then, "min", 1.25)
        check = _minutes("check", ours)[0]
        yield Figure("`make check` after that", f"{check:.1f} min", "about 2 min", check <= 2.25)
        yield from opening(*(folder / "_build" / "html" for folder in (ours, release)))
