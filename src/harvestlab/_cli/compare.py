"""`harvestlab compare`: says what differs between two folders of results."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from harvestlab._cli.terminal import printable
from harvestlab._files.tables import as_text
from harvestlab.report.comparison import Change, Comparison, PaperComparison, compare_folders
from harvestlab.study.paper_info import reading_label

COUNTED_ONLY = ("number", "column")  # their verdicts are too many to list


def show_comparison(a: Path, b: Path, *, as_json: bool) -> bool:
    """Returns whether anything differs."""
    found = compare_folders(a, b)
    if as_json:
        click.echo(json.dumps(_as_json(found), indent=2))
    else:
        click.echo("\n".join(map(printable, _lines(found, a, b))))
    return found.differs


def _as_json(found: Comparison) -> dict[str, Any]:
    content = {"differs": found.differs} | asdict(found)
    for paper in content["papers"].values():
        paper["settings"] = [{"what": key, "a": a, "b": b} for key, a, b in paper["settings"]]
    return content


def _lines(found: Comparison, a: Path, b: Path) -> Iterator[str]:
    yield f"From {a / 'results'} to {b / 'results'}"
    for name, paper in found.papers.items():
        yield f"{name}: {'differs' if paper.differs else 'same'}"
        yield from (f"  {remark}" for remark in paper.remarks)
        if paper.differs:
            yield from _paper_lines(paper)
    for folder, names in ((a, found.only_in_a), (b, found.only_in_b)):
        if names:
            yield f"Only in {folder / 'results'}, so not compared: {', '.join(names)}"


def _paper_lines(paper: PaperComparison) -> Iterator[str]:
    settings = [f"{key}: {a} -> {b}" for key, a, b in paper.settings]
    yield from _section("Settings", settings, "the same")
    if not paper.remarks:
        yield from _section("Outcomes of conclusions", _all(paper.outcomes), "the same")
    verdicts = [_line(change) for change in paper.verdicts if change.kind not in COUNTED_ONLY]
    others = Counter((c.kind, c.a, c.b) for c in paper.verdicts if c.kind in COUNTED_ONLY)
    verdicts += [f"single {kind}s, {a} -> {b}: {count}" for (kind, a, b), count in others.items()]
    yield from _section("Verdicts", verdicts, "" if paper.remarks else "the same")
    yield from _section("Our values of published numbers that moved most", _all(paper.numbers))
    yield f"  Tables that differ: {', '.join(paper.tables) or 'none'}"
    yield from _section("Their cells that moved most", _all(paper.cells))


def _section(title: str, lines: list[str], if_empty: str = "") -> Iterator[str]:
    if lines:
        yield f"  {title}:"
        yield from (f"    {line}" for line in lines)
    elif if_empty:
        yield f"  {title}: {if_empty}"


def _all(changes: list[Change]) -> list[str]:
    return [_line(change) for change in changes]


def _line(change: Change) -> str:
    reading = f" [{reading_label(change.reading)}]" if change.reading else ""
    published = f" (published {change.published})" if change.published else ""
    digits = 4 if as_text(change.a, 4) != as_text(change.b, 4) else 6
    values = f"{as_text(change.a, digits)} -> {as_text(change.b, digits)}"
    return f"{change.what}{reading}: {values}{published}"
