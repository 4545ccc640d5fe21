//! The programs that some tests need besides Rust.

use std::{env, io::Write, process::Command, thread};

/// Whether the program is installed. If not, the test is seen to be skipped, or fails where `CI` is true.
#[track_caller]
pub fn has(program: &str) -> bool {
    if Command::new(program).arg("--version").output().is_ok_and(|output| output.status.success()) {
        return true;
    }
    // nextest shows nothing that a passing test writes.
    let seen = env::var_os("NEXTEST").is_none() && !env::var("CI").is_ok_and(|ci| ci == "true");
    assert!(seen, "this test needs {program}");
    // Not `eprintln!`, which the test runner swallows.
    let test = thread::current().name().unwrap_or("a test").to_owned();
    writeln!(std::io::stderr(), "SKIPPED {test}: {program} is missing").ok();
    false
}
