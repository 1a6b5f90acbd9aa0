"""Compiles the Cython kernels and ships the workflow inside the package."""

import gc
import hashlib
import os
import platform
import shutil
import sys
from pathlib import Path

import numpy
from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

# No fused multiply-add and no fast-math: every CPU must give the same bits.
COMPILER_FLAGS = ["-O3", "-g0", "-ffp-contract=off", "-fno-math-errno", "-fno-trapping-math"]
DIRECTIVES = {
    "boundscheck": os.environ.get("HARVESTLAB_CHECK_BOUNDS") == "1",
    "wraparound": False,
    "initializedcheck": False,
    "cdivision": True,
    "auto_pickle": False,
}
IS_X86 = platform.machine().lower() in {"x86_64", "amd64"}
HEADERS = sorted(Path("src").rglob("*.h"))
GENERATED = Path("build/generated")
COMPILED = Path("build/compiled")
# Cython's own support code, compiled once instead of into every kernel.
SHARED = "harvestlab._cython_shared"


def kernel(source: Path) -> Extension:
    """One extension per .pyx. Those named *_avx2 are loaded only on a CPU that has AVX2."""
    return Extension(
        ".".join(source.relative_to("src").with_suffix("").parts),
        [source.as_posix()],
        depends=[header.as_posix() for header in HEADERS],
        include_dirs=[source.parent.as_posix(), "src/harvestlab"],
        extra_compile_args=COMPILER_FLAGS + (["-mavx2"] if source.stem.endswith("_avx2") else []),
    )


def translated(kernels: list[Extension]) -> list[Extension]:
    """The kernels and their support code as C, longest first so that no core waits at the end."""
    shutil.rmtree(GENERATED, ignore_errors=True)  # Cython would trust the dates of what is there
    # It holds no arithmetic, and -O3 would more than double its compile time.
    shared = Extension(SHARED, [], extra_compile_args=["-O1", "-g0"])
    extensions = cythonize(
        [shared, *kernels],
        build_dir=str(GENERATED),
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED,
        quiet=True,
        nthreads=min(os.cpu_count() or 1, len(kernels)),
    )
    return sorted(extensions, key=lambda extension: -Path(extension.sources[0]).stat().st_size)


class BuildWhatChanged(build_ext):
    """Keeps each binary under a digest of what made it, and reuses it while that is the same."""

    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = os.cpu_count()
        self.force = True  # the digest decides, never a file's date
        # This folder differs in each build. Named in an Extension, it would enter the digest.
        self.include_dirs.append(numpy.get_include())

    def build_extension(self, extension: Extension) -> None:
        built = Path(self.get_ext_fullpath(extension.name))
        kept = COMPILED / extension.name / self.digest(extension)
        if kept.exists():
            built.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(kept, built)
            return
        super().build_extension(extension)
        shutil.rmtree(kept.parent, ignore_errors=True)
        kept.parent.mkdir(parents=True)
        Path(shutil.copy(built, kept.with_suffix(".partial"))).replace(kept)

    def digest(self, extension: Extension) -> str:
        tools = [sys.version, numpy.__version__, self.compiler.compiler_so, self.compiler.linker_so]
        files = [Path(name).read_bytes() for name in (*extension.sources, *extension.depends)]
        recipe = [platform.machine(), tools, extension.extra_compile_args, files]
        return hashlib.sha256(repr(recipe).encode()).hexdigest()


class BuildWithWorkflow(build_py):
    """Copies the workflow and the examples into the wheel, where the commands find them."""

    def run(self) -> None:
        super().run()
        if not self.editable_mode:
            shipped = Path(self.build_lib, "harvestlab", "_workflow")
            for folder in ("workflow", "config", "envs", "examples"):
                shutil.copytree(folder, shipped / folder, dirs_exist_ok=True)
            shutil.copy("Snakefile", shipped)


if __name__ == "__main__":  # Cython's worker processes may import this file
    gc.disable()  # it would take a third of Cython's time
    kernels = [
        kernel(source)
        for source in sorted(Path("src").rglob("*.pyx"))
        if IS_X86 or not source.stem.endswith("_avx2")
    ]
    only_lists_files = {"egg_info", "dist_info", "sdist"} & set(sys.argv)
    setup(
        cmdclass={"build_ext": BuildWhatChanged, "build_py": BuildWithWorkflow},
        ext_modules=kernels if only_lists_files else translated(kernels),
    )
