"""Chooses between the baseline and the AVX2 build of a kernel. Both give the same bits."""

import os
from importlib import import_module
from types import ModuleType

from harvestlab._cpu import has_avx2


def instruction_set() -> str:
    switched_off = os.environ.get("HARVESTLAB_SIMD", "").lower() == "off"
    return "avx2" if has_avx2() and not switched_off else "baseline"


def fastest_build(kernel: ModuleType) -> ModuleType:
    return import_module(f"{kernel.__name__}_avx2") if instruction_set() == "avx2" else kernel
