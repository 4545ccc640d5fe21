#!/usr/bin/env bash
# Checks the specs in examples/, and runs the array API's on numpy and array-api-strict: `run-examples.sh SPECTAB`.
# A missing library is a skip, or a failure when CI=true. scripts/install-engines.sh installs both.
set -euo pipefail
spectab=$(realpath "$(command -v "${1:?usage: $0 SPECTAB}")")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PYTHONDONTWRITEBYTECODE=1

with_libraries() {
    scripts/with-engine.sh array-api "$@"
}

run_pytest() {
    PYTHONPATH=examples/array-api:tests/standalone with_libraries python3 -m pytest -q --tb=no -p no:cacheprovider \
        -p array_api_plugin "$scratch/array-api/test_array_api_core.py" | tail -n 1
}

"$spectab" check --tables examples
"$spectab" mutate array-api --tables examples
"$spectab" generate array-api --tables examples --out "$scratch"

for library in numpy array_api_strict; do
    if ! with_libraries python3 -c "import $library, pytest"; then
        [ "${CI:-}" != true ] || { echo "FAILED: $library is missing" && exit 1; }
        echo "SKIPPED: $library is missing"
        continue
    fi
    # The standard has the same rules for arrays without dimensions.
    for dimensions in 1 0; do
        known=examples/array-api/known-failures/$library-${dimensions}d.yaml
        options=(--level full --jobs 2)
        [ ! -f "$known" ] || options+=(--known-failures "$known")
        with_libraries "$spectab" run --spec array-api --tables examples "${options[@]}" \
            --command "python3 examples/array-api/adapter.py $library $dimensions"
    done
    ARRAY_LIBRARY=$library run_pytest
    if ARRAY_LIBRARY=$library NEVER_WIDENS=1 run_pytest >"$scratch/wrong" || ! grep -q ' failed, ' "$scratch/wrong"; then
        echo "FAILED: the pytest file does not fail an engine that never widens"
        exit 1
    fi
done
