format: 1
title: MariaDB
install: pip install pymysql, and name a server in MARIADB_SOCKET or MARIADB_HOST, and MARIADB_DATABASE
command: [python3, "{dir}/../lib/launch.py", "{dir}/adapter.py"]
batch: 10000
specs:
  sql:
    unsupported:
      - {operator: is-distinct, reason: "MariaDB has no IS DISTINCT FROM, only <=> for its opposite."}
      - {operator: is-not-distinct, tag: precedence, reason: "The adapter writes <=>, which has a precedence of its own."}
      - {tag: sliced, reason: A SQL table cannot be sliced.}
  sql-predicates:
    unsupported:
      - {operator: is-distinct, reason: "MariaDB has no IS DISTINCT FROM, only <=> for its opposite."}
      - {operator: is-not-distinct, tag: precedence, reason: "The adapter writes <=>, which has a precedence of its own."}
      - {operator: bool-and, reason: "MariaDB has no bool_and and bool_or."}
      - {operator: bool-or, reason: "MariaDB has no bool_and and bool_or."}
