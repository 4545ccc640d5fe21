"""What the adapters of the Basic engines share. Their stdin is a whole module, which writes the result lines itself."""

import re
import shutil
import subprocess
import sys
from collections.abc import Mapping

from protocol import cannot_set_up, greet

STRING = r'"(?:[^"]|"")*"'
# A statement that evaluates a case, or an operand that the case writes out, with the call that reports on it.
STATEMENT = re.compile(rf"(?m)^r = (?P<expression>.*): (?:Got (?P<arguments>{STRING}, {STRING})|Has r, .*)$")


def find(*names: str) -> str:
    """The first of these programs that is on PATH."""
    for name in names:
        if path := shutil.which(name):
            return path
    sys.exit(f"{names[0]} is not on PATH")


def version_of(program: str) -> str:
    said = subprocess.run([program, "--version"], stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    number = re.search(r"\d+(\.\d+)+", said.stdout)
    if not number:
        cannot_set_up(f"{program} --version gave no version: {said.stdout}{said.stderr}")
    return number[0]


def greet_and_read(engine: str, version: str) -> str:
    """Writes the first line of the protocol and gives the module. With no module there is nothing more to do."""
    greet(engine, version)
    module = sys.stdin.read().replace("\r\n", "\n")
    if not module.strip():
        sys.exit(0)
    return module


def expressions(module: str) -> set[str]:
    return {statement["expression"] for statement in STATEMENT.finditer(module)}


def variables(module: str) -> set[str]:
    """The names that the statements of the cases use."""
    return {"r", *re.findall(r"(?m)^(\w+) = .*: Has ", module)}


def let_functions(module: str) -> str:
    """The definitions of the functions that stand for Let-coercions, which an expression may call."""
    return "".join(re.findall(r"(?ms)^Private Function Let\w+\(.*?^End Function\n", module))


def reporting_refusals(module: str, refusals: Mapping[str, str]) -> str:
    """Has the module report each expression that the engine itself has refused to compile, with the engine's words.

    Left in, one of them would stop the module, and spectab would have to find it by halving the batch.
    """

    def replaced(statement: re.Match[str]) -> str:
        if (message := refusals.get(statement["expression"])) is None:
            return statement[0]
        quoted = " ".join(message.split()).replace('"', '""')
        return f'Call Refused({statement["arguments"]}, "{quoted}")' if statement["arguments"] else ""

    return STATEMENT.sub(replaced, module)
