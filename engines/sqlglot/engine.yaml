format: 1
title: SQLGlot
note: Its optimiser. DuckDB runs the optimised SQL, with its own optimiser off.
install: pip install sqlglot duckdb
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
batch: 5000
specs:
  sql:
    unsupported:
      - {tag: sliced, reason: A SQL table cannot be sliced.}
  sql-predicates:
    unsupported:
      - {storage: ascending, reason: The optimiser's schema has no indexes.}
      - {storage: descending, reason: The optimiser's schema has no indexes.}
      - {storage: two-columns, reason: The optimiser's schema has no indexes.}
