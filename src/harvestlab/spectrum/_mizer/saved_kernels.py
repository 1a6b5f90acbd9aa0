"""Recovers the feeding kernel of a saved model, from either form in which mizer stores it."""

from typing import Any

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._mizer.checks import Axes
from harvestlab.spectrum._mizer.model import ROUND_OFF, wrapped_kernel


def kernel_of_transforms(feeding: Any, predation: Any | None, axes: Axes) -> Floats:
    """mizer stores its Fourier transform, once for feeding and once in reverse for predation."""
    feeding = _checked_transform("ft_pred_kernel_e", feeding, axes)
    if predation is not None:
        predation = _checked_transform("ft_pred_kernel_p", predation, axes)
        gap = np.abs(predation - feeding.conj()).max(axis=1)
        differs = gap > 1e-9 * np.abs(feeding).max(axis=1)
        if differs.any():
            raise InputError(
                "harvestlab cannot run this model, which has different kernels for feeding and "
                f"for predation by {axes.species[differs.argmax()]}"
            )
    kernel = np.fft.ifft(feeding).real
    # Going there and back leaves specks of either sign where the kernel is 0.
    blur = ROUND_OFF * np.abs(kernel).max(axis=1, keepdims=True)
    kernel[(-1000 * blur <= kernel) & (kernel < 10 * blur)] = 0
    return wrapped_kernel(kernel, axes.w.size)


def _checked_transform(name: str, stored: Any, axes: Axes) -> Any:
    array, shape = np.asarray(stored), (len(axes.species), axes.w_full.size)
    if array.shape != shape or array.dtype.kind not in "fc":
        raise InputError(f"{name} should be numbers of shape {shape}, not {array.shape}")
    return array


def kernel_of_array(stored: Floats, axes: Axes) -> Floats:
    """From preferences by species, predator and prey, which must depend on the ratio alone."""
    array = axes.checked("pred_kernel", stored, ("species", "fish bins", "all bins"))
    # The smallest predator meets every ratio up to its own, and the smallest prey all the rest.
    kernel = np.hstack([array[:, 0, ::-1], array[:, 1:, 0]])
    predator, prey = np.ogrid[: axes.w.size, : axes.w_full.size]
    gap = np.abs(array - kernel[:, predator - prey + axes.w_full.size - 1]).max(axis=(1, 2))
    differs = gap > 1e-11 * kernel.max(axis=1)
    if differs.any():
        names = [name for name, wrong in zip(axes.species, differs, strict=True) if wrong]
        raise InputError(
            "harvestlab cannot run this model, which has a pred_kernel that depends on more than "
            f"the ratio of sizes for {', '.join(names)}"
        )
    return kernel
