"""Gives the array API example's pytest file an engine: the library that ARRAY_LIBRARY names, or a wrong one."""

import importlib
import os

import pytest
from adapter import evaluate


@pytest.fixture
def spectab_evaluate():
    library = importlib.import_module(os.environ["ARRAY_LIBRARY"])

    def answer(text, inputs):
        result = evaluate(library, text, inputs)
        if "NEVER_WIDENS" in os.environ and result["kind"] == "valid":
            result["type"] = inputs["a"]["type"]
        return result

    return answer
