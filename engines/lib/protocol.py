"""The adapter's side of docs/protocol.md: reads cases, groups them by their inputs, and writes result lines.

Only a `Refusal` counts as the engine's answer. An exception while the inputs are loaded or a case is translated is the
adapter's trouble, and ends the run with no verdict. Any other ends the adapter with a traceback, which is a crash.
"""

import json
import os
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NoReturn, TypeVar

Json = dict[str, Any]
Query = TypeVar("Query")

TRUTH: Mapping[str, bool | None] = {"true": True, "false": False, "null": None}

# Whether the adapter has got as far as naming its engine.
greeted = False


class Unsupported(Exception):
    """The engine cannot be asked this. The argument is the reason."""


class Refusal(Exception):
    """The engine would not give a value."""

    def __init__(self, result: Json) -> None:
        super().__init__(result)
        self.result = result

    @classmethod
    def invalid(cls, message: object) -> "Refusal":
        """It rejected the expression before running it."""
        return cls({"kind": "invalid", "message": str(message)})

    @classmethod
    def error(cls, code: str, message: object) -> "Refusal":
        """It failed while running the expression."""
        return cls({"kind": "error", "code": code, "message": str(message)})

    @classmethod
    def crash(cls, error: BaseException) -> "Refusal":
        """It broke down, with an exception that is none of its ways to refuse."""
        return cls({"kind": "crash", "message": f"{type(error).__name__}: {error}"})


@dataclass(frozen=True, slots=True)
class Case:
    """A case without its inputs, which its `Session` holds."""

    id: str
    text: str
    tree: Json
    tags: Sequence[str]


class Session(ABC, Generic[Query]):
    """An engine with one set of inputs loaded. The constructor takes the inputs, and may raise `Unsupported`."""

    @abstractmethod
    def translate(self, case: Case) -> Query:
        """The case in the engine's language, or `Unsupported`."""

    def batch_size(self, query: Query) -> int:
        """How many queries like this one may share a call of `run`."""
        return 1

    @abstractmethod
    def run(self, queries: Sequence[Query]) -> list[Json]:
        """A result for each query, or a `Refusal` of them all."""

    @abstractmethod
    def snippet(self, query: Query) -> str:
        """A program that loads the inputs and shows the result, with no adapter."""


def spelled(value: object) -> str:
    """A Boolean or a null as the specs spell it. Anything else, such as 1, stays what it is."""
    return "true" if value is True else "false" if value is False else "null" if value is None else str(value)


def scalar(type_name: str, value: object) -> Json:
    return {"kind": "value", "type": type_name, "value": spelled(value)}


def recordset(type_name: str, keys: Sequence[str], records: Sequence[Sequence[str]]) -> Json:
    return {"kind": "recordset", "type": type_name, "keys": keys, "records": records}


def greet(engine: str, version: str) -> None:
    global greeted
    greeted = True
    _write([{"engine": engine, "version": version}])


def cannot_set_up(cause: str | Exception) -> NoReturn:
    """Ends the whole run with this cause, and no verdict on the engine."""
    _write([{"cannot-set-up": cause if isinstance(cause, str) else f"{type(cause).__name__}: {cause}"}])
    sys.exit(2)


def serve(engine: str, version: str, start: Callable[[Json], Session[Query]]) -> None:
    """Answers every case on stdin, with one session from `start` for each distinct set of inputs."""
    greet(engine, version)
    groups: dict[str, list[Case]] = {}
    for line in sys.stdin.buffer:
        if line.strip():
            fields = json.loads(line)
            case = Case(fields["id"], fields["text"], fields["tree"], fields.get("tags", ()))
            groups.setdefault(json.dumps(fields.get("inputs", {}), sort_keys=True), []).append(case)
    for inputs, cases in groups.items():
        try:
            session = start(json.loads(inputs))
        except Unsupported as reason:
            _write([_unsupported(case, reason) for case in cases])
        except Exception as error:
            cannot_set_up(error)
        else:
            for results in _answer(session, cases):
                _write(results)


def _answer(session: Session[Query], cases: Sequence[Case]) -> Iterator[list[Json]]:
    by_size: dict[int, list[tuple[Case, Query]]] = {}
    for case in cases:
        try:
            query = session.translate(case)
        except Unsupported as reason:
            yield [_unsupported(case, reason)]
        except Exception as error:
            cannot_set_up(f"{case.id} cannot be translated: {type(error).__name__}: {error}")
        else:
            by_size.setdefault(session.batch_size(query), []).append((case, query))
    for size, asked in by_size.items():
        for at in range(0, len(asked), size):
            yield from _run(session, asked[at : at + size])


def _run(session: Session[Query], batch: Sequence[tuple[Case, Query]]) -> Iterator[list[Json]]:
    try:
        results = session.run([query for _, query in batch])
    except Refusal as refusal:
        if len(batch) > 1:
            # The engine does not say which query it refused, so each half is asked again.
            yield from _run(session, batch[: len(batch) // 2])
            yield from _run(session, batch[len(batch) // 2 :])
            return
        results = [refusal.result]
    lines = [{"id": case.id, **result} for (case, _), result in zip(batch, results, strict=True)]
    if os.environ.get("SPECTAB_SNIPPETS") == "1":
        for line, (_, query) in zip(lines, batch, strict=True):
            line["snippet"] = session.snippet(query)
    yield lines


def _unsupported(case: Case, reason: Unsupported) -> Json:
    return {"id": case.id, "kind": "unsupported", "reason": str(reason)}


def _write(results: Sequence[Json]) -> None:
    sys.stdout.write("".join(json.dumps(result, separators=(",", ":")) + "\n" for result in results))
    sys.stdout.flush()
