#!/usr/bin/env python3
"""Holds the corrected profile of a VBA spec against recorded results of Microsoft's implementations.

The file has a header with the columns source, expression, type and value, and perhaps family and note. A run-time
error has the type `error`. A note may limit the precision of a value.

Exit status: 0 all well; 1 a row is contradicted, or too few are decided; 2 bad input.
"""

import argparse
import csv
import json
import re
import subprocess
import sys
from collections import Counter
from decimal import Decimal, InvalidOperation
from pathlib import Path
from struct import pack
from typing import Any, NoReturn

Row = dict[str, str]
Outcome = dict[str, Any]

NUMERIC = {"Byte", "Integer", "Long", "LongLong", "Single", "Double", "Currency", "Decimal", "Date"}


def refuse(problem: str) -> NoReturn:
    print(f"error: {problem}", file=sys.stderr)
    sys.exit(2)


def read(path: Path, families: list[str]) -> list[Row]:
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        refuse(f"cannot read {path}: {error}")
    rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    needed = ["source", "expression", "type", "value", *(["family"] if families else [])]
    for number, row in enumerate(rows, 1):
        if any(row.get(column) is None for column in needed):
            refuse(f"row {number} of {path} lacks one of {', '.join(needed)}")
    chosen = [row for row in rows if not families or row["family"] in families]
    if not chosen:
        refuse(f"{path} has no such rows")
    return chosen


def evaluate(spectab: str, spec: str, rows: list[Row]) -> list[Outcome]:
    command = [spectab, "eval", spec, "--profile", "corrected", "--format", "json"]
    expressions = "".join(f"{row['expression']}\n" for row in rows)
    done = subprocess.run(command, input=expressions, capture_output=True, encoding="utf-8", check=False)
    outcomes = [json.loads(line) for line in done.stdout.splitlines()]
    if len(outcomes) != len(rows):
        refuse(f"{spectab} answered {len(outcomes)} of {len(rows)} rows: {done.stderr}")
    return outcomes


def tolerance(note: str, recorded: Decimal) -> Decimal:
    """How far from the recorded value the real one may be."""
    if digits := re.search(r"(\d+) digits", note):
        return Decimal(5).scaleb(recorded.adjusted() - int(digits[1]))
    if checked := re.search(r"checked to (\S+) only", note):
        # Wine's tests take that as relative for a large number, and as absolute for a small one.
        return Decimal(checked[1]) * max(abs(recorded), Decimal(1))
    return Decimal("0.5") / 86400 if "whole seconds" in note else Decimal(0)


def same_number(row: Row, value: str) -> bool:
    try:
        recorded, said = Decimal(row["value"]), Decimal(value)
    except InvalidOperation:
        return False
    # A float has many spellings.
    code = {"Single": "f", "Double": "d", "Date": "d"}.get(row["type"])
    same_float = code is not None and pack(code, float(recorded)) == pack(code, float(said))
    return same_float or abs(said - recorded) <= tolerance(row.get("note") or "", recorded)


def fits(row: Row, outcome: Outcome) -> bool:
    if outcome["kind"] == "error":
        return (row["type"], row["value"]) == ("error", outcome["code"])
    if outcome["kind"] != "value" or outcome["type"] != row["type"]:
        return False
    return outcome["value"] == row["value"] or (row["type"] in NUMERIC and same_number(row, outcome["value"]))


def finding(row: Row, outcome: Outcome) -> str:
    if outcome["kind"] == "syntax-error":
        return "not parsed"
    if outcome["kind"] == "unspecified":
        return "unspecified"
    if not any(fits(row, option) for option in outcome.get("options", [outcome])):
        return "contradicted"
    return "among the options" if "options" in outcome else "decided"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("spectab")
    parser.add_argument("tsv", type=Path)
    parser.add_argument("--spec", default="vba", help="vba, or a spec that extends it")
    parser.add_argument("--family", action="append", default=[], help="only the rows of this family")
    parser.add_argument("--decides", type=int, default=1, help="the fewest rows that must get one outcome, theirs")
    arguments = parser.parse_args()
    rows = read(arguments.tsv, arguments.family)
    counts: Counter[str] = Counter()
    for row, outcome in zip(rows, evaluate(arguments.spectab, arguments.spec, rows), strict=True):
        found = finding(row, outcome)
        counts[found] += 1
        if found == "contradicted":
            print(f"{row['expression']}: {row['source']} has {row['type']} {row['value']}, and the oracle {outcome}")
    print(f"{len(rows)} rows: " + ", ".join(f"{count} {found}" for found, count in counts.most_common()))
    return int(counts["contradicted"] > 0 or counts["decided"] < arguments.decides)


sys.exit(main())
