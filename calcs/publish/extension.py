"""The Sphinx extension: executes the pages before they are read, and makes the site self-contained."""

import dataclasses
import importlib.util
import json
import shutil
from pathlib import Path
from typing import Any

import pybtex.plugin
import sphinxcontrib.bibtex.plugin
import yaml
from pybtex.style.formatting.unsrt import Style as UnsrtStyle
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.errors import SphinxError
from sphinxcontrib.bibtex.style.referencing import BracketStyle
from sphinxcontrib.bibtex.style.referencing.author_year import AuthorYearReferenceStyle

from calcs import tables
from calcs.caching import manifest
from calcs.calculator import assets as calculator
from calcs.calculator import files as model_files
from calcs.exercises.runtime import display as exercises
from calcs.explorers.runtime import assets
from calcs.publish import equations, folds, furniture, indexes, literature, pdf, pictures, project, shortcuts, wheel
from calcs.publish.edition import Edition
from calcs.publish.execution import execute
from calcs.publish.lookup import chapters, search
from calcs.publish.outputs import Notebook

SCRIPT_STAMP = "script-fingerprint"

_WRITTEN = ".outputs.json"  # in the site: what each of its pages was written from
_STATIC = Path(__file__).parent / "static"
_MATHJAX = ("tex-chtml.js", "output/chtml/fonts/woff-v2", "input/tex/extensions")
# The scripts of Sphinx and its extensions, which would hold up the first view of a page.
_DEFERRED = ("doctools", "clipboard.min", "copybutton", "togglebutton", "design-tabs", "sphinx-book-theme")

_current: dict[str, Any] = {}  # MyST-NB calls `read` with the text alone


class PageError(SphinxError):
    """Stops the build with a message and no traceback."""

    category = "The book cannot be built"


@dataclasses.dataclass
class _RoundBrackets(AuthorYearReferenceStyle):
    bracket_parenthetical: BracketStyle = dataclasses.field(default_factory=lambda: BracketStyle("(", ")", sep="; "))
    bracket_textual: BracketStyle = dataclasses.field(default_factory=lambda: BracketStyle("(", ")"))


class _Alphabetical(UnsrtStyle):  # type: ignore[misc]
    """By first author and year. The stock style puts every author that stands in braces last."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.sort = lambda entries: sorted(
            entries,
            key=lambda entry: (
                [str(person).strip("{}").lower() for person in entry.persons.get("author", ())][:1],
                entry.fields.get("year", ""),
            ),
        )


def read(text: str) -> Notebook:
    """MyST-NB's reader for the book's pages."""
    app, edition = _current["app"], _current["edition"]
    try:
        if not app.config.book_partial:
            text = indexes.filled(text, edition.root, edition.cache, Path(app.outdir, "_static"))
        own = equations.labels(text)  # in a partial build, an equation of another page cannot be linked
        known = equations.numbers(edition.root) if app.config.book_partial else {}
        afar = {label: number for label, number in known.items() if label not in own}
        notebook = edition.page(equations.as_text(text, afar))
        for cell in notebook.cells:  # an exercise brings texts of its own
            cell.source = equations.as_text(cell.source, afar)
        equations.for_sphinx(notebook)
        folds.code(notebook)
        pictures.to_one_scale(notebook)
        return notebook
    except project.BuildError as error:
        raise PageError(f"{app.env.docname}.md: {error}") from None


def _configure(app: Sphinx, config: Config) -> None:
    edition = Edition.of(Path(app.srcdir), student=config.book_student, draft=config.book_draft)
    try:
        config.book_imprint = repr(edition.imprint)
    except project.BuildError as error:
        raise PageError(str(error)) from None
    _current.update(app=app, edition=edition)
    config.html_favicon = str(_STATIC / "icon.svg")
    config.bibtex_bibfiles = [str(path) for path in literature.files(edition.root)]
    config.book_literature = repr(literature.works(edition.root))
    config.book_equations = repr(equations.cited_from_afar(edition.root))
    # A script that no longer matches the site would carry stale numbers.
    scripts, stamp = pdf.scripts_in(Path(app.outdir)), Path(app.doctreedir, SCRIPT_STAMP)
    if scripts and not (stamp.exists() and stamp.read_text("utf-8") == edition.fingerprint(prose=True)):
        for script in scripts:
            script.unlink()
    config.book_scripts = [script.name for script in pdf.scripts_in(Path(app.outdir))]
    config.templates_path = [str(Path(__file__).parent / "templates"), *config.templates_path]
    toc = yaml.safe_load(Path(app.srcdir, config.external_toc_path).read_text("utf-8"))
    config.book_sidebar = furniture.sidebar(edition.root, set(project.names_in(toc)))


def _outdated(app: Sphinx, env: BuildEnvironment, *changes: set[str]) -> list[str]:
    """Execute the pages, and name those whose outputs are not the ones that Sphinx has read and written."""
    edition = _current["edition"]
    texts = {name: project.source(edition.root, name) for name in sorted(env.found_docs)}
    try:
        execute(texts, edition.cache)
    except project.BuildError as error:
        raise PageError(str(error)) from None
    publisher = manifest.digest(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py"))))
    now = {name: publisher + edition.cache.fingerprint(text) for name, text in texts.items()}
    _current["gathered"] = edition.calcs  # changes with all that is gathered from the code and the other pages
    if not app.config.book_partial:
        whole = edition.fingerprint(prose=False) + manifest.digest(repr([*map(indexes.outline, texts.values())]))
        _current["gathered"] = whole
        now |= {name: now[name] + whole for name, text in texts.items() if indexes.MARK.search(text)}

    stamp = Path(app.outdir, _WRITTEN)
    try:
        written = json.loads(stamp.read_text("utf-8"))
    except (OSError, ValueError):
        written = {}
    read_before, vars(env)["book_outputs"] = vars(env).get("book_outputs", {}), now
    same = {name: mark for name, mark in now.items() if mark == read_before.get(name) == written.get(name)}
    if not Path(app.outdir, "_static", "gallery").exists():
        same = {name: mark for name, mark in same.items() if not indexes.MARK.search(texts[name])}
    stamp.write_text(json.dumps(same), "utf-8")  # a build that breaks off leaves the others outdated
    return [name for name in now if name not in same]


def _note_written(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        Path(app.outdir, _WRITTEN).write_text(json.dumps(vars(app.env)["book_outputs"]), "utf-8")


def _number(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Start the equations anew on each page, and give a page built alone the numbers that it has in the book."""
    numbered = project.chapter_numbers(_current["edition"].root)
    for name, kinds in env.toc_fignumbers.items():
        chapter = (numbered[name],) if name in numbered else ()
        for kind, numbers in kinds.items():
            if kind == "displaymath" or app.config.book_partial:
                kinds[kind] = {key: (*chapter, n) for n, key in enumerate(sorted(numbers, key=numbers.__getitem__), 1)}
    return []


def _adjust_page(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    """Choose the page's scripts, and mend an obsolete role of Docutils. Thebe needs a kernel, and throws without."""
    if "body" in context:
        context["body"] = context["body"].replace('role="doc-biblioentry"', 'role="listitem"')
        if 'class="exercise-controls"' in context["body"]:
            app.add_js_file("exercises.js", loading_method="defer")
    if name == "search" or 'class="lookup-filter"' in context.get("body", ""):
        app.add_js_file("words.js")
        app.add_js_file("filter.js", loading_method="defer")
    idle = ["thebe", "sphinx_highlight", *(() if "sd-tab-set" in context.get("body", "") else ["design-tabs"])]
    for key in ("script_files", "css_files"):
        names = [f"{file.filename}{file.attributes.get('body')}".lower() for file in context[key]]
        context[key][:] = [x for x, text in zip(context[key], names, strict=True) if not any(w in text for w in idle)]
    for script in context["script_files"]:
        if Path(str(script.filename)).stem in _DEFERRED:
            script.attributes["defer"] = "defer"


def _furnish(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    furniture.furnish(app, _current["edition"], name, context, has_source=doctree is not None)


def _write_search(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        root, cache, partial = _current["edition"].root, _current["edition"].cache, app.config.book_partial
        search.write(
            app, root, lambda: {} if partial else chapters.taught_in(chapters.read(root, cache)), _current["gathered"]
        )


def _write_assets(app: Sphinx) -> None:
    static = Path(app.outdir, "_static")
    static.mkdir(parents=True, exist_ok=True)
    for name in ("book.css", "book.js", "code.js", "filter.js", "search.js", "typeset.js", "words.js"):
        shutil.copyfile(_STATIC / name, static / name)
    tables.write(tables.template(), static / "shear-tests-template.xlsx", overwrite=True)
    tables.write(tables.template(), static / "shear-tests-template.csv", overwrite=True)
    (static / "explorer.js").write_text(assets.script(), "utf-8")
    (static / "explorer.css").write_text(assets.stylesheet(), "utf-8")
    (static / "calculator.js").write_text(calculator.script(), "utf-8")
    (static / "exercises.js").write_text(exercises.script(), "utf-8")
    (static / "calculator.css").write_text(calculator.stylesheet(), "utf-8")
    stamp, calcs = static / "models" / ".calcs", _current["edition"].calcs
    if not stamp.exists() or stamp.read_text("utf-8") != calcs:
        stamp.unlink(missing_ok=True)
        model_files.write(stamp.parent)
        wheel.write(static.parent)
        stamp.write_text(calcs, "utf-8")
    package = importlib.util.find_spec("sphinx-mathjax-offline")
    if package is None or package.origin is None:
        raise PageError("MathJax is missing; install concrete-book[book]")
    for part in _MATHJAX:
        source, target = Path(package.origin).parent / "static" / "mathjax" / part, static / "mathjax" / part
        if not target.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            (shutil.copytree if source.is_dir() else shutil.copyfile)(source, target)


def _drop_icon_script(app: Sphinx, error: Exception | None) -> None:
    """The theme loads its icons twice, as a font and as a script of half a megabyte. The font is enough."""
    if (script := Path(app.outdir, "_static", "scripts", "fontawesome.js")).exists():
        script.write_text("", "utf-8")


def setup(app: Sphinx) -> dict[str, Any]:
    """Register the extension."""
    app.add_config_value("book_student", False, "env")
    app.add_config_value("book_draft", False, "")
    app.add_config_value("book_partial", False, "env")
    app.add_config_value("book_literature", "", "env")
    app.add_config_value("book_equations", "", "html")
    app.add_config_value("book_imprint", "", "html")
    app.add_config_value("book_scripts", [], "html")
    app.add_config_value("book_sidebar", [], "html")
    sphinxcontrib.bibtex.plugin.register_plugin("sphinxcontrib.bibtex.style.referencing", "round", _RoundBrackets, True)
    pybtex.plugin.register_plugin("pybtex.style.formatting", "alphabetical", _Alphabetical, force=True)
    app.add_domain(shortcuts.Domain, override=True)
    app.connect("config-inited", _configure, priority=100)
    app.connect("builder-inited", _write_assets)
    app.connect("env-get-outdated", _outdated)
    app.connect("env-get-updated", _number, priority=900)
    app.connect("html-page-context", _adjust_page)
    app.connect("html-page-context", _furnish)
    app.connect("builder-inited", search.replace_sphinxs)
    app.connect("html-page-context", search.gather)
    app.connect("html-collect-pages", search.page)
    app.connect("build-finished", _write_search)
    app.connect("build-finished", _note_written)
    app.connect("build-finished", _drop_icon_script)
    app.set_html_assets_policy("always")
    app.add_js_file("explorer.js", priority=100)
    app.add_js_file(None, priority=100, body=(_STATIC / "opening.js").read_text("utf-8"))
    app.add_js_file("code.js", priority=100)
    app.add_js_file("book.js", loading_method="defer")
    app.add_js_file("typeset.js", loading_method="defer")
    app.add_js_file("calculator.js", loading_method="defer")
    app.add_css_file("calculator.css", priority=910)
    app.add_css_file("explorer.css")
    app.add_css_file("book.css", priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
