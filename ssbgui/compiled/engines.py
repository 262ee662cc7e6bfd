"""All engines, compiled before anybody needs one: by the installer, and behind the window."""

import subprocess
import threading

from ssbgui.compiled import cache
from ssbgui.compiled.processes import cores, lower_priority

# In the order in which a presenter or a trainee is likely to need them.
ENGINES = (
    "ssbgui.strategies.least_time.scoring.engine",
    "ssbgui.strategies.least_time.playing_engine",
    "ssbgui.training.by_reshuffles.engine.pairs",
    "ssbgui.study.engine.batch",
    "ssbgui.strategies.search.kernels.engine",
)


def prepare() -> None:
    """On all cores, and each is tried. Raises NoCompiler."""
    from concurrent.futures import ThreadPoolExecutor

    def load(engine: str) -> None:
        cache.load(engine, threading.Event(), lambda _message: None)

    with ThreadPoolExecutor(cores()) as pool:
        list(pool.map(load, reversed(ENGINES)))  # the slowest first


def prepare_in_background() -> subprocess.Popen[bytes]:
    """The caller ends the process. It ends at once if there is nothing to compile."""
    return cache.start_compiler(f"from {__name__} import compile_gently; compile_gently()")


def compile_gently() -> None:
    lower_priority()
    for engine in ENGINES:
        cache.compile_here(engine)
