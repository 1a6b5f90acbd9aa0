"""Puts the articles together as one page that needs no other file."""

import base64
import io
import itertools
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from markupsafe import Markup
from PIL import Image

from harvestlab.report.article import SOURCE, templates, write_article
from harvestlab.report.bars import conclusions_panel
from harvestlab.report.closing_lines import PROVISIONAL
from harvestlab.report.code_listing import code_by_stage, shown_path
from harvestlab.report.evidence import Evidence, gather_evidence
from harvestlab.report.markup import as_html
from harvestlab.report.template_faults import blaming_the_template
from harvestlab.study.config import Config

COLOURS = 128  # of an embedded figure, which then takes a third of the space


@dataclass(frozen=True)
class Listing:
    place: int
    name: str
    stage: str
    text: str


@dataclass(frozen=True)
class Section:
    found: Evidence
    summary: Markup
    body: Markup


def render_report(config: Config) -> str:
    papers = gather_evidence(config)
    environment = templates(for_markdown=False)
    return environment.get_template("report.html").render(
        sections=list(map(_section, papers)),
        papers=papers,
        panels=list(map(conclusions_panel, papers)),
        scorecard=pd.concat(found.scorecard for found in papers),
        titles=config.titles,
        paths=config.paths,
        embedded=_embedded,
        caution=PROVISIONAL if any(map(config.has_few_replicates, config.papers)) else "",
    )


def _section(found: Evidence) -> Section:
    folder = found.paper.folder
    files = [(stage, path) for stage, paths in code_by_stage(folder).items() for path in paths]
    listings = [
        Listing(place, shown_path(folder, path), stage, path.read_text("utf-8", "replace"))
        for place, (stage, path) in enumerate(files)
    ]
    parts: dict[str, str] = {}
    macros = templates(for_markdown=False).get_template("parts.html")
    ids = (f"{found.name}-cell-{number}" for number in itertools.count())
    module = macros.make_module(
        {"found": found, "listings": listings, "embedded": _embedded, "new_id": lambda: next(ids)}
    )

    def part(macro: str, *arguments: object) -> Markup:
        """HTML cannot pass through the Markdown, so a fenced block keeps its place."""
        key = f"harvestlab part {len(parts)}"
        parts[key] = getattr(module, macro)(*arguments)
        return Markup(f"\n```\n{key}\n```\n")

    article = write_article(found, part)
    with blaming_the_template(str(folder.shown(SOURCE))):
        summary, body = as_html(article.summary, {}), as_html(article.body, parts)
    return Section(found, summary, body)


def _embedded(path: Path) -> str:
    with Image.open(path) as image:
        small = image.convert("RGB").quantize(COLOURS, Image.Quantize.FASTOCTREE)
    # The nearly white would otherwise share one faintly grey colour with the background.
    small.putpalette([255 if level > 250 else level for level in small.getpalette() or []])
    content = io.BytesIO()
    small.save(content, "png", compress_level=3)
    return "data:image/png;base64," + base64.b64encode(content.getvalue()).decode()
