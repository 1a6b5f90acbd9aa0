"""Finds the one mizer model or simulation in a file that R saved, and reads it without R."""

import bz2
import gzip
import io
import lzma
import re
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from harvestlab._errors import InputError
from harvestlab._files.text import STANDARD_INPUT, read_bytes

if TYPE_CHECKING:
    from rdata.parser import RData, RObject

MAX_UNPACKED_BYTES = 50_000_000
SUFFIXES = (".rds", ".rda", ".rdata")
OPENERS: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
UNPACKED = re.compile(rb"RD[XAB][23]\r?\n|[XB]\n[\0\2\3]|A\r?\n[23]\r?\n")
# These may hold any R code or data, and have no bearing on a run.
IGNORED_SLOTS = ("metadata", "other_params", "given_species_params", "resource_params", "n_other")
CLASSES = {b"MizerParams", b"MizerSim"}

Nodes = dict[str, "RObject"]


def is_r_file(path: Path) -> bool:
    """By its ending, or else by its first bytes if those can be read twice."""
    if path.suffix.lower() in SUFFIXES:
        return True
    try:
        if path == STANDARD_INPUT:
            start = read_bytes(path)
        elif path.is_file():
            with path.open("rb") as file:
                start = file.read(8)
        else:
            return False
    except OSError:
        return False
    return start.startswith(tuple(OPENERS)) or bool(UNPACKED.match(start))


def read_model_slots(path: Path, encoding: str | None = None) -> dict[str, Any]:
    """A simulation's have its model's slots under "params"."""
    from rdata.conversion import DEFAULT_CLASS_MAP, SimpleConverter  # slow to import

    content = _unpacked(path)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about each R class that rdata leaves as it is
            warnings.filterwarnings("error", "Exception while decoding")
            parsed = _parsed(content)
            # Tables stay dicts of columns, since pandas refuses some that R allows.
            converter = SimpleConverter(
                {kind: DEFAULT_CLASS_MAP[kind] for kind in ("factor", "ordered")},
                default_encoding=encoding or parsed.extra.encoding or "utf-8",
            )
            return _converted(_only_model(parsed.object), converter.convert)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except UserWarning:
        raise InputError(f"{path}: cannot decode its names; give their --encoding") from None
    except Exception as error:  # a damaged file can fail in any way
        cause = str(error)[:200] or type(error).__name__
        raise InputError(f"{path}: not a readable R file ({cause})") from None


def _too_large() -> str:
    return f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB"


def _unpacked(path: Path) -> bytes:
    try:
        source = io.BytesIO(read_bytes(path)) if path == STANDARD_INPUT else path.open("rb")
        with source:
            content = source.read(MAX_UNPACKED_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    opener = next((OPENERS[mark] for mark in OPENERS if content.startswith(mark)), None)
    try:
        if opener and len(content) <= MAX_UNPACKED_BYTES:
            content = opener(io.BytesIO(content)).read(MAX_UNPACKED_BYTES + 1)
    except Exception as error:  # each format has errors of its own
        raise InputError(f"{path}: is damaged or cut short ({error})") from None
    if len(content) > MAX_UNPACKED_BYTES:
        raise InputError(f"{path}: {_too_large()}; save the model alone, with saveRDS()")
    if not UNPACKED.match(content):
        raise InputError(f"{path}: not a file from R's saveRDS() or save(), with gzip, bzip2 or xz")
    return content


def _parsed(content: bytes) -> "RData":
    from rdata.parser import DEFAULT_ALTREP_MAP, parse_data

    room = MAX_UNPACKED_BYTES - len(content)

    def counted(kind: bytes, bytes_each: int) -> Any:
        """R stores 1:n as three numbers, and their text as the numbers alone."""

        def expand(state: "RObject") -> Any:
            nonlocal room
            first = state.value[0]
            room -= bytes_each * (len(first.value) if hasattr(first, "value") else abs(first))
            if room < 0:
                raise InputError(f"{_too_large()}; save the model alone, with saveRDS()")
            return DEFAULT_ALTREP_MAP[kind](state)

        return expand

    sizes = {b"compact_intseq": 4, b"compact_realseq": 8, b"deferred_string": 100}
    expanders = {kind: counted(kind, size) for kind, size in sizes.items()}
    return parse_data(content, altrep_constructor_dict={**DEFAULT_ALTREP_MAP, **expanders})


def _pairs(node: "RObject | None") -> Nodes:
    """The entries of one of R's linked lists, which hold attributes and saved variables."""
    found = {}
    while node is not None and node.info.type.name == "LIST":
        if node.tag:
            symbol = node.tag.referenced_object or node.tag
            found[symbol.value.value.decode(errors="replace")] = node.value[0]
        node = node.value[1]
    return found


def _words(node: "RObject | None") -> list[bytes]:
    """The items of a character vector."""
    if node is None or node.info.type.name != "STR":
        return []
    return [item.value or b"" for item in node.value]


def _slots(node: "RObject") -> Nodes:
    """Until mizer 3.4 a model was an S4 object. It is now a named list with a class."""
    attributes = _pairs(node.attributes)
    if node.info.type.name == "S4":
        return attributes
    if node.info.type.name != "VEC" or not CLASSES & set(_words(attributes.get("class"))):
        return {}
    names = [name.decode(errors="replace") for name in _words(attributes.get("names"))]
    return dict(zip(names, node.value, strict=True)) | {"class": attributes["class"]}


def _objects(node: "RObject", name: str = "") -> Iterator[tuple[str, Nodes]]:
    """The name and slots of each object that has slots, also inside lists."""
    if slots := _slots(node):
        yield name, slots
    elif node.info.type.name == "VEC":
        for index, item in enumerate(node.value, start=1):
            yield from _objects(item, f"{name}[[{index}]]")
    for variable, value in _pairs(node).items():
        yield from _objects(value, variable)


def _only_model(root: "RObject") -> Nodes:
    """A simulation counts only where no model stands beside it."""
    objects = dict(_objects(root))
    models = [name for name, slots in objects.items() if "species_params" in slots]
    simulations = [
        name
        for name, slots in objects.items()
        if "params" in slots and "species_params" in _slots(slots["params"])
    ]
    kind, found = ("models", models) if models else ("simulations", simulations)
    if len(found) > 1:
        raise InputError(
            f"holds {len(found)} {kind} ({', '.join(found)}); save one alone, with saveRDS()"
        )
    if not found:
        raise InputError(
            "holds no mizer model (MizerParams) or simulation (MizerSim). If it holds a species "
            "table, save that as CSV"
        )
    return objects[found[0]]


def _converted(slots: Nodes, convert: Callable[["RObject"], Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, node in slots.items():
        if name == "params":
            values[name] = _converted(_slots(node), convert)
        elif name not in IGNORED_SLOTS and node.info.type.name != "NILVALUE":
            values[name] = convert(node)
    if "pred_kernel" in slots:
        values["pred_kernel_has_comment"] = "comment" in _pairs(slots["pred_kernel"].attributes)
    return values
