# Every key of an engine file, around the example adapter.
format: 1
title: Python's SQLite
note: Asked about few cases.
install: get Python
command: [python3, "{dir}/../../adapter.py"]
env: {PYTHONDONTWRITEBYTECODE: "1"}
batch: 500
timeout: 60
specs:
  sql:
    template: lines.tera
    checks: values
    unsupported:
      - {tag: sliced, reason: No slices.}
      - {operator: coalesce, reason: No COALESCE.}
      - {id: "sql/case*/", expects: recordset, reason: No CASE on columns.}
  dpm-xl:
    dialect: sql
    checks: types
    unsupported:
      - {expects: recordset, reason: No recordsets.}
      - {expects: invalid, reason: No refusals.}
      - {expects: unspecified, reason: No guesses.}
      - {tag: precedence, reason: No chains.}
