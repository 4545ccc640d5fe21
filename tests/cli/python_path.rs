//! What an adapter in Python can import. Each here gives what it has imported as the engine's version.

use crate::{
    programs,
    project::{Output, Project},
};

/// An engine in a folder that is not under `engines/`.
fn project(env: &str, version: &str) -> Project {
    let project = Project::empty();
    project.write("ci/own/engine.yaml", format!("command: [python3, '{{dir}}/adapter.py']\nspecs: {{sql: }}\n{env}"));
    project.write("ci/own/adapter.py", format!("import protocol\nprotocol.greet('own', {version})"));
    project
}

fn listed(project: &Project, path: &str) -> Output {
    let mut command = project.command(&["engines", "ci/own"]);
    command.env("PYTHONPATH", path).env_remove("PYTHONDONTWRITEBYTECODE");
    Output::of(command.output().unwrap()).exits(0)
}

fn protocol_called(name: &str) -> String {
    format!("def greet(*_): print('{{\"version\": \"{name}\"}}')")
}

#[test]
fn any_adapter_can_import_the_shared_driver_beside_the_users_own_modules() {
    if !programs::has("python3") {
        return;
    }
    let project = project("", "__import__('sql_session').SqlSession.__name__ + __import__('mine').WORDS");
    project.write("modules/mine.py", "WORDS = ' and mine'");
    listed(&project, "modules").prints("SqlSession and mine");
    assert!(!project.path("modules/__pycache__").exists());
}

#[test]
fn the_users_path_goes_first_and_an_empty_one_adds_no_folder() {
    if !programs::has("python3") {
        return;
    }
    let project = project("", "'the shipped module'");
    project.write("protocol.py", protocol_called("the current folder"));
    project.write("modules/protocol.py", protocol_called("the path"));
    listed(&project, "modules").prints("the path");
    listed(&project, "").prints("the shipped module");
}

#[test]
fn an_engine_files_own_variables_win() {
    if !programs::has("python3") {
        return;
    }
    let project = project(r#"env: {PYTHONPATH: "{dir}/../lib", PYTHONDONTWRITEBYTECODE: "1"}"#, "'the shipped module'");
    project.write("ci/lib/protocol.py", protocol_called("the copy"));
    project.write("modules/protocol.py", protocol_called("the path"));
    listed(&project, "modules").prints("the copy");
    assert!(!project.path("ci/lib/__pycache__").exists());

    project.edit("ci/own/engine.yaml", r#""1""#, r#""""#);
    listed(&project, "modules").prints("the copy");
    assert!(project.path("ci/lib/__pycache__").exists());
}
