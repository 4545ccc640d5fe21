"""The report tables that DPM-XL selections such as {tA, c0010} read, worked out from a case's inputs."""

import re
from dataclasses import dataclass, field

from protocol import Json, Unsupported

SELECTION = re.compile(r"\{t(?P<table>[\w.]+)(?:, r(?P<row>[\w-]+))?, c(?P<column>[\w-]+)\}")

# A row, unless the table has none, and a column.
Position = tuple[str | None, str]


@dataclass(frozen=True)
class Fact:
    """What is reported for one cell."""

    position: Position
    open_keys: tuple[tuple[str, str], ...]
    type: str
    value: str
    decimals: int | None


@dataclass
class ReportTable:
    """A table that is closed (it has `rows`), open (it has `open_keys`) or both."""

    code: str
    open_keys: tuple[str, ...]
    # Of every cell, reported or not.
    types: dict[Position, str] = field(default_factory=dict)
    facts: list[Fact] = field(default_factory=list)

    @property
    def rows(self) -> tuple[str, ...]:
        return tuple(sorted({row for row, _ in self.types if row is not None}))

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(sorted({column for _, column in self.types}))


def report_tables(inputs: Json) -> list[ReportTable]:
    """One table for each code, with the cells of all the inputs that select from it."""
    tables: dict[str, ReportTable] = {}
    for held in inputs.values():
        selection = SELECTION.fullmatch(held.get("written", ""))
        if selection is None or "s" in held.get("keys", ()):
            raise Unsupported("Only a selection of rows and columns of a table can be an input.")
        if held.get("attributes"):
            raise Unsupported("The engine's tables have no attributes.")
        if held.get("offset"):
            raise Unsupported("The engine's tables cannot be sliced.")
        open_keys = tuple(key for key in held.get("keys", ()) if key not in ("r", "c"))
        table = tables.setdefault(selection["table"], ReportTable(selection["table"], open_keys))
        _add(table, held, (selection["row"], selection["column"]))
    return list(tables.values())


def _add(table: ReportTable, held: Json, selected: Position) -> None:
    """Where the input has no key r or c, its cells are in the selected row or column."""
    names, records = (held["keys"], held["records"]) if held["kind"] == "recordset" else ([], [[held["value"]]])
    for key, axis in (("r", "rows"), ("c", "columns")):
        if key in names and len({record[names.index(key)] for record in records}) < 2:
            raise Unsupported(f"A selection of fewer than two {axis} has no key {key}.")
    if not records:
        table.types[selected] = held["type"]
    for *codes, value in records:
        keys = dict(zip(names, codes, strict=True))
        position = keys.pop("r", selected[0]), keys.pop("c", selected[1])
        table.types[position] = held["type"]
        if not (value == "null" and held.get("unreported")):
            table.facts.append(Fact(position, tuple(keys.items()), held["type"], value, held.get("decimals")))
