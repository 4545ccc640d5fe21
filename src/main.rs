//! The `spectab` command.

/// Templates and batches of cases are many small allocations, which one thread makes and another frees.
#[cfg(unix)]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    spectab::cli::main()
}
