import os
from functools import cache, partial

import pytest
from hypothesis import settings

os.environ["CONCRETE_BOOK_CHECKS"] = "strict"
settings.register_profile("book", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("book")


def pytest_configure(config):
    """The notebooks get the build's quick kernels. tests/publish/test_install.py runs one in an ordinary kernel."""
    if config.getoption("nbmake", False):
        from nbmake import nb_run

        from calcs.publish import forking

        nb_run.NotebookClient = partial(nb_run.NotebookClient, kernel_manager_class=forking.Manager)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in getattr(item, "fixturenames", ()):
            item.add_marker("browser")


@pytest.fixture(scope="session")
def browser():
    from calcs.publish import chromium

    with chromium.browser() as launched:
        yield launched


@pytest.fixture(scope="session")
def runtime(browser):
    """An empty page with the explorers' script and styles."""
    from calcs.calculator import assets as calculator
    from calcs.explorers.runtime import assets

    page = browser.new_page(viewport={"width": 800, "height": 900})
    page.set_content("<!doctype html><body></body>")
    page.add_script_tag(content=assets.script())
    page.add_script_tag(content=calculator.script())
    page.add_style_tag(content=assets.stylesheet())
    return page


@pytest.fixture(scope="session")
def made():
    """Makes an explorer from its function, once."""
    return cache(lambda make: make())
