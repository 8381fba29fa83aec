"""The `compliance` command."""

import gc
import os
import sys


def main() -> None:
    # Starting makes many objects that live to the end, and looking through them for cycles finds none.
    gc.set_threshold(500_000, 20, 100)
    # The matrices are tiny, so more threads only cost time, above all with --jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from compliance.cli.app import application
    from compliance.cli.console import tolerate_any_console

    tolerate_any_console()
    try:
        application("".join(sys.argv[1:2]))(prog_name="compliance")
    finally:
        gc.freeze()
