"""The `compliance` command."""

import atexit
import gc
import os
import sys

from compliance.cli.failures import failing_plainly, guarded


def command() -> None:
    """`main` as a process of its own, which need not free its rules and results one by one before it ends."""
    status: list[int] = []
    # Registered first, so that it runs after every other exit handler. `main` has flushed the output.
    atexit.register(lambda: status and os._exit(status[0]))
    try:
        main()
    except SystemExit as leaving:
        status += [leaving.code] if isinstance(leaving.code, int) else []
        raise


def main() -> None:
    # Starting makes many objects that live to the end, and looking through them for cycles finds none.
    gc.set_threshold(500_000, 20, 100)
    # The matrices are tiny, so more threads only cost time, above all with --jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        with failing_plainly(SystemExit):
            _run()
    finally:
        gc.freeze()


def _run() -> None:
    import typer

    from compliance.cli.app import application
    from compliance.cli.console import tolerate_any_console

    tolerate_any_console()
    app = application("".join(sys.argv[1:2]))
    for command in app.registered_commands:
        command.callback = command.callback and guarded(command.callback, typer.Exit, typer.BadParameter)
    app(prog_name="compliance")
