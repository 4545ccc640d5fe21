"""Runs cases on an in-memory DuckDB database."""

from typing import Any

import duckdb

from protocol import Json, Refusal, serve
from sql_session import SqlSession

# The tables are tiny, and the runner already starts one adapter for each core.
connection = duckdb.connect(config={"threads": 1})


class DuckDb(SqlSession):
    def __init__(self, inputs: Json) -> None:
        super().__init__(inputs)
        try:
            for statement in ["DROP TABLE IF EXISTS t", *self.setup]:
                connection.execute(statement)
        except (duckdb.InternalException, duckdb.FatalException) as error:
            # A crash of the engine, where any other exception is trouble in setting up.
            raise SystemExit(repr(error)) from error

    def fetch(self, statement: str) -> tuple[list[str], list[tuple[Any, ...]]]:
        try:
            rows = connection.execute(statement).fetchall()
        except (duckdb.InternalException, duckdb.FatalException):
            # The database is unusable after these. As a crash, the case is isolated and the rest get a new one.
            raise
        except (duckdb.ParserException, duckdb.BinderException) as error:
            raise Refusal.invalid(error) from error
        except duckdb.Error as error:
            raise Refusal.error(type(error).__name__, error) from error
        types = (str(column[1]) for column in connection.description)
        return ["Boolean" if name == "BOOLEAN" else name for name in types], rows


serve("duckdb", duckdb.__version__, DuckDb)
