"""A pytest plugin that supplies the one function of the generated DPM-XL suite, with the dpm-xl package.

It borrows that engine's adapter, so that there is one translation of cases to keep right.
"""

import runpy
from collections.abc import Callable
from pathlib import Path
from unittest.mock import patch

import pytest

from protocol import Case, Json, Refusal, Unsupported

ADAPTER = Path(__file__).parents[2] / "engines" / "dpm-xl" / "adapter.py"


@pytest.fixture(scope="session")
def spectab_evaluate() -> Callable[[str, Json], Json]:
    with patch("protocol.serve") as serve, patch.dict("os.environ", SPECTAB_SPEC="dpm-xl"):
        runpy.run_path(str(ADAPTER))
    _, _, start = serve.call_args.args

    def evaluate(text: str, inputs: Json) -> Json:
        try:
            session = start(inputs)
            return session.run([session.translate(Case("", text, {}, ()))])[0]
        except Refusal as refusal:
            return refusal.result
        except Unsupported as reason:
            return {"kind": "unsupported", "reason": str(reason)}

    return evaluate
