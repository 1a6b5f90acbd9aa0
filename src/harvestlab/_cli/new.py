"""`harvestlab new`: copies the invented paper into a new folder."""

import shlex
import shutil
from pathlib import Path

import click

from harvestlab._cli.terminal import printable
from harvestlab._errors import InputError
from harvestlab.study.config import PACKAGE
from harvestlab.study.paper_folder import check_name

TEMPLATE = PACKAGE / "_template"


def write_template(folder: Path) -> None:
    check_name(folder.absolute().name)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} is already there; choose a new or an empty folder")
    for source in sorted(TEMPLATE.rglob("*")):
        if source.suffix in (".py", ".yaml", ".csv", ".md") and source.name != "__init__.py":
            target = folder / source.relative_to(TEMPLATE)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, target)
    papers = shlex.quote(f"papers=[{folder}]")
    click.echo(printable(f"Wrote an invented paper in {folder}. Run it, and then make it yours:"))
    click.echo(printable(f"  harvestlab run --config {papers}"))
