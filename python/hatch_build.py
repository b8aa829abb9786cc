"""Builds uavc's jars with Maven, and puts them and their launcher into the package."""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        # An editable install runs the clone's own launcher.
        if version == "editable":
            return
        repository = Path(self.root).parent
        # A source archive already holds the jars, since it lacks the Java sources.
        if (Path(self.root) / "src/uavc/_dist/lib").is_dir():
            return
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building uavc needs Maven and a JDK, version 17 or later")
        lib = Path(self.scratch.name) / "lib"
        build = [maven, "-B", "-q", "-pl", "cli", "-am", f"-Duavc.lib={lib}", "process-classes"]
        subprocess.run(build, cwd=repository, check=True)
        target = "uavc/_dist" if self.target_name == "wheel" else "src/uavc/_dist"
        shipped = [repository / name for name in ("LICENSE", "THIRD-PARTY-NOTICES.md", "licenses")]
        for source in (lib, repository / "cli/src/main/dist/bin", *shipped):
            build_data["force_include"][str(source)] = f"{target}/{source.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
