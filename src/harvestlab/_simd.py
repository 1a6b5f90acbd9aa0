"""What vector instructions need: the build of a kernel that suits the CPU, and aligned memory."""

import os
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from harvestlab._cpu import has_avx2

if TYPE_CHECKING:
    from harvestlab._arrays import Floats

CACHE_LINE = 64  # bytes


def instruction_set() -> str:
    switched_off = os.environ.get("HARVESTLAB_SIMD", "").lower() == "off"
    return "avx2" if has_avx2() and not switched_off else "baseline"


def fastest_build(kernel: ModuleType) -> ModuleType:
    """The baseline build or the AVX2 one. Both give the same bits."""
    return import_module(f"{kernel.__name__}_avx2") if instruction_set() == "avx2" else kernel


def aligned_zeros(count: int) -> "Floats":
    """A kernel's working memory, which starts on a cache line.

    It does not come from C's posix_memalign, because glibc often fails to reuse those blocks once
    they are freed, and memory then grows with every call.
    """
    import numpy as np  # every job of the workflow imports this module, and not all need NumPy

    memory = np.zeros(count + CACHE_LINE // 8)
    skipped = (-memory.ctypes.data % CACHE_LINE) // 8
    return memory[skipped : skipped + count]
