"""The `uavc` command."""

import os
import signal
import subprocess
import sys

from uavc._errors import JavaNotFoundError
from uavc._java import launch_command


def main() -> None:
    try:
        command, environment = launch_command()
    except JavaNotFoundError as missing:
        sys.exit(f"uavc: error: {missing}")
    command += sys.argv[1:]
    if os.name == "posix":
        os.execvpe(command[0], command, environment)
    # Windows cannot replace a process. Ctrl-C reaches Java by itself, which then saves its plan.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command, env=environment))


if __name__ == "__main__":
    main()
