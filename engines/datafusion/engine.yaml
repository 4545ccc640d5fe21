format: 1
title: Apache DataFusion
install: pip install datafusion
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
batch: 10000
specs:
  sql:
    unsupported:
      - {tag: sliced, reason: A SQL table cannot be sliced.}
  sql-predicates:
    unsupported:
      - {storage: ascending, reason: DataFusion has no indexes.}
      - {storage: descending, reason: DataFusion has no indexes.}
      - {storage: two-columns, reason: DataFusion has no indexes.}
