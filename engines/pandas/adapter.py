"""Runs cases on pandas Series of the nullable `boolean` type, with True, False and pd.NA for the literals."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from flat_table import ROW, Select, literal, pattern
from protocol import Json, scalar, serve
from python_session import INFIX, PythonSession

OPERATORS = {
    **INFIX,
    "not": "(~{})",
    # isna gives NumPy's bool, which cannot hold the null that a later operator may put in it.
    "isnull": "{}.isna().astype('boolean')",
    "nvl": "{}.fillna({})",
    "if-else": "{1}.where({0}, {2})",
}
# The operands that pandas wants as a Series; the others may be scalars.
SERIES_OPERANDS = {"not": [0], "isnull": [0], "nvl": [0], "if-else": [0, 1]}


def is_scalar(node: Json) -> bool:
    """Whether `expression` gives a scalar: a literal does, and so does pd.NA's own operator beside a scalar."""
    if "op" not in node:
        return "var" not in node
    has_na = any(operand.get("value") == "null" for operand in node["args"])
    return node["op"] in INFIX and has_na and all(map(is_scalar, node["args"]))


class Pandas(PythonSession):
    errors = (TypeError, ValueError, NotImplementedError)

    def setup(self) -> str:
        columns = self.table.padded()
        numbers = columns.pop(ROW) if self.table.columns else [1]
        held = columns if self.table.columns else {}
        sliced = f".iloc[{self.table.offset}:]" if self.table.offset else ""
        return f"import pandas as pd\nt = pd.DataFrame({held}, index={numbers}, dtype='boolean'){sliced}"

    def expression(self, node: Json) -> str:
        if "var" in node:
            return f"t[{node['var']!r}]"
        if "op" not in node:
            value = literal(node)
            return "pd.NA" if value is None else str(value)
        written, operands = pattern(OPERATORS, node), [self.expression(operand) for operand in node["args"]]
        # Python, not pandas, would evaluate True & False, so there the left operand becomes a constant Series.
        python_would_answer = all(map(is_scalar, node["args"])) and not is_scalar(node)
        for at in SERIES_OPERANDS.get(node["op"], [0] if python_would_answer else []):
            if is_scalar(node["args"][at]):
                operands[at] = f"pd.Series({operands[at]}, t.index, 'boolean')"
        return written.format(*operands)

    def call(self, queries: Sequence[Select]) -> str:
        (query,) = queries
        return query.value if query.condition is None else f"{query.value}[{query.condition}]"

    def read(self, answer: Any) -> list[Json]:
        if not isinstance(answer, pd.Series):
            # pd.NA has no type of its own: it is the null of `boolean` as of every nullable type.
            if answer is pd.NA:
                return [scalar("Boolean", None)]
            return [scalar("Boolean" if isinstance(answer, bool) else type(answer).__name__, answer)]
        values = [None if value is pd.NA else value for value in answer.tolist()]
        held = str(answer.dtype)
        return [self.table.result("Boolean" if held in ("boolean", "bool") else held, answer.index.tolist(), values)]


serve("pandas", pd.__version__, Pandas)
