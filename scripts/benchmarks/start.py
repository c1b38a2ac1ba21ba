"""What loading the plugin adds to QGIS's start, as the desktop itself times it."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path

_REPORT = """
import os, pathlib, qgis.utils
pathlib.Path({path!r}).write_text(qgis.utils.plugin_times["landesaufnahme"])
os._exit(0)
"""


def milliseconds(scratch: Path, rounds: int = 3) -> float:
    """The best of several starts, each of which must compile the plugin, as the very first does."""
    profile, result, script = (
        scratch / "start/profiles/default",
        scratch / "time",
        scratch / "report.py",
    )
    (profile / "python/plugins").mkdir(parents=True)
    (profile / "python/plugins/landesaufnahme").symlink_to(scratch / "landesaufnahme")
    (profile / "QGIS").mkdir()
    (profile / "QGIS/QGIS3.ini").write_text(
        "[PythonPlugins]\nlandesaufnahme=true\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    )
    script.write_text(_REPORT.format(path=str(result)))
    options = [
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        scratch / "start",
        "--code",
        script,
    ]
    environment = {
        "PATH": "/usr/bin",
        "HOME": str(scratch),
        "LANG": os.environ.get("LANG", "C.UTF-8"),
    }
    environment["PYTHONDONTWRITEBYTECODE"] = "1"
    times = []
    for _ in range(rounds):
        command = ["xvfb-run", "-a", "qgis", *options]
        subprocess.run(command, env=environment, capture_output=True, timeout=300, check=True)
        times.append(float(result.read_text().rstrip("s")) * 1000)
    return min(times)
