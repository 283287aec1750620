"""The `crosswalk` command. It parses arguments, calls the library, and prints."""

import gc
import sys
from contextlib import suppress

from crosswalk.output import interrupts

INTERRUPTED = 130  # as a shell reports a program that Ctrl-C has ended


def main() -> None:
    """This module imports little, so that an early Ctrl-C ends as cleanly as a late one."""
    try:
        interrupts.listen()
        gc.disable()  # imports make no garbage. `run` turns it on again
        from crosswalk.cli.app import run

        run()
    except BaseException as error:
        interrupts.ignore()
        if not _is_interrupt(error):
            raise
        with suppress(OSError):  # the terminal has hung up
            print("crosswalk: interrupted; no output file was changed", file=sys.stderr)
        sys.exit(INTERRUPTED)


def _is_interrupt(error: BaseException | None) -> bool:
    """Typer, and an import that is cut short, turn it into another exception."""
    return error is not None and (isinstance(error, KeyboardInterrupt) or _is_interrupt(error.__context__))
