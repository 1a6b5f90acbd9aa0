"""The articles and pictures as GitHub shows them. docs/refresh.py writes them into docs/."""

import re
import textwrap

from markupsafe import Markup

from harvestlab.report.article import SOURCE, Article, templates, write_article
from harvestlab.report.bars import Panel
from harvestlab.report.code_listing import code_by_stage, shown_path
from harvestlab.report.evidence import Evidence
from harvestlab.report.markup import EQUATION_NUMBER


def github_article(found: Evidence) -> Article:
    folder = found.paper.folder
    code = {
        stage: [shown_path(folder, path) for path in files]
        for stage, files in code_by_stage(folder).items()
    }
    macros = templates(for_markdown=True).get_template("parts.md")
    module = macros.make_module({"found": found, "code": code})

    def part(macro: str, *arguments: object) -> Markup:
        return Markup(f"\n{getattr(module, macro)(*arguments)}\n")

    article = write_article(found, part)
    page = f"{part('heading', shown_path(folder, folder.path / SOURCE))}\n{article.body}"
    page = re.sub(r"\n{3,}", "\n\n", re.sub(r" +\n", "\n", page)).strip()
    return Article(_with_safe_maths(article.summary), f"{_with_safe_maths(page)}\n")


def _with_safe_maths(markdown: str) -> str:
    """Between plain dollars, GitHub would read LaTeX's backslashes and underscores as Markdown."""
    markdown = re.sub(r"^\$\$\n(.*?)\n\$\$$", r"```math\n\1\n```", markdown, flags=re.M | re.S)
    markdown = EQUATION_NUMBER.sub(r"\\qquad \\text{(\1)}", markdown)
    return re.sub(r"(?<![\\$])\$([^$\n]+)\$", r"$`\1`$", markdown)


def picture(panels: list[Panel], *, of_outcomes: bool) -> str:
    """As SVG. `of_outcomes` gives each bar a whole line, which starts with its outcome."""
    template = templates(for_markdown=False).get_template("bars.svg")
    return template.render(panels=panels, of_outcomes=of_outcomes, wrap=textwrap.wrap)
