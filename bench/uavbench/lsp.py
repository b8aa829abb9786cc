"""How long the language server takes from an edit to its diagnostics."""

import json
import subprocess
import time
from pathlib import Path
from typing import IO

import numpy as np

from uavbench import markdown, product

MISSIONS = [product.mission("wide-2x6"), product.mission("city-6x30")]
WARM_UP, EDITS = 30, 100

# Each edit adds one of these lines. A syntax error costs most, since repairs are tried to word it.
LINES = {"Sound": "let x = {} m", "Wrong unit": "let x = {} m + 1 s", "Syntax error": "let x = ({}"}


def measure() -> None:
    markdown.progress("lsp")
    rows = []
    command = [product.UAVC, "lsp"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        send(server.stdin, id=1, method="initialize", params={"capabilities": {}})
        receive(server.stdout)
        for mission in MISSIONS:
            row = [mission.stem]
            for line in LINES.values():
                times = edit(server.stdin, server.stdout, mission, line)
                row.append(" / ".join(map(markdown.figure, np.percentile(times, [50, 95]))))
            rows.append(row)
        send(server.stdin, id=2, method="shutdown")
        send(server.stdin, method="exit")
    markdown.section("From an edit to its diagnostics (ms)", ["Mission", *LINES], rows)
    markdown.paragraph(f"The median and the 95th percentile of {EDITS} edits, after {WARM_UP}.")


def edit(requests: IO[bytes], answers: IO[bytes], mission: Path, line: str) -> list[float]:
    text, uri, times = mission.read_text(encoding="utf-8"), mission.as_uri(), []
    item = {"uri": uri, "languageId": "uav", "version": 0, "text": text}
    send(requests, method="textDocument/didOpen", params={"textDocument": item})
    receive(answers)
    for version in range(1, 1 + WARM_UP + EDITS):
        change = {
            "textDocument": {"uri": uri, "version": version},
            "contentChanges": [{"text": f"{text}\n{line.format(version)}\n"}],
        }
        began = time.perf_counter()
        send(requests, method="textDocument/didChange", params=change)
        receive(answers)
        times.append(1e3 * (time.perf_counter() - began))
    send(requests, method="textDocument/didClose", params={"textDocument": {"uri": uri}})
    receive(answers)
    return times[WARM_UP:]


def send(requests: IO[bytes], **message: object) -> None:
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    requests.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
    requests.flush()


def receive(answers: IO[bytes]) -> object:
    length = int(answers.readline().removeprefix(b"Content-Length:"))
    while answers.readline().strip():
        pass
    return json.loads(answers.read(length))
