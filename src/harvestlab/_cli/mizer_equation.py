"""The equation that an answer states for a mizer model, which may differ from the usual one."""

from harvestlab._cli.equations import TODAYS_MIZER, spectrum
from harvestlab.spectrum._mizer.model import Model

RECRUITMENTS = {"noRDD": "every egg as a recruit", "constantRDD": "constant recruitment"}


def equation_of(model: Model) -> str:
    equation, methods = spectrum(TODAYS_MIZER), model._methods
    if methods.recruitment in RECRUITMENTS:
        equation = equation.replace("Beverton-Holt recruitment", RECRUITMENTS[methods.recruitment])
    if model._arrays.ext_diffusion.any():
        equation = equation.replace(" = ", " - d2(D N)/dw2 / 2 = ")
        equation = equation.replace("growth g", "growth g, diffusion D")
    if methods.resource == "resource_constant":
        equation += ". The resource is constant"
    return equation
