"""Runs the pages whose outputs are not in the cache, side by side."""

import importlib
import json
import os
import re
import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

from calcs.caching import manifest, pictures, store, workers
from calcs.locations import PACKAGE, book_root
from calcs.publish import forking, kernel
from calcs.publish.outputs import Cache, Notebook, code_cells, may_warn, parse, tags
from calcs.publish.project import BuildError

CELL_SECONDS = 900
_ATTEMPTS = 3
_ANSI = re.compile(r"\x1b\[[0-9;]*m")


def _environment(folder: Path, cache: Cache) -> dict[str, str]:
    """The kernel imports the same `calcs` as the build, and leaves the other cores to the other pages."""
    environment = os.environ | workers.ONE_THREAD | {"CONCRETE_BOOK_BUILD": "1", "TMPDIR": str(folder)}
    environment |= {store.FOLDER: str(cache.folder.resolve()), pictures.DRAWN: str(folder / "drawn")}
    environment["CONCRETE_BOOK_CHECKS"] = "strict"
    environment.pop("MPLBACKEND", None)
    if book_root() == PACKAGE.parent:
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, [str(PACKAGE.parent), os.getenv("PYTHONPATH")]))
    return environment


class _Client(NotebookClient):
    """Passes on what a cell prints once it has run for a while, since that is its report of progress."""

    progress: Callable[[str], None]
    started: float

    def output(self, outs: list[Any], msg: dict[str, Any], display_id: str | None, cell_index: int) -> Any:
        long_cell = time.perf_counter() - self.started > 10
        if long_cell and msg["msg_type"] == "stream" and cell_index < len(self.nb.cells) - 1:
            self.progress(msg["content"]["text"].strip())
        return super().output(outs, msg, display_id, cell_index)

    async def async_execute_cell(self, *arguments: Any, **options: Any) -> Any:
        self.started = time.perf_counter()
        return await super().async_execute_cell(*arguments, **options)


def _in_kernel(
    name: str, notebook: Notebook, folder: Path, cache: Cache, report: Callable[[str], None], forked: bool
) -> None:
    """Fill in the notebook's outputs."""
    begin, end = (
        nbformat.v4.new_code_cell(f"__import__('importlib').import_module('{kernel.__name__}').{step}()")
        for step in ("begin", "end")
    )
    kind = forking.Manager if forked else AsyncKernelManager
    manager = kind(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    if os.name == "posix":
        manager.transport, manager.ip = "ipc", f"{folder}/kernel"
    notebook.cells = [begin, *notebook.cells, end]
    client = _Client(
        notebook,
        manager,
        timeout=CELL_SECONDS,
        startup_timeout=300,
        shutdown_kernel="immediate",
        store_widget_state=False,
        extra_arguments=["--InteractiveShell.xmode=Plain", "--HistoryManager.enabled=False"],
    )
    client.progress = lambda text: report(f"        {name}: {text}")
    try:
        client.execute(cwd=str(folder), env=_environment(folder, cache), cleanup_kc=True)
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        raise BuildError(f"{name}.md failed:\n{_ANSI.sub('', str(error))}") from None
    notebook.cells = notebook.cells[1:-1]
    for cell, line in zip(notebook.cells, notebook.metadata.source_map, strict=True):
        for output in cell.get("outputs", ()):
            if output.get("name") == "stderr" and not may_warn(cell):
                raise BuildError(f"{name}.md warned in the cell at line {line}:\n{output.text}")
            if output.output_type == "error" and "raises-exception" not in tags(cell):
                raise BuildError(f"{name}.md failed at line {line}:\n{_ANSI.sub('', chr(10).join(output.traceback))}")


def _run(name: str, text: str, cache: Cache, report: Callable[[str], None], forked: bool) -> float:
    started, notebook = time.perf_counter(), parse(text)
    with TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        folder = Path(temporary)
        _in_kernel(name, notebook, folder, cache, report, forked)
        found, seconds = json.loads((folder / kernel.REPORT).read_text("utf-8")), time.perf_counter() - started
        if changed := manifest.changes(found["inputs"]):
            report(f"        {name}: {changed[0]} changed while the page ran")
            return seconds
        cache.keep(name, notebook, found["inputs"], found["models"], seconds)
        if not any(output.get("name") == "stderr" for cell in code_cells(notebook) for output in cell.outputs):
            pictures.keep(folder / "drawn", found["inputs"], cache.folder)
    return seconds


def longest_first(notebooks: Mapping[str, Notebook], seconds: Mapping[str, float]) -> list[str]:
    """Pages with a cell tagged `slow`, then the others by their last time or, failing that, by their cells."""

    def length(name: str) -> tuple[bool, float]:
        cells = code_cells(notebooks[name])
        return any("slow" in tags(cell) for cell in cells), seconds.get(name, len(cells) / 2)

    return sorted(notebooks, key=length, reverse=True)


def execute(pages: Mapping[str, str], cache: Cache, report: Callable[[str], None] = print) -> None:
    """Run those of the pages, given as name and text, whose outputs are not in the cache.

    A page runs again if one of its inputs is edited meanwhile, so that at the end all outputs hold together.
    """
    notebooks = {name: notebook for name, text in pages.items() if code_cells(notebook := parse(text))}
    for attempt in range(_ATTEMPTS + 1):
        cache.look_again()
        stale = {name: notebook for name, notebook in notebooks.items() if not cache.find(notebook)}
        if not stale:
            return
        if attempt == _ATTEMPTS:
            raise BuildError(f"the inputs of {next(iter(stale))}.md keep changing; build again when they rest")
        importlib.import_module("matplotlib.font_manager")  # builds its cache here, and not with a warning in a page
        at_once = min(len(stale), workers.cores())
        report(f"Executing {len(stale)} of {len(pages)} pages, {at_once} at a time")
        with ThreadPoolExecutor(at_once) as pool:
            order = longest_first(stale, cache.seconds())
            jobs = {pool.submit(_run, name, pages[name], cache, report, len(stale) > 1): name for name in order}
            try:
                for done, job in enumerate(as_completed(jobs), 1):
                    report(f"  [{done}/{len(jobs)}] {jobs[job]}  {job.result():.1f} s")
            finally:
                pool.shutdown(cancel_futures=True)
