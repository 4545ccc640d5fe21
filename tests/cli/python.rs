//! Which Python an adapter is started with. Each here is a script that gives its own name as the engine's version.
#![cfg(unix)]

use std::{fs, os::unix::fs::PermissionsExt, process::Command};

use crate::project::{Output, Project};

fn project() -> Project {
    let project = Project::empty();
    project.write("engines/own/engine.yaml", "command: [python3]\nspecs: {sql: {}}");
    for name in ["named/python", "variable/python", "env/bin/python3", "path/python", "path/py"] {
        project.write(name, format!("#!/bin/sh\necho '{{\"format\":1,\"version\":\"{name}\"}}'"));
        fs::set_permissions(project.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    project
}

#[test]
fn an_option_goes_before_the_variable_and_that_before_the_path() {
    let project = project();
    let found = |variable: &str, options: &[&str]| {
        let mut command = project.command(&[&["engines", "own"], options].concat());
        Output::of(command.env("PATH", project.path("path")).env("SPECTAB_PYTHON", variable).output().unwrap())
    };
    found("variable/python", &["--python", "named/python"]).prints("named/python").complains("named by --python");
    found("variable/python", &[]).prints("variable/python").complains("named by SPECTAB_PYTHON");
    found("", &[]).prints("path/python").complains("the first on PATH");
    found("nowhere", &[]).complains("using the Python nowhere");
}

#[test]
fn the_python_beside_spectab_is_used_only_if_pip_put_it_there() {
    let project = project();
    // Another process copies it, or a child of this one could inherit the open file and make it too busy to start.
    let copy = project.path("env/bin/spectab");
    assert!(Command::new("cp").arg(env!("CARGO_BIN_EXE_spectab")).arg(&copy).status().unwrap().success());
    let found = || {
        let mut command = Command::new(&copy);
        command.args(["engines", "own"]).current_dir(project.path("")).env("PATH", project.path("path"));
        Output::of(command.env_remove("SPECTAB_PYTHON").output().unwrap())
    };
    found().prints("path/python");
    project.write("env/lib/python3.11/site-packages/spectab-0.1.0.dist-info/RECORD", "");
    found().prints("env/bin/python3").complains("which spectab was installed beside");
}
