"""Has dpmcore parse and type-check cases.

Its public service looks tables up in a DPM database. The adapter hands the analyser the same facts directly.
"""

from collections.abc import Sequence
from importlib.metadata import version
from typing import Any

from dpmcore.dpm_xl.utils.operands_mapping import LabelHandler
from dpmcore.errors import SemanticError, SyntaxError_

from protocol import Case, Json, Refusal, Session, Unsupported, serve
from report_table import ReportTable

DATABASE_TYPES = {"Boolean": "b", "String": "s", "Number": "r", "Integer": "i", "Date": "d", "Item": "e"}

# Source, because it is both run and shown in the snippet.
CHECKER = """\
import pandas as pd
from dpmcore.dpm_xl.ast.operands import extract_data_types
from dpmcore.dpm_xl.ast.template import ASTTemplate
from dpmcore.dpm_xl.semantic_analyzer import InputAnalyzer
from dpmcore.dpm_xl.utils.operands_mapping import generate_new_label, set_operand_label
from dpmcore.services.syntax import SyntaxService

data = pd.DataFrame({cells}, columns=["table_code", "row_code", "column_code", "sheet_code", "data_type"])
keys = {{table: pd.DataFrame({{"property_code": names, "data_type": "s"}}) for table, names in {keys}.items()}}

class Selections(ASTTemplate):  # what OperandsChecking does with a database
    def visit_VarID(self, node):
        node.label = generate_new_label()
        set_operand_label(node.label, node)
        extract_data_types(node, data[data.table_code == node.table].data_type)

def check(text):
    tree = SyntaxService().parse(text)
    Selections().visit(tree)
    analyzer = InputAnalyzer(text)
    analyzer.data, analyzer.key_components = data, keys
    result = analyzer.visit(tree)
    return result.get_fact_component().type if hasattr(result, "structure") else result.type
"""


class DpmCore(Session[str]):
    def __init__(self, inputs: Json) -> None:
        tables = [ReportTable.of(held) for held in inputs.values()]
        for table in tables:
            if table.type not in DATABASE_TYPES:
                raise Unsupported(f"No cell of a DPM database has the type {table.type}.")
        cells = [
            (table.code, row, table.column, None, DATABASE_TYPES[table.type])
            for table in tables
            for row in table.rows or [None]
        ]
        self.setup = CHECKER.format(cells=cells, keys={table.code: list(table.open_keys) for table in tables})
        names: dict[str, Any] = {}
        exec(self.setup, names)
        self.check = names["check"]

    def translate(self, case: Case) -> str:
        return case.text

    def run(self, queries: Sequence[str]) -> list[Json]:
        (text,) = queries
        # The labels of all earlier expressions would pile up, and be substituted into this one's message.
        LabelHandler.reset_instance()
        try:
            return [{"kind": "valid", "type": str(self.check(text))}]
        except (SemanticError, SyntaxError_) as error:
            raise Refusal.invalid(error) from error
        except KeyError as error:
            raise Refusal.crash(error) from error

    def snippet(self, query: str) -> str:
        return f"{self.setup}\nprint(check({query!r}))"


serve("dpmcore", version("dpmcore"), DpmCore)
