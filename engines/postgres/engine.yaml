format: 1
title: PostgreSQL
install: pip install 'psycopg[binary]', and name a server in PGHOST and libpq's other variables
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
batch: 10000
specs:
  sql:
    unsupported:
      - {tag: sliced, reason: A SQL table cannot be sliced.}
  sql-predicates: {}
