"""Runs cases on the dpm-xl package: `diagnose` checks the text, and `evaluate_rule` evaluates what it accepts.

The engine has one class for all numbers, and a null has no type. Such a result names every type that it may be of.
"""

import os
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Any

import dpmxl

from protocol import TRUTH, Case, Json, Refusal, Session, Unsupported, recordset, scalar, serve, spelled
from report_table import Fact, ReportTable, report_tables

# Every result of the spec dpm-xl is a rule's verdict. Other specs also ask for amounts, which no rule may yield.
ONLY_RULES = os.environ.get("SPECTAB_SPEC") == "dpm-xl"


def number(fact: Fact) -> str:
    return f"Number.of({fact.value!r}{'' if fact.decimals is None else f', {fact.decimals}'})"


# For each type that the engine has, the Python source of a value.
VALUES: Mapping[str, Callable[[Fact], str]] = {
    "Boolean": lambda fact: repr(TRUTH[fact.value]),
    "String": lambda fact: repr(fact.value),
    "Number": number,
    "Integer": number,
    "Date": lambda fact: f"date.fromisoformat({fact.value!r})",
    "Item": lambda fact: f"Item.parse({fact.value!r})",
}
TYPES: Mapping[type, str] = {bool: "Boolean", str: "String", date: "Date", dpmxl.Item: "Item", dpmxl.Number: "numeric"}
ERRORS = {"division by zero": "division-by-zero"}


def setup(tables: Sequence[ReportTable]) -> str:
    """Statements that build the report. They are both run and shown in the snippet."""
    lines = ["from dpmxl import *", "layouts, facts = {}, {}"]
    if any("Date" in table.types.values() for table in tables):
        lines.insert(0, "from datetime import date")
    for table in tables:
        if lacking := sorted(set(table.types.values()) - set(VALUES)):
            raise Unsupported(f"The engine has no type {lacking[0]}.")
        types = {(*position, None): name.lower() for position, name in table.types.items()}
        lines.append(
            f"layouts[{table.code!r}] = TableLayout({table.code!r}, rows={table.rows}, columns={table.columns}, "
            f"open_keys={table.open_keys}, data_types={types})"
        )
        for fact in table.facts:
            value = "None" if fact.value == "null" else VALUES[fact.type](fact)
            lines.append(f"facts[{(table.code, *fact.position, None, fact.open_keys)}] = {value}")
    return "\n".join([*lines, "report = MemoryProvider(layouts.values(), facts)"])


def error(message: str) -> Refusal:
    return Refusal.error(ERRORS.get(message, "error"), message)


def type_of(values: Sequence[Any]) -> str:
    """As much as the values tell. A tolerance of 0 is both a point and an interval."""
    names = {TYPES[type(value)] for value in values if value is not None}
    if len(names) > 1:
        # No spec has such a type, as no recordset may.
        return f"a mixture of {' and '.join(sorted(names))}"
    if any(isinstance(value, dpmxl.Number) and value.tolerance for value in values):
        return "intervals"
    return names.pop() if names else "Boolean" if ONLY_RULES else "any"


def text_of(value: Any) -> str:
    if isinstance(value, dpmxl.Number):
        return f"{value.value:f}±{value.tolerance:f}" if value.tolerance else f"{value.value:f}"
    if isinstance(value, dpmxl.Item):
        # The engine drops this prefix from a category when it reads one.
        return f"eba_{value}"
    return spelled(value)


class DpmXl(Session[str]):
    def __init__(self, inputs: Json) -> None:
        self.setup = setup(report_tables(inputs))
        names: dict[str, Any] = {}
        exec(self.setup, names)
        self.layouts, self.report = names["layouts"], names["report"]

    def translate(self, case: Case) -> str:
        return case.text

    def run(self, queries: Sequence[str]) -> list[Json]:
        (text,) = queries
        problems = [found.message for found in dpmxl.diagnose(text, self.layouts.get) if found.severity == "error"]
        if problems:
            raise Refusal.invalid("; ".join(problems))
        result = dpmxl.evaluate_rule(text, self.report, trace=False)
        if result.status == "unsupported":
            return [{"kind": "unsupported", "reason": result.message}]
        # An error that comes with an evaluation says only that the result is not Boolean.
        if result.status == "error" and (ONLY_RULES or result.evaluation is None):
            raise error(result.message)
        keys, records = result.evaluation.result.keys, result.evaluation.result.records
        values = [record.value for record in records.values()]
        for value in values:
            if isinstance(value, dpmxl.evaluator._Failed):
                raise error(value.message)
        if not keys and len(values) == 1:
            return [scalar(type_of(values), text_of(values[0]))]
        listed = [[*map(spelled, codes), text_of(record.value)] for codes, record in records.items()]
        return [recordset(type_of(values), keys, listed)]

    def snippet(self, query: str) -> str:
        if ONLY_RULES:
            result = "evaluate_rule(rule, report)"
            shown = "result.message, [(o.key, o.passed) for o in result.outcomes]"
        else:
            result = "Evaluator(report).run(parse(rule)).result"
            shown = "{key: record.value for key, record in result.records.items()}"
        return f"{self.setup}\nrule = {query!r}\nresult = {result}\nprint(diagnose(rule, layouts.get), {shown})"


serve("dpm-xl", dpmxl.__version__, DpmXl)
