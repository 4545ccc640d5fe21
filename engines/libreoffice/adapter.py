"""Runs a VBA module in LibreOffice Basic, with `Option VBASupport 1`, from a throw-away user profile."""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from xml.sax.saxutils import escape

from basic_engine import STRING, expressions, find, greet_and_read, reporting_refusals, version_of

XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"'
NUMBER = r"-?\b\d+\.?\d*(?:E[-+]?\d+)?"
# The compiler keeps each distinct name and literal in one pool, and past 65,535 characters they come out garbled.
POOL = 60_000
# Without this, the first start sets the profile up and starts again.
SET_UP = (
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/Office">'
    '<prop oor:name="ooSetupInstCompleted" oor:op="fuse"><value>true</value></prop></item></oor:items>'
)


def without_longlong(module: str) -> str:
    """LibreOffice has no LongLong, and skips directives: it would compile both branches of `#If Win64`."""
    return re.sub(r"(?ms)^#If Win64 Then\n.*?^(?:#Else\n(.*?))?^#End If\n", r"\1", module)


def may_stop_the_compiler(expression: str) -> bool:
    """It folds operators on literals, and refuses some with two strings, a number beyond Long or no finite result."""
    bare = re.sub(r'\w+\((?:"[^"]*"|[^()"])*\)', "call", expression)
    strings, code = re.findall(STRING, bare), re.sub(STRING, "", bare)
    numbers = [float(number) for number in re.findall(NUMBER, code)]
    beyond = any(not -(2**31) <= number <= 2**31 - 1 for number in numbers)
    if len(strings) > 1 or (beyond and (len(numbers) > 1 or re.search(rf"Not \(*{NUMBER}", code))):
        return True
    if len(numbers) < 2:
        return False
    # An inner operation may come to zero, to a large number or to a string.
    if len(numbers) + len(strings) > 2 or re.search(r"Not |-\(", code):
        return re.search(r" ([*/\\^&]|Mod) ", code) is not None
    left, right = numbers
    no_quotient = re.search(r" ([/\\]|Mod) ", code) is not None and abs(right) < 1
    return no_quotient or (" ^ " in code and not (0 < left <= 10 and abs(right) <= 10))


def require_room(module: str) -> None:
    """Ends without a result, so that spectab asks again in smaller batches."""
    if sum(len(text) + 1 for text in set(re.findall(rf"{STRING}|[\w.]+", module))) > POOL:
        sys.exit("the module has more text than LibreOffice can compile faithfully")


def write_profile(profile: Path, libraries: dict[str, str]) -> None:
    """Gives each library one module, named M."""
    basic = profile / "user" / "basic"
    for name, source in libraries.items():
        (basic / name).mkdir(parents=True)
        (basic / name / "script.xlb").write_text(
            f'{XML}<library:library {LIBRARY} library:name="{name}" library:readonly="false" '
            'library:passwordprotected="false"><library:element library:name="M"/></library:library>'
        )
        (basic / name / "M.xba").write_text(
            f'{XML}<script:module xmlns:script="http://openoffice.org/2000/script" script:name="M" '
            f'script:language="StarBasic">{escape(source)}</script:module>',
            encoding="utf-8",
        )
    listed = "".join(f'<library:library library:name="{name}" library:link="false"/>' for name in libraries)
    (basic / "script.xlc").write_text(f"{XML}<library:libraries {LIBRARY}>{listed}</library:libraries>")
    (profile / "user" / "registrymodifications.xcu").write_text(XML + SET_UP)


def touching(file: Path) -> str:
    return f'Open "{file.as_uri()}" For Output As #1\nClose #1'


def launch(soffice: str, folder: Path, modules: dict[str, str]) -> None:
    """Runs the macro Launch of each module, in order. One that does not compile is passed over."""
    marker = folder / "ended"
    # A compile error leaves soffice waiting in silence, but a macro of another library still runs afterwards.
    libraries = {name: f"Option VBASupport 1\n{source}" for name, source in modules.items()}
    libraries["After"] = f"Sub Launch()\n{touching(marker)}\nEnd Sub\n"
    write_profile(folder, libraries)
    command = [soffice, f"-env:UserInstallation={folder.as_uri()}", "--headless", "--norestore"]
    # The first start on a machine makes this cache for all users, and one of two that do so together can abort.
    command.append(f"-env:UNO_SHARED_PACKAGES_CACHE={(folder / 'shared').as_uri()}")
    macros = [f"macro:///{name}.M.Launch" for name in libraries]
    with subprocess.Popen([*command, *macros], stdin=subprocess.DEVNULL, stdout=sys.stderr) as office:
        while office.poll() is None and not marker.exists():
            time.sleep(0.02)
        # The launcher passes the signal on to the office itself, and may then hang.
        for stop in (office.terminate, office.kill):
            try:
                office.wait(timeout=0.3)
            except subprocess.TimeoutExpired:
                stop()
    if not marker.exists():
        sys.exit("LibreOffice ended before its last macro")


def refusals(soffice: str, module: str, folder: Path) -> dict[str, str]:
    """Has LibreOffice compile each doubtful expression in a module of its own. It does not say why it refuses one."""
    doubtful = {f"P{at}": text for at, text in enumerate(filter(may_stop_the_compiler, expressions(module)))}
    if doubtful:
        probe = "Sub Launch()\n{}\nExit Sub\nr = {}\nEnd Sub\n"
        launch(soffice, folder, {name: probe.format(touching(folder / name), text) for name, text in doubtful.items()})
    return {text: "It does not compile." for name, text in doubtful.items() if not (folder / name).exists()}


def run(soffice: str, module: str, folder: Path) -> str:
    results = folder / "results"
    module = reporting_refusals(module, refusals(soffice, module, folder / "probes"))
    launch(soffice, folder, {"Suite": f'{module}\nSub Launch()\nCall RunTo("{results.as_uri()}")\nEnd Sub\n'})
    if not results.exists():
        sys.exit("LibreOffice did not compile the module")
    return results.read_text(encoding="utf-8", errors="replace")


if __name__ == "__main__":
    program = find("soffice", "libreoffice")
    source = without_longlong(greet_and_read("libreoffice", version_of(program)))
    require_room(source)
    with tempfile.TemporaryDirectory(prefix="spectab-libreoffice-", ignore_cleanup_errors=True) as scratch:
        print(run(program, source, Path(scratch)), end="")
