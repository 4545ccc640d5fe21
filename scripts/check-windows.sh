#!/usr/bin/env bash
# Type-checks the Windows build. Nothing is linked or run. Its standard library comes from rustup if that has the
# target installed, and otherwise from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."
target=x86_64-pc-windows-msvc
version=$(rustc --version | cut -d' ' -f2)
library=${XDG_CACHE_HOME:-$HOME/.cache}/spectab-windows-$version

if [ ! -d "$(rustc --print target-libdir --target $target)" ]; then
    if [ ! -d "$library/lib/rustlib/$target" ]; then
        if ! command -v micromamba >/dev/null; then
            echo "SKIPPED: this needs micromamba, or \`rustup target add $target\`"
            [ "${CI:-}" != true ]
            exit
        fi
        micromamba create --yes --quiet --prefix "$library" --channel conda-forge --no-deps "rust-std-$target=$version"
    fi
    export CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS="--sysroot $library"
fi

# With these, SQLite's C is not compiled, which would need a compiler for Windows.
mkdir -p target/no-sqlite
export LIBSQLITE3_SYS_USE_PKG_CONFIG=1 SQLITE3_LIB_DIR=$PWD/target/no-sqlite SQLITE3_INCLUDE_DIR=$PWD/target/no-sqlite
cargo clippy --locked --target $target -- -D warnings
