#!/usr/bin/env bash
# Shows on a real server that a PostgreSQL user who may not make temporary tables gets the cause, and no verdict.
# Usage: scripts/with-engine.sh postgres scripts/check-set-up.sh SPECTAB
set -euo pipefail

psql --quiet --command 'REVOKE TEMPORARY ON DATABASE postgres FROM PUBLIC' --command 'CREATE ROLE guest LOGIN'
status=0
said=$(PGUSER=guest "$1" run postgres 2>&1) || status=$?
echo "$said"
[ $status = 2 ]
grep -q 'cannot set up: .*permission denied to create temporary tables' <<<"$said"
! grep -qE 'crash|not installed' <<<"$said"
