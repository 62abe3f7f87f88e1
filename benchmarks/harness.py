"""What the benchmarks share."""

import gc
import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """One measured figure. `met` is None where there is no target."""

    what: str
    measured: str
    target: str = ""
    met: bool | None = None


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The best of several runs, after one to warm up."""
    work()
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_turns(first: Callable[[], object], second: Callable[[], object], turns: int) -> tuple[float, float]:
    """The best time of each. They take turns, so that a slow spell of the machine falls on both."""
    times = [(seconds(first, 2), seconds(second, 2)) for _ in range(turns)]
    return min(one for one, _ in times), min(other for _, other in times)


def peak_bytes(work: Callable[[], object]) -> int:
    """The most memory that Python and NumPy hold at once during one run."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def speed_up(what: str, ours: Callable[[], object], peer: Callable[[], object], least: float = 0) -> Figure:
    """Our time beside a peer's in the same run."""
    mine, theirs = in_turns(ours, peer, 12)
    measured = f"{theirs / mine:.1f}× ({mine * 1e3:.1f} ms against {theirs * 1e3:.0f} ms)"
    return Figure(what, measured, f"≥ {least:g}×", theirs / mine >= least) if least else Figure(what, measured)


def growth(what: str, small: Callable[[], object], large: Callable[[], object]) -> Figure:
    """How time and memory grow when `large` is ten times the size of `small`."""
    short, long = in_turns(small, large, 2)
    longer, bigger = long / short, peak_bytes(large) / peak_bytes(small)
    return Figure(what, f"time {longer:.1f}×, memory {bigger:.1f}×", "about 10× or less", max(longer, bigger) <= 13)
