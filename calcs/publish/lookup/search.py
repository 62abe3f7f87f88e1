"""The site's search, in place of Sphinx's: it gathers what `static/search.js` ranks.

The data are a script, since a page opened from a file may fetch nothing. Only the search page loads them.
"""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.search.en import SearchEnglish

from calcs import catalogue
from calcs.caching import store
from calcs.publish import project
from calcs.publish.lookup import formulas, passages
from calcs.publish.lookup.chapters import Place

_SYNONYMS = Path(__file__).with_name("synonyms.txt")
_LIBRARY = "book/library"


def _kept(app: Sphinx, name: str) -> Path:
    return Path(app.doctreedir, "passages", f"{name}.json")


def replace_sphinxs(app: Sphinx) -> None:
    """Switch off Sphinx's own index."""
    app.builder.search = False  # type: ignore[attr-defined]


def page(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    """The search page, at Sphinx's address for it."""
    yield "search", {}, "search.html"


def gather(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    """Keep the passages of a page that is being written, for this build and the next."""
    if doctree is not None:
        path = _kept(app, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(passages.of(doctree, app.env.toc_secnumbers.get(name, {}))), "utf-8")


def _models(taught: dict[str, list[Place]]) -> Iterator[dict[str, Any]]:
    for name, places in taught.items():
        model = catalogue.models()[name]
        lines = formulas.own_lines(model)
        home = places[0].section if places else None
        yield {
            "name": name,
            "title": model.title,
            "reference": model.reference,
            "entry": formulas.anchor(name),
            "page": home and home.page,
            "anchor": home and home.anchor,
            "steps": [
                [passages.plain(x.quantity.symbol), x.name, x.quantity.meaning, x.quantity.german, x.clause]
                for x in lines
            ],
        }


def _from_calcs(taught: dict[str, list[Place]]) -> dict[str, Any]:
    return {
        "models": list(_models(taught)),
        "terms": catalogue.terms(),
        "definitions": {english: definition for english, (_, definition) in catalogue.definitions().items()},
        "symbols": [[passages.plain(x.symbol), x.name, x.meaning, x.german] for x in catalogue.shared_quantities()],
    }


def write(app: Sphinx, root: Path, taught: Callable[[], dict[str, list[Place]]], state: str) -> None:
    """Write the data of all pages of this build, and of the models that `taught` gives.

    Finding where models are taught takes seconds, so it is done only when the `state` of code and headings is new.
    """
    parts, kept = project.part_titles(root), Path(app.doctreedir, "searched-models")
    if (entry := store.read(kept)) is None or entry.notes["state"] != state:
        store.write(kept, entry := store.Entry({}, json.dumps(_from_calcs(taught())).encode(), {"state": state}))
    names = [name for name in project.page_names(root) if name in app.env.found_docs and _kept(app, name).exists()]
    lines = [line.split("#")[0] for line in _SYNONYMS.read_text("utf-8").splitlines()]
    reference = Path(app.outdir, f"{_LIBRARY}.html").read_text("utf-8") if _LIBRARY in names else ""
    data = json.loads(entry.data) | {
        "pages": [
            {"name": name, "part": parts.get(name, ""), "passages": json.loads(_kept(app, name).read_text("utf-8"))}
            for name in names
        ],
        "synonyms": [[phrase.strip() for phrase in line.split(",")] for line in lines if line.strip()],
        "library": re.findall(r'<div class="api" id="([\w.]+)"', reference),
    }
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    script = f"{SearchEnglish.js_stemmer_code}\nConcreteBook.search({text}, new Stemmer());\n"
    Path(app.outdir, "_static", "search-data.js").write_text(script, "utf-8")
