"""What the commands on a mizer model share: reading their options, and stating its equation."""

from dataclasses import dataclass
from pathlib import Path

from harvestlab._cli.equations import TODAYS_MIZER, USUAL_RECRUITMENT, spectrum
from harvestlab._files.mizer_files import read_effort, read_model_files
from harvestlab.spectrum import Scenario
from harvestlab.spectrum._mizer.model import Model

RECRUITMENTS = {"noRDD": "every egg as a recruit", "constantRDD": "constant recruitment"}


@dataclass(frozen=True)
class MizerRun:
    """`effort` is one number, a table's columns, or None for the model's own."""

    model: Model
    effort: float | dict[str, list[float]] | None
    dt: float
    assumed: list[str]


def read_run(
    model: Path,
    effort: float | Path | None = None,
    dt: str | None = None,
    interaction: Path | None = None,
    gears: Path | None = None,
    arguments: Path | None = None,
    encoding: str | None = None,
) -> MizerRun:
    """From the options that `project` and `yields` share."""
    step = (Scenario() if dt is None else Scenario(dt=dt)).dt
    loaded = read_model_files(model, interaction, gears, arguments, encoding)
    return MizerRun(
        loaded,
        read_effort(effort, loaded.gears, encoding) if isinstance(effort, Path) else effort,
        step,
        [f"dt = {step:g}"] if dt is None else [],
    )


def equation_of(model: Model) -> str:
    """A saved model may differ from the usual one in its recruitment, diffusion or resource."""
    equation = spectrum(
        TODAYS_MIZER,
        recruitment=RECRUITMENTS.get(model._methods.recruitment, USUAL_RECRUITMENT),
        has_diffusion=bool(model._arrays.ext_diffusion.any()),
    )
    if model._methods.resource == "resource_constant":
        equation += ". The resource is constant"
    return equation
