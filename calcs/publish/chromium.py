"""Finds a Chromium for the PDF and the browser tests, and installs one if there is none."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Error, Playwright, sync_playwright

from calcs.publish.project import BuildError

LEAST_VERSION = 131  # the first that prints page numbers in the margins

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge")
_PLACES = (
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
_QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-sync")
# Each window would spend a second on loading its address bar. This list replaces Playwright's, and repeats part of it.
_UNWANTED = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,"
_UNWANTED += "OptimizationHints,PreconnectToSearch,HttpsUpgrades,PaintHolding,DestroyProfileOnBrowserClose"


def _candidates(playwright: Playwright) -> list[str]:
    if chosen := os.getenv("CHROMIUM"):
        if (program := shutil.which(chosen)) is None:
            raise BuildError(f"CHROMIUM is {chosen}, which is no program")
        return [program]
    paths = [*map(shutil.which, _NAMES), *_PLACES, playwright.chromium.executable_path]
    return [path for path in paths if path and Path(path).is_file()]


def _launch(playwright: Playwright, advice: str) -> Browser:
    """The first Chromium that starts and is new enough. Ubuntu's package, for one, is a stub that may not start."""
    faults = []
    for path in _candidates(playwright):
        try:
            launched = playwright.chromium.launch(
                executable_path=path, args=[*_QUIET, f"--disable-features={_UNWANTED}"]
            )
        except Error as error:
            said = re.findall(r"\[err\] *(\S.*)", error.message) or error.message.splitlines()
            faults.append(f"{path} does not start ({said[0]})")
            continue
        if int(launched.version.partition(".")[0]) >= LEAST_VERSION:
            return launched
        faults.append(f"{path} is version {launched.version}")
        launched.close()
    advice = "set CHROMIUM to another, or unset it" if os.getenv("CHROMIUM") else advice
    raise BuildError("; ".join([f"there is no working Chromium {LEAST_VERSION} or newer", *faults, advice]))


def install() -> None:
    """Make sure that a Chromium works: the system's package where we may install it, else Playwright's."""
    ways = [[[sys.executable, "-m", "playwright", "install", "chromium"]]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        ways.insert(0, [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", "chromium"]])
    with sync_playwright() as playwright:
        while True:
            try:
                _launch(playwright, "install one, and put it on PATH or into CHROMIUM").close()
                return
            except BuildError:
                if not ways or os.getenv("CHROMIUM"):
                    raise
            for command in ways.pop(0):
                subprocess.run(command, check=False, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})


@contextmanager
def browser() -> Iterator[Browser]:
    """A headless Chromium that keeps off the network by itself."""
    advice = "run `concrete-book chromium`, or set CHROMIUM to its path"
    with sync_playwright() as playwright, _launch(playwright, advice) as launched:
        yield launched
