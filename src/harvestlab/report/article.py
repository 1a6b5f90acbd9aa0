"""Fills a paper's article.md from its results. The same text serves GitHub and the report.

docs/paper_folder.md lists what an article may use. templates/show.md has its ready-made parts.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd
from markupsafe import Markup

from harvestlab._errors import InputError
from harvestlab._files.tables import as_text, text_rows
from harvestlab._files.text import decode, read_bytes
from harvestlab._phrases import unknown_name
from harvestlab.audit import tallies
from harvestlab.audit.stored_tables import read_table
from harvestlab.replication import listed, percent, select
from harvestlab.report import bars, summaries
from harvestlab.report.evidence import Evidence
from harvestlab.report.markup import escaped
from harvestlab.report.side_by_side import shown, side_by_side
from harvestlab.report.template_faults import blaming_the_template
from harvestlab.study.paper_info import reading_label
from harvestlab.study.setting_words import in_words

TEMPLATES = Path(__file__).parent / "templates"
SOURCE = "article.md"
MARKS = {
    **{"agrees": "✓", "differs": "✗", "inconclusive": "◇", "untestable": "?"},
    **{"reproduced": "✓", "partly reproduced": "◐", "not reproduced": "✗", "not assessed": "?"},
}

# Gives the Markdown for a table, figure or fold, from the name and arguments of its macro.
# There is a macro of each name in templates/parts.md for GitHub, and in parts.html for the report.
Part = Callable[..., Markup]


@dataclass(frozen=True)
class Article:
    """Both are Markdown. The summary is the few sentences that open the report."""

    summary: str
    body: str


@cache
def templates(*, for_markdown: bool) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        finalize=escaped if for_markdown else None,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "percent": percent,
        "number": _number,
        "words": in_words,
        "listed": listed,
        "shown": shown,
        "label": reading_label,
        "footnote": bars.footnote,
        "rows": text_rows,
        "records": lambda table: table.to_dict("records"),
    }
    environment.globals |= {"select": select, "summaries": summaries, "tallies": tallies}
    environment.globals |= {"marks": MARKS, "bars": bars, "side_by_side": side_by_side}
    return environment


def _number(value: float, digits: int = 3) -> str:
    """To so many significant digits, but with all the digits of a large one."""
    text = f"{value:,.0f}" if abs(value) >= 1000 else as_text(float(value), digits)
    return re.sub("^-", "−", text.replace("e-0", "e-"))


def write_article(found: Evidence, part: Part) -> Article:
    """A paper's own prose was checked only under its own settings. Any others get a plain text."""
    environment, folder = templates(for_markdown=True), found.paper.folder
    ours = {"found": found, "part": part, "already_shown": []}
    names = _vocabulary(found) | {"show": environment.get_template("show.md").make_module(ours)}
    summary = Markup(environment.get_template("plain_summary.md").render(ours))
    if folder.has(SOURCE) and not found.changed_settings:
        source = decode(folder.shown(SOURCE), read_bytes(folder.path / SOURCE), None)
        with blaming_the_template(str(folder.shown(SOURCE))):
            template = environment.from_string(source)
        with blaming_the_template(str(folder.shown(SOURCE)), template):
            written = template.make_module(names)
        summary, body = getattr(written, "summary", summary), str(written)
    else:
        body = environment.get_template("plain_article.md").render(names | ours, summary=summary)
    appendix = environment.get_template("appendix.md").render(names | ours)
    return Article(str(summary).strip(), f"{body.strip()}\n\n{appendix}")


def _vocabulary(found: Evidence) -> dict[str, Any]:
    paper, paths = found.paper, found.config.paths

    @cache
    def stored(name: str) -> pd.DataFrame:
        if name == "scorecard":
            return found.scorecard
        if name not in paper.tables():
            raise InputError(unknown_name("table", name, ["scorecard", *paper.tables()]))
        return read_table(paths.table(found.name, name))

    def table(name: str, reading: str = paper.headline, **equal_to: object) -> pd.DataFrame:
        return select(stored(name), reading=reading, **equal_to)

    def cell(item: str, row: str, column: str = "", reading: str = paper.headline) -> Any:
        cells = found.rows(kind="number", item=item, row=row, column=column, reading=reading)
        if not cells:
            raise InputError(f"{item} has no number in row {row!r} and column {column!r}")
        return {"published": cells[0]["published"].replace("-", "−"), "ours": shown(cells[0])}

    return {
        "settings": paper.settings(paper.headline),
        "replicates": paper.replicates,
        "table": table,
        "cell": cell,
        "sensitivity": found.varied if found.is_explored else None,
    }
