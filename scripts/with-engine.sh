#!/usr/bin/env bash
# Runs a command with the python3 of an engine, as scripts/install-engines.sh installed it, first on PATH.
# Any other name, such as `shared`, gets the environment that most engines share with pytest, ruff and mypy.
# For postgres it also starts a throw-away server on a private socket, and points the PG* variables at it.
set -euo pipefail

if [ $# -lt 2 ]; then
    echo "usage: $0 ENGINE COMMAND [ARGUMENT...]" >&2
    exit 2
fi
engine=$1
shift
engines=${SPECTAB_ENGINES:-${XDG_CACHE_HOME:-$HOME/.cache}/spectab-engines}

case $engine in
dpm-xl | dpmcore | array-api) environment=$engine ;;
vtlengine | vtlengine-duckdb) environment=vtlengine ;;
*) environment=shared ;;
esac
if [ -x "$engines/$environment/bin/python3" ]; then
    export PATH=$engines/$environment/bin:$PATH
else
    echo "note: $engines/$environment is missing, so PATH is unchanged; scripts/install-engines.sh makes it" >&2
fi
[ "$engine" = postgres ] || exec "$@"

# No setting of the caller's may lead to another server.
unset "${!PG@}"
programs=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
if [ ! -x "$programs/initdb" ]; then
    echo "note: Debian's postgresql package is missing, so no server was started" >&2
    exec "$@"
fi

# PostgreSQL refuses to run as root.
as_owner() (
    cd "$folder"
    if [ "$(id -u)" = 0 ]; then setpriv --reuid postgres --regid postgres --init-groups "$@"; else "$@"; fi
)

stop() {
    if [ -f "$folder/data/postmaster.pid" ]; then
        as_owner "$programs/pg_ctl" stop --silent --pgdata data --mode immediate || true
    fi
    rm -rf "$folder"
}

# Not under $TMPDIR: a socket's path is limited to about 100 bytes, and the postgres user has to reach it.
folder=$(mktemp -d /tmp/spectab-postgres.XXXXXX)
trap stop EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP
[ "$(id -u)" != 0 ] || chown postgres "$folder"

# Only its owner can enter the folder, so the socket in it needs no password.
if ! {
    as_owner "$programs/initdb" --pgdata data --username spectab --auth trust --no-locale --encoding UTF8 --no-sync &&
        as_owner "$programs/pg_ctl" start --wait --pgdata data \
            --options "-c listen_addresses= -c unix_socket_directories=$folder -c port=5432 -c fsync=off"
} >"$folder/log" 2>&1; then
    cat "$folder/log" >&2
    echo "error: the throw-away PostgreSQL server did not start" >&2
    exit 2
fi

PGHOST=$folder PGPORT=5432 PGUSER=spectab PGDATABASE=postgres "$@"
