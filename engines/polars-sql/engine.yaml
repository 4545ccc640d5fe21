format: 1
title: Polars SQL
install: pip install polars
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
env: {POLARS_MAX_THREADS: "1"}
batch: 10000
specs:
  sql:
    unsupported:
      - {operator: is-unknown, reason: "Polars says that IS [NOT] UNKNOWN is not supported."}
      - {operator: is-not-unknown, reason: "Polars says that IS [NOT] UNKNOWN is not supported."}
      - {tag: sliced, reason: A SQL table cannot be sliced.}
  sql-predicates:
    unsupported:
      - {operator: is-unknown, reason: "Polars says that IS [NOT] UNKNOWN is not supported."}
      - {operator: is-not-unknown, reason: "Polars says that IS [NOT] UNKNOWN is not supported."}
      - {storage: not-null, reason: A data frame has no NOT NULL.}
      - {storage: ascending, reason: A data frame has no indexes.}
      - {storage: descending, reason: A data frame has no indexes.}
      - {storage: two-columns, reason: A data frame has no indexes.}
