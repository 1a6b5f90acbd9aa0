"""Spells any text so that pdflatex sets it without packages, and says how wide it will be."""

import re
import unicodedata
from functools import cache

# For a character that plain LaTeX lacks: itself if the document can set it, or else its code point.
FALLBACK = (
    r"\def\unicode#1#2{\ifdefined\Umathchar#1\else"
    r"\ifcsname u8:\detokenize{#1}\endcsname#1\else{[U+#2]}\fi\fi}"
)
GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma "
    "sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi "
    "Omega"
)
SIGNS = "times pm geq leq neq approx infty cdot div rightarrow leftarrow surd sum in partial mu"
LETTERS = "o O l L ss ae AE oe OE i j"
T1_LETTERS = "ðÐþÞđĐŋŊ«»‹›„‚˛"  # noqa: RUF001
# fmt: off
MATHS = (
    dict(zip("αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", GREEK.split(), strict=True))
    | dict(zip("×±≥≤≠≈∞·÷→←√∑∈∂µ", SIGNS.split(), strict=True))
)
SPELLINGS = (
    {character: rf"\{character}" for character in "&%$#_{}"}
    | {character: rf"$\{name}$" for character, name in MATHS.items()}
    | {letter: rf"\{name}{{}}" for letter, name in zip("øØłŁßæÆœŒıȷ", LETTERS.split(), strict=True)}
    | {letter: rf"{{\fontencoding{{T1}}\selectfont {letter}}}" for letter in T1_LETTERS}
    | dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))  # noqa: RUF001
    | {
        "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
        "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}",
        "[": "{[}", "*": "{*}", '"': r"\texttt{\char34}", "`": r"\`{}",
        "−": "$-$", "–": r"\textendash{}", "—": r"\textemdash{}", "°": r"$^\circ$",
        "“": "{``}", "”": "{''}", "‘": "{`}", "’": "{'}", "ʻ": "{`}", "ʼ": "{'}",  # noqa: RUF001
        "\N{HYPHEN}": "-", "\N{FRACTION SLASH}": "/",
    }
)
# By combining character: the accent's command in text, and in mathematics.
ACCENTS = {
    "\u0300": ("`", "grave"), "\u0301": ("'", "acute"), "\u0302": ("^", "hat"),
    "\u0303": ("~", "tilde"), "\u0304": ("=", "bar"), "\u0306": ("u", "breve"),
    "\u0307": (".", "dot"), "\u0308": ('"', "ddot"), "\u030a": ("r", "mathring"),
    "\u030c": ("v", "check"), "\u030b": ("H", ""), "\u0323": ("d", ""), "\u0326": ("c", ""),
    "\u0327": ("c", ""), "\u0328": ("k", ""), "\u0331": ("b", ""),
}
# Upper bounds in Computer Modern, in ems. Any other character is taken to be WIDEST.
WIDTHS = {
    character: width
    for width, characters in {
        0.28: "il.,:;'![]|", 0.34: "fj -", 0.4: "rst()I", 0.45: "cez", 0.5: "0123456789ago/*$_",
        0.56: "bdhknpquvxyJS", 0.79: "wABCDEFGHKLNOPQRTUVXYZ+=<>−", 0.84: "m%&#",
    }.items()
    for character in characters
}
# fmt: on
WIDEST = 1.05
CODE_POINT_WIDTH = 5.8
ABOVE = 230  # Unicode's combining class


def latex_text(text: str) -> str:
    return re.sub("-(?=-)", "-{}", "".join(_letter(letter)[0] for letter in letters(text)))


def width(text: str) -> float:
    """At least the width of the text on one line, in ems."""
    return sum(_letter(letter)[1] for letter in letters(text))


def letters(text: str) -> list[str]:
    """Each character with its accents. A line break or other control character is a space."""
    plain = re.sub(r"[\s\x00-\x1f\x7f-\x9f]", " ", unicodedata.normalize("NFC", text))
    return re.findall(".[\u0300-\u036f]*", plain)


@cache
def _letter(letter: str) -> tuple[str, float]:
    """Its spelling and width."""
    if _is_plain(letter):
        return SPELLINGS.get(letter, letter), WIDTHS.get(letter, WIDEST)
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if marks and _is_plain(base) and (accented := _accented(base, marks)):
        return accented, max(WIDTHS.get(base, WIDEST), 0.5)
    simpler = unicodedata.normalize("NFKC", letter)
    if simpler != letter and all(map(_is_plain, simpler)):
        kind = unicodedata.decomposition(letter[0]).split(" ")[0]
        command = {"<super>": r"\textsuperscript", "<sub>": r"\textsubscript"}.get(kind, "")
        return f"{command}{{{latex_text(simpler)}}}", width(simpler)
    spelling = "".join(rf"\unicode{{{part}}}{{{ord(part):04X}}}" for part in letter)
    return spelling, CODE_POINT_WIDTH * len(letter)


def _is_plain(letter: str) -> bool:
    return letter.isascii() or letter in SPELLINGS


def _accented(base: str, marks: list[str]) -> str | None:
    if not base.isalpha() or not all(mark in ACCENTS for mark in marks):
        return None
    above = [mark for mark in marks if unicodedata.combining(mark) == ABOVE]
    below = [mark for mark in marks if mark not in above]
    in_maths = base in MATHS or len(above) > 1  # accents in text do not stack
    accents = [ACCENTS[mark] for mark in (*above, *below)]
    commands = [maths if in_maths else text for text, maths in accents]
    if not all(commands):
        return None
    spelling = rf"\{base}" if above and base in "ij" else SPELLINGS.get(base, base)
    if in_maths:
        spelling = rf"\{MATHS[base]}" if base in MATHS else rf"\textrm{{{spelling}}}"
    for command in commands:
        spelling = rf"\{command}{{{spelling}}}"
    if "k" in commands:
        return rf"{{\fontencoding{{T1}}\selectfont{spelling}}}"
    return f"${spelling}$" if in_maths else spelling
