"""Keeps Java processes between calls: one, or one for each thread that calls at the same time."""

import atexit
import os
import threading
from collections.abc import Sequence

from uavc._launch import Launch
from uavc._server import Reply, Server

# More solves than cores gain nothing from running at once, and each process holds memory.
_MOST_IDLE = max(2, os.cpu_count() or 1)

_lock = threading.Lock()
_servers: set[Server] = set()
_idle: list[Server] = []


def ask(words: Sequence[str], echo: bool) -> Reply:
    """Runs a command as a new process would, and returns its messages."""
    wanted = Launch.now()
    while True:
        server, is_new = _take(wanted)
        try:
            reply = server.ask(words, echo)
        except BaseException:
            _stop(server)
            raise
        if reply.of_kind("ended"):
            _keep(server)
            return reply
        code = _stop(server)
        # A process may have ended while it was idle. Then the command has not run yet.
        if is_new or reply.interrupted or reply.of_kind("begun"):
            reply.messages.append({"kind": "err", "text": f"Java ended with exit code {code}"})
            return reply


def _take(wanted: Launch) -> tuple[Server, bool]:
    with _lock:
        while _idle:
            server = _idle.pop()
            if server.launch == wanted:
                return server, False
            _stop(server)
        server = Server(wanted)
        _servers.add(server)
        return server, True


def _keep(server: Server) -> None:
    with _lock:
        _idle.append(server)
        if len(_idle) > _MOST_IDLE:
            _stop(_idle.pop(0))


def _stop(server: Server) -> int:
    code = server.stop()
    _servers.discard(server)
    return code


@atexit.register
def stop_idle() -> None:
    """Ends the processes that no call is using."""
    with _lock:
        while _idle:
            _stop(_idle.pop())


def _leave_to_parent() -> None:
    """A forked child that held the pipes open would keep Java alive after the parent's end."""
    _lock.release()
    for server in _servers:
        server.close_pipes()
        # This finds that Java is no child of ours, so Python does not warn that it still runs.
        server.process.poll()
    _servers.clear()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    # Under the lock, no pipe is open that is not yet listed.
    os.register_at_fork(
        before=_lock.acquire,
        after_in_parent=_lock.release,
        after_in_child=_leave_to_parent,
    )
