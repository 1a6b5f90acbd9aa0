"""Turns an article's Markdown and LaTeX into HTML, in which any other markup stays text."""

import html
import re
from collections.abc import Mapping
from functools import cache
from typing import Any
from xml.etree import ElementTree

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from harvestlab._errors import InputError
from harvestlab._files.tables import as_text, markdown_text

EQUATION_NUMBER = re.compile(r"\\tag\{(.*?)\}")
# What Markdown would take for emphasis, or at the start of a line for a heading, quote or rule.
MORE_MARKUP = re.compile(r"(?<![^\W_])_|_(?![^\W_])|^[#>~=]|^[-+](?![\d.])")
LIST_NUMBER = re.compile(r"^(\d+)([.)] )")


def escaped(value: object) -> Markup:
    """A value as Markdown that shows just that value. What is Markdown already is left alone."""
    if isinstance(value, Markup):
        return value
    text = markdown_text(as_text(value, 4).replace("\r", " "))
    return Markup(LIST_NUMBER.sub(r"\1\\\2", MORE_MARKUP.sub(r"\\\g<0>", text)))


def as_html(markdown: str, parts: Mapping[str, str]) -> Markup:
    """`parts` holds finished HTML, by the text of the fenced block that stands in for it."""
    tokens = _parser().parse(markdown)
    for token in tokens:
        if token.type == "fence" and token.content.strip() in parts:
            token.type, token.content = "html_block", parts[token.content.strip()]
        elif token.type in ("heading_open", "heading_close"):
            token.tag = f"h{min(6, int(token.tag[1]) + 1)}"  # the report has its own title
    return Markup(_parser().renderer.render(tokens, _parser().options, {}))


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
    return parser.use(dollarmath_plugin, allow_space=False, allow_digits=False, renderer=_mathml)


def _mathml(latex: str, options: Mapping[str, Any]) -> str:
    display = "block" if options["display_mode"] else "inline"
    try:
        formula = convert_to_element(EQUATION_NUMBER.sub("", latex), display=display)
    except Exception as error:  # it has a class of its own for each fault
        words = " ".join(latex.split())
        raise InputError(f"cannot typeset {words} ({type(error).__name__})") from None
    for element in formula.iter():
        # The library leaves its text unescaped, and lets LaTeX add links and styles.
        element.text = html.unescape(element.text or "")
        for attribute in ("href", "style", "xmlns"):
            element.attrib.pop(attribute, None)
    typeset = ElementTree.tostring(formula, encoding="unicode", short_empty_elements=False)
    if number := EQUATION_NUMBER.search(latex):
        return f"{typeset}<span>({html.escape(number[1])})</span>"
    return typeset
