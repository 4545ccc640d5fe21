#!/usr/bin/env python3
"""Holds dpm-xl-rules against the examples that DPM-XL's documentation prints, and against real rules.

EXAMPLES has the columns edition, data, expression and result, where `(K,L)1,x:2 1,y:3` is a recordset with the keys K
and L. CONSTRUCTS has the columns rules and constructs: how many rules use each combination.

Exit status: 0 all well; 1 the oracle disagrees with an example, or the suite covers too few rules; 2 bad input.
"""

import argparse
import csv
import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, NoReturn

Json = dict[str, Any]

SPEC = "dpm-xl-rules"
EDITIONS = ["0.11", "2025-08"]

# An example with one of these has an operator that the spec lacks. Any other must parse.
LACKING = re.compile(
    r"\b(exp|ln|sqrt|log|power|match|avg|median|count|len|substr|year|semester|quarter|month|week|day|date"
    r"|union|intersect|setdiff|symdiff)\(|&|\[where|^\{"
)

# What the file of constructs calls each operator, if not by its name.
CONSTRUCTS = {
    "plus": ["unary +"],
    "neg": ["unary -"],
    "add": ["+"],
    "sub": ["-"],
    "mul": ["*"],
    "div": ["/"],
    "sum-by": ["sum", "group by"],
    "interval": ["interval:true"],
    "default": ["default:value"],
}
COMPARISONS = {"eq": "=", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}


def refuse(problem: str) -> NoReturn:
    print(f"error: {problem}", file=sys.stderr)
    sys.exit(2)


def read(path: Path, columns: list[str]) -> list[dict[str, str]]:
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        refuse(f"cannot read {path}: {error}")
    rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    if not rows or any(row.get(column) is None for row in rows for column in columns):
        refuse(f"each row of {path} needs the columns {', '.join(columns)}")
    return rows


def recordset(text: str) -> Json:
    keys, _, body = text.strip().removeprefix("(").partition(")")
    records = [re.split("[,:]", record) for record in body.split()]
    is_boolean = any(record[-1] in ("true", "false") for record in records)
    return {
        "kind": "recordset",
        "type": "Boolean" if is_boolean else "Number",
        "keys": keys.split(","),
        "records": records,
    }


def plain(text: str) -> object:
    """A value in a form that does not depend on how a number is spelled."""
    return Decimal(text) if re.fullmatch(r"-?[\d.]+", text) else text.strip('"#')


def content(outcome: Json) -> object:
    """The examples give no types, and their records and keys have no order."""
    if outcome["kind"] != "recordset":
        return plain(outcome["value"]) if outcome["kind"] == "value" else outcome
    keys = outcome["keys"]
    return set(keys), {frozenset(zip(keys, codes, strict=True)): plain(value) for *codes, value in outcome["records"]}


def disagreement(spectab: str, example: dict[str, str], edition: str) -> str | None:
    named = [part.strip().split("=") for part in example["data"].split(";") if part]
    inputs = json.dumps({name: recordset(text) for name, text in named})
    command = [spectab, "eval", SPEC, "--profile", edition, "--format", "json", "--inputs", inputs]
    done = subprocess.run(command, input=example["expression"], capture_output=True, encoding="utf-8", check=False)
    result = example["result"]
    printed = content(recordset(result)) if result.startswith("(") else plain(result)
    if done.returncode == 0 and content(json.loads(done.stdout)) == printed:
        return None
    return f"{example['expression']}: {edition} prints {result}, and the oracle has {done.stdout or done.stderr}"


def agrees(spectab: str, path: Path) -> bool:
    examples = read(path, ["edition", "data", "expression", "result"])
    own = [example for example in examples if not LACKING.search(example["expression"])]
    problems = [
        disagreement(spectab, example, edition)
        for example in own
        for edition in EDITIONS
        if example["edition"].startswith((edition, "both"))
    ]
    wrong = [problem for problem in problems if problem]
    print(
        *wrong, f"{len(own)} of {len(examples)} examples have only the spec's operators: {len(wrong)} differ", sep="\n"
    )
    return bool(own) and not wrong


def family(node: Json, inputs: Json) -> str:
    """What a comparison of this operand counts as. An operator's operand stands for it."""
    if "op" in node:
        return family(node["args"][0], inputs) if node["op"] not in COMPARISONS else "Boolean"
    name = str(inputs[node["var"]]["type"] if "var" in node else node["type"])
    return "Num" if name in ("Number", "Integer") else name


def constructs_of(node: Json, inputs: Json) -> Iterator[str]:
    operator = node.get("op")
    if operator is None:
        return
    if operator in COMPARISONS:
        yield from (COMPARISONS[operator], f"compare {family(node['args'][0], inputs)}")
    else:
        yield from CONSTRUCTS.get(operator, [operator])
    if operator == "in":
        yield f"in {family(node['args'][0], inputs)}"
    for operand in node["args"]:
        yield from constructs_of(operand, inputs)


def judged_constructs(spectab: str) -> set[str]:
    """Those of the `core` cases that expect a value."""
    lines = subprocess.run([spectab, "cases", SPEC], capture_output=True, encoding="utf-8", check=True).stdout
    constructs: set[str] = set()
    for case in map(json.loads, lines.splitlines()):
        if case["expect"]["kind"] in ("value", "recordset"):
            constructs.update(constructs_of(case["tree"], case.get("inputs", {})))
            # These only abbreviate, so no tree has them.
            written = re.findall(r"^with\b|default: null|interval: false", case["text"])
            constructs.update(text.replace(" ", "") for text in written)
    return constructs


def covers(spectab: str, path: Path, least: float) -> bool:
    have, total, covered = judged_constructs(spectab), 0, 0
    lacking: Counter[str] = Counter()
    for row in read(path, ["rules", "constructs"]):
        rules, missing = int(row["rules"]), set(row["constructs"].split(",")) - have
        total += rules
        covered += 0 if missing else rules
        lacking.update(dict.fromkeys(missing, rules))
    others = ", ".join(f"{name} ({count})" for name, count in lacking.most_common())
    print(f"{covered} of {total} rules ({covered / total:.1%}) have only constructs of the suite; it lacks {others}")
    return 100 * covered >= least * total


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("spectab")
    parser.add_argument("examples", type=Path)
    parser.add_argument("constructs", type=Path)
    parser.add_argument("--covers", type=float, default=95, help="the least share of the rules, in percent")
    arguments = parser.parse_args()
    checks = [
        agrees(arguments.spectab, arguments.examples),
        covers(arguments.spectab, arguments.constructs, arguments.covers),
    ]
    return int(not all(checks))


sys.exit(main())
