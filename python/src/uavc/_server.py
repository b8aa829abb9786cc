"""One Java process that runs uavc's commands in turn. CommandServer.java has the protocol."""

import contextlib
import io
import json
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, cast

from uavc._launch import Launch

# After Ctrl-C the solver verifies and writes its best plan. A second Ctrl-C does not wait for it.
_PATIENCE_SECONDS = 60
# On Windows, Python notices Ctrl-C only between two waits.
_POLL_SECONDS = 0.05

Message = dict[str, Any]


@dataclass
class Reply:
    """What has come back for one command."""

    messages: list[Message] = field(default_factory=list)
    complete: threading.Event = field(default_factory=threading.Event)
    """Set when the command or the process has ended."""
    interrupted: bool = False
    echoed: int = 0

    def of_kind(self, kind: str) -> list[Message]:
        return [message for message in self.messages if message["kind"] == kind]

    def text(self, stream: str) -> str:
        return "".join(message["text"] for message in self.of_kind(stream))

    def wait(self, echo: bool, seconds: float = float("inf")) -> None:
        """Waits for the end. With `echo`, it passes on what is written to standard error."""
        deadline = time.monotonic() + seconds
        complete = False
        while not complete and time.monotonic() < deadline:
            complete = self.complete.wait(_POLL_SECONDS)
            for message in self.messages[self.echoed :] if echo else ():
                self.echoed += 1
                if message["kind"] == "err":
                    sys.stderr.write(message["text"])


class Server:
    """It serves one thread at a time, and ends when its standard input does."""

    def __init__(self, launch: Launch) -> None:
        self.launch = launch
        self.process = subprocess.Popen(
            [*launch.command, "serve"],
            env=launch.environment,
            # A buffer has a lock, which a forked child might inherit in the locked state.
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            # In a group of its own, Java does not get the terminal's Ctrl-C.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self.process.stdin and self.process.stdout
        self._requests, self._answers = self.process.stdin, self.process.stdout
        self._lines = io.BufferedReader(cast(io.FileIO, self._answers))

    def ask(self, words: Sequence[str], echo: bool) -> Reply:
        """Runs a command. Unless the reply holds `ended`, the server is of no further use."""
        reply = Reply()
        try:
            self._send(words)
            # A thread of its own loses no message to Ctrl-C. Between commands there is none.
            threading.Thread(target=self._read, args=(reply,), daemon=True).start()
            reply.wait(echo)
        except KeyboardInterrupt:
            reply.interrupted = True
            if reply.of_kind("interruptible"):
                with contextlib.suppress(KeyboardInterrupt):
                    self._send("interrupt")
                    reply.wait(echo, _PATIENCE_SECONDS)
        return reply

    def stop(self) -> int:
        """Ends the process, and returns its exit code."""
        self.process.kill()
        self.close_pipes()
        return self.process.wait()

    def close_pipes(self) -> None:
        self._requests.close()
        self._answers.close()

    def _send(self, request: object) -> None:
        # If Java has ended, the reader finds that out.
        with contextlib.suppress(OSError):
            self._requests.write(json.dumps(request).encode() + b"\n")

    def _read(self, reply: Reply) -> None:
        try:
            # The pipe is closed under this thread if its command is given up.
            with contextlib.suppress(OSError, ValueError):
                for line in filter(bytes.strip, self._lines):
                    reply.messages.append(_parse(line))
                    if reply.messages[-1]["kind"] == "ended":
                        break
        finally:
            reply.complete.set()


def _parse(line: bytes) -> Message:
    """What is not a message comes from the launcher, from Java itself or from a backend."""
    if line.startswith(b'{"kind":'):
        message: Message = json.loads(line)
        return message
    return {"kind": "err", "text": line.decode(errors="replace")}
