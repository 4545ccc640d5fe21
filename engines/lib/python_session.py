"""Cases as Python source for a data frame library. What runs is what the snippet shows."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

from flat_table import FlatTable, Select, split_filter
from protocol import Case, Json, Refusal, Session, Unsupported

# For a library that overloads Python's own operators.
INFIX = {
    "and": "({} & {})",
    "or": "({} | {})",
    "xor": "({} ^ {})",
    "eq": "({} == {})",
    "ne": "({} != {})",
    "lt": "({} < {})",
    "le": "({} <= {})",
    "gt": "({} > {})",
    "ge": "({} >= {})",
}


class PythonSession(Session[Select]):
    """A subclass writes the source and reads the library's result."""

    # What the library raises for an expression that it cannot evaluate.
    errors: tuple[type[BaseException], ...]
    # What it raises when it breaks down, and can go on.
    panics: tuple[type[BaseException], ...] = ()

    def __init__(self, inputs: Json) -> None:
        self.table = FlatTable(inputs)
        self.names: dict[str, Any] = {}
        exec(self.setup(), self.names)

    @abstractmethod
    def setup(self) -> str:
        """Statements that import the library and put the table in `t`."""

    @abstractmethod
    def expression(self, node: Json) -> str:
        """A tree as the library's users would write it."""

    @abstractmethod
    def call(self, queries: Sequence[Select]) -> str:
        """One expression that evaluates the queries."""

    @abstractmethod
    def read(self, answer: Any) -> list[Json]:
        """The results in what that expression gave."""

    def translate(self, case: Case) -> Select:
        if "precedence" in case.tags:
            raise Unsupported("The adapter would write the parentheses.")
        value, condition = split_filter(case.tree)
        return Select(self.expression(value), None if condition is None else self.expression(condition))

    def run(self, queries: Sequence[Select]) -> list[Json]:
        code = compile(self.call(queries), "<case>", "eval")
        try:
            answer = eval(code, self.names)
        except self.panics as error:
            raise Refusal.crash(error) from error
        except self.errors as error:
            raise Refusal.error(type(error).__name__, error) from error
        return self.read(answer)

    def snippet(self, query: Select) -> str:
        return f"{self.setup()}\nprint({self.call([query])})"
