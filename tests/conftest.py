import gc
import os
import shutil
import tempfile
from pathlib import Path

from hypothesis import HealthCheck, Phase, settings
from support import effort


def pytest_addoption(parser):
    parser.addoption("--thorough", action="store_true", help="whole checks, every sweep in full, and longer fuzzing")


def pytest_configure(config):
    config.addinivalue_line("markers", "thorough: runs only with --thorough, or with -m thorough")
    effort.THOROUGH = config.getoption("--thorough")
    settings.register_profile(
        "seeded",
        derandomize=True,
        database=None,
        phases=[Phase.generate],
        deadline=None,
        max_examples=effort.tries(20, 100),
        suppress_health_check=[HealthCheck.too_slow],
    )
    settings.load_profile("seeded")
    # Rulebooks are many small objects that live long, and the collector would keep walking through them.
    gc.set_threshold(300_000, 100, 100)
    if hasattr(config, "workerinput"):
        return  # a worker inherits the environment
    cache = Path(tempfile.mkdtemp())
    config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))
    os.environ["COMPLIANCE_CACHE"] = str(cache / "rules")
    for library in ("OMP", "OPENBLAS"):  # their idle threads spin
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each worker and subprocess would compile the program again


def pytest_collection_finish():
    gc.freeze()


def pytest_sessionfinish():
    gc.freeze()  # or pytest's last collections take so long that xdist interrupts the worker


def pytest_collection_modifyitems(config, items):
    if not effort.THOROUGH and config.getoption("markexpr") != "thorough":
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("thorough")])
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]
