"""Drives `uavc lsp` as an editor does, through the client of pytest-lsp.

UAVC names the command to test; by default it is the checkout's launcher.
"""

import os
from collections.abc import AsyncIterator, Sequence
from pathlib import Path

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient

UAVC = os.environ.get("UAVC", str(Path(__file__).parents[2] / "uavc"))
MISSION = """\
import "parts.uav"
param budget = 26 kJ
horizon { duration = 1 min; slot = 1 s }
channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
uav u: glider { altitude = 100 m }
station "😀" at (0 m, 0 m); station b at (9 m, 0 m)
let hop(k) = capacity(0.1 W * gain(u, k) / noise)
constraints all { 3 m/s <= speed <= 50 m/s; energy <= budget }
maximize mean(hop("😀") + hop(b))
"""
PARTS = "airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }\n"

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_lsp.fixture(  # type: ignore[untyped-decorator]
    config=ClientServerConfig(server_command=[UAVC, "lsp"]), scope="module", loop_scope="module"
)
async def client(lsp_client: LanguageClient) -> AsyncIterator[None]:
    capabilities = pytest_lsp.client_capabilities("visual-studio-code")
    await lsp_client.initialize_session(types.InitializeParams(capabilities=capabilities))
    yield
    await lsp_client.shutdown_session()


class Buffer:
    """A mission that is open in the editor and was never saved."""

    def __init__(self, client: LanguageClient, folder: Path) -> None:
        (folder / "parts.uav").write_text(PARTS, encoding="utf-8")
        self.client, self.folder, self.text, self.version = client, folder, "", 0
        self.id = types.TextDocumentIdentifier((folder / "new.uav").as_uri())

    async def write(self, text: str) -> Sequence[types.Diagnostic]:
        self.text, self.version = text, self.version + 1
        if self.version == 1:
            item = types.TextDocumentItem(self.id.uri, "uav", self.version, text)
            self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        else:
            self.client.text_document_did_change(
                types.DidChangeTextDocumentParams(
                    types.VersionedTextDocumentIdentifier(version=self.version, uri=self.id.uri),
                    [types.TextDocumentContentChangeWholeDocument(text)],
                )
            )
        await self.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        return self.client.diagnostics[self.id.uri]

    def after(self, piece: str) -> types.Position:
        """The place just after a piece of the text, counted in UTF-16 as the protocol has it."""
        lines = self.text[: self.text.index(piece) + len(piece)].split("\n")
        return types.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)

    async def hover(self, piece: str) -> str:
        asked = types.HoverParams(self.id, self.after(piece))
        answer = await self.client.text_document_hover_async(asked)
        assert answer and isinstance(answer.contents, types.MarkupContent)
        return answer.contents.value

    async def definition(self, piece: str) -> tuple[str, int, int]:
        asked = types.DefinitionParams(self.id, self.after(piece))
        answer = await self.client.text_document_definition_async(asked)
        assert isinstance(answer, Sequence) and isinstance(answer[0], types.Location)
        start = answer[0].range.start
        return answer[0].uri.rsplit("/")[-1], start.line, start.character


@pytest.fixture
def buffer(client: LanguageClient, tmp_path: Path) -> Buffer:
    return Buffer(client, tmp_path)


async def test_diagnostics_follow_the_typing(buffer: Buffer) -> None:
    assert not await buffer.write(MISSION)
    broken = MISSION.replace("26 kJ", "26 kJ +").replace("(9 m, 0 m)", "(9 m 0 m)")
    first, second = await buffer.write(broken)
    assert first.range.start.line == 1
    assert (second.code, second.range.start) == ("missing-sign", buffer.after("(9 m"))
    assert not await buffer.write(MISSION)


async def test_a_mistake_in_an_imported_file_shows_at_the_import(buffer: Buffer) -> None:
    (buffer.folder / "parts.uav").write_text(PARTS.replace("kg", "s"), encoding="utf-8")
    (found,) = await buffer.write(MISSION)
    assert found.range.end == buffer.after('"parts.uav"')
    assert found.related_information
    assert found.related_information[0].location.uri.endswith("/parts.uav")


async def test_a_file_of_parts_is_not_asked_for_an_objective(buffer: Buffer) -> None:
    assert not await buffer.write(PARTS)


async def test_hover_gives_si_values_and_dimensions(buffer: Buffer) -> None:
    await buffer.write(MISSION)
    assert "26000 J, an energy" in await buffer.hover("<= bud")
    assert "1e-14 W, a power" in await buffer.hover("-110 d")
    assert "a rate in bps/Hz, with a value in each slot" in await buffer.hover("mean(ho")
    assert "The channel's gain" in await buffer.hover("* ga")


async def test_definitions_are_found_in_the_text_and_in_imports(buffer: Buffer) -> None:
    await buffer.write(MISSION)
    assert await buffer.definition("<= bud") == ("new.uav", 1, 6)
    assert await buffer.definition("gain(u, k") == ("new.uav", 6, 8)
    assert await buffer.definition("+ hop(b") == ("new.uav", 5, 36)
    assert await buffer.definition("u: gli") == ("parts.uav", 0, 9)


@pytest.mark.parametrize(
    ("typed", "wanted", "unwanted"),
    [
        ("acc", "access", "budget"),
        ("channel ", "air_to_ground", "fixed_wing"),
        ("access { direction = uplink; ", "bands", "direction"),
        ("access {\n  schedule = ", "shared", "budget"),
        ("uav v: ", "glider", "budget"),
        ("let x = 20 k", "km/h", "budget"),
        ("let x = 2 * bu", "budget", "km/h"),
        ("let x = gain(u, ", '"😀"', "all"),
        ("let x = sum(node in stations: weight(", "node", "km/h"),
        ("constraints more {\n  clo", "closed_loop", "horizon"),
    ],
)
async def test_completion_fits_its_place(
    buffer: Buffer, typed: str, wanted: str, unwanted: str
) -> None:
    await buffer.write(MISSION + typed)
    asked = types.CompletionParams(buffer.id, buffer.after(buffer.text))
    answer = await buffer.client.text_document_completion_async(asked)
    assert isinstance(answer, types.CompletionList)
    labels = [item.label for item in answer.items]
    assert wanted in labels
    assert unwanted not in labels


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("<= budget", "<= bugdet"),
        ("100 m", "100"),
        ("26 kJ", "26 KJ"),
        ("(9 m, 0 m)", "(9 m 0 m)"),
        ("hop(b))", "hop(b)))"),
        ("min; slot", "min, slot"),
        ("energy <=", "energy =<"),
        ("maximize", "maximise"),
    ],
)
async def test_the_first_fix_mends_the_slip(buffer: Buffer, right: str, wrong: str) -> None:
    (found,) = await buffer.write(MISSION.replace(right, wrong))
    asked = types.CodeActionParams(buffer.id, found.range, types.CodeActionContext([found]))
    actions = await buffer.client.text_document_code_action_async(asked)
    assert actions and isinstance(actions[0], types.CodeAction)
    assert actions[0].edit and actions[0].edit.changes
    (edit,) = actions[0].edit.changes[buffer.id.uri]
    lines = [line.encode("utf-16-le") for line in buffer.text.split("\n")]
    start, end = edit.range.start, edit.range.end
    line = lines[start.line]
    new = edit.new_text.encode("utf-16-le")
    lines[start.line] = line[: 2 * start.character] + new + line[2 * end.character :]
    assert "\n".join(line.decode("utf-16-le") for line in lines) == MISSION
