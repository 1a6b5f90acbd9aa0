"""Compiles the Cython kernels and ships the workflow inside the package."""

import os
import platform
import shutil
import sys
from pathlib import Path

import numpy
from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

# No fused multiply-add and no fast-math: every CPU must give the same bits.
COMPILER_FLAGS = ["-O3", "-g0", "-ffp-contract=off", "-fno-math-errno", "-fno-trapping-math"]
CHECK_BOUNDS = os.environ.get("HARVESTLAB_CHECK_BOUNDS") == "1"
IS_X86 = platform.machine().lower() in {"x86_64", "amd64"}


def kernel(source: Path) -> Extension:
    """One extension per .pyx. Those named *_avx2 are loaded only on a CPU that has AVX2."""
    return Extension(
        ".".join(source.relative_to("src").with_suffix("").parts),
        [source.as_posix()],
        depends=[header.as_posix() for header in source.parent.glob("*.h")],
        include_dirs=[source.parent.as_posix(), numpy.get_include()],
        extra_compile_args=COMPILER_FLAGS + (["-mavx2"] if source.stem.endswith("_avx2") else []),
    )


class BuildWithWorkflow(build_py):
    """Copies the workflow into the wheel, where `harvestlab run` finds it."""

    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            shipped = Path(self.build_lib, "harvestlab", "_workflow")
            for folder in ("workflow", "config", "envs"):
                shutil.copytree(folder, shipped / folder, dirs_exist_ok=True)
            shutil.copy("Snakefile", shipped)


kernels = [
    kernel(source)
    for source in sorted(Path("src").rglob("*.pyx"))
    if IS_X86 or not source.stem.endswith("_avx2")
]
if not {"egg_info", "dist_info", "sdist"} & set(sys.argv):  # these only list files
    directives = {
        "boundscheck": CHECK_BOUNDS,
        "wraparound": False,
        "initializedcheck": False,
        "cdivision": True,
    }
    kernels = cythonize(kernels, build_dir="build", force=True, compiler_directives=directives)

setup(
    cmdclass={"build_py": BuildWithWorkflow},
    options={"build_ext": {"parallel": os.cpu_count()}},
    ext_modules=kernels,
)
