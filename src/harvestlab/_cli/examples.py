"""Lets the docs' commands find examples/ outside a clone."""

from pathlib import Path

from harvestlab._cli.terminal import tell


def or_shipped_example(value: object) -> object:
    """An option's value, or the shipped example that it names if there is no examples/ here."""
    if not isinstance(value, Path | str) or Path(value).parent != Path("examples"):
        return value
    from harvestlab.study.config import WORKFLOW  # slow to import

    shipped = WORKFLOW / value
    if Path("examples").exists() or not shipped.is_file():
        return value
    # Said aloud, in case the user meant a file of their own in another folder.
    tell(f"There is no {value} here, so harvestlab's invented example is read: {shipped}")
    return shipped if isinstance(value, Path) else str(shipped)
