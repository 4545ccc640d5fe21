"""Runs a VBScript file with Wine's cscript, in a prefix of its own so that adapters share no wineserver."""

import fcntl
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from basic_engine import find, greet_and_read, version_of
from protocol import cannot_set_up

NO_DOWNLOADS = "mscoree,mshtml,winemenubuilder.exe"
# These start services that leave the process group. Without them, wineserver ends when cscript does.
NO_SERVICES = "wineboot.exe,explorer.exe"
# When a case brings cscript down, the debugger would take seconds over it and write among the results.
NO_DEBUGGER = "winedbg.exe"


def run_wine(wine: str, prefix: Path, disabled: str, *arguments: str) -> bytes:
    """Gives the program's stdout, once the prefix's wineserver has gone."""
    environment = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "WAYLAND_DISPLAY")}
    # The suites assume a decimal point.
    environment |= {"WINEPREFIX": str(prefix), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": f"{disabled}=", "LC_ALL": "C"}
    # A file, since a pipe would stay open for as long as any of Wine's processes lives.
    with tempfile.TemporaryFile() as output:
        try:
            subprocess.run([wine, *arguments], env=environment, stdin=subprocess.DEVNULL, stdout=output, check=False)
        finally:
            for option in ("--kill", "--wait"):
                subprocess.run([find("wineserver"), option], env=environment, stdin=subprocess.DEVNULL, check=False)
        output.seek(0)
        return output.read()


def model_prefix(wine: str, version: str) -> Path:
    """A prefix takes about 10 seconds and 700 MB to make, so one is kept for each version of Wine."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "spectab"
    cache.mkdir(parents=True, exist_ok=True)
    prefix = cache.resolve() / f"wine-{version}"
    with (cache / "wine.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (prefix / "ready").exists():
            shutil.rmtree(prefix, ignore_errors=True)
            if b"ready" not in run_wine(wine, prefix, NO_DOWNLOADS, "cmd", "/c", "echo", "ready"):
                cannot_set_up(f"Wine could not make a prefix in {prefix}")
            (prefix / "ready").touch()
    return prefix


def run(wine: str, model: Path, script: str, folder: Path) -> str:
    prefix = folder / "prefix"
    (prefix / "dosdevices").mkdir(parents=True)
    for registry in model.glob("*.reg"):
        shutil.copy(registry, prefix)
    (prefix / "drive_c").symlink_to(model / "drive_c")
    (prefix / "dosdevices" / "c:").symlink_to("../drive_c")
    (prefix / "dosdevices" / "z:").symlink_to("/")
    (folder / "suite.vbs").write_text(script, encoding="ascii", newline="\r\n")
    path = "Z:" + str(folder / "suite.vbs").replace("/", "\\")
    output = run_wine(wine, prefix, f"{NO_DOWNLOADS},{NO_SERVICES},{NO_DEBUGGER}", "cscript", "//nologo", path)
    if not output:
        sys.exit("cscript printed nothing, which is what it does when a script does not compile")
    return output.decode(errors="replace").replace("\r\n", "\n")


wine = find("wine", "wine64")
version = version_of(wine)
script = greet_and_read("wine-vbscript", version)
with tempfile.TemporaryDirectory(prefix="spectab-wine-") as scratch:
    print(run(wine, model_prefix(wine, version), script, Path(scratch).resolve()), end="")
