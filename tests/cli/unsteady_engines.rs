//! Engines that die now and then, or that fail only in a batch: no false verdict, and no false pass.

use serde_json::{Value, json};

use crate::{faulty, programs, project::Project};

pub const NINE: [&str; 2] = ["--filter", "sql/and/literal/"];
pub const JSON: [&str; 2] = ["--format", "json"];

pub fn ids_with<'a>(run: &'a Value, verdict: &str) -> Vec<&'a str> {
    let listed = run["failures"].as_array().unwrap().iter().filter(|failure| failure["verdict"] == verdict);
    listed.map(|failure| failure["id"].as_str().unwrap()).collect()
}

#[test]
fn a_case_that_is_right_alone_blames_no_row() {
    let project = Project::with_answers();
    let run = project.run_faulty("wrong-type", "@4", &[NINE, JSON].concat()).exits(1).json();
    let ([group], [failure]) = (&run["groups"].as_array().unwrap()[..], &run["failures"].as_array().unwrap()[..])
    else {
        panic!("{run}")
    };
    assert!(group["title"].as_str().unwrap().starts_with("wrong type: only in a batch"));
    assert_eq!((&failure["reason"], &failure["cells"]), (&group["title"], &Value::Null));
    assert!(run["cells"].as_array().unwrap().iter().all(|cell| cell["counts"]["fail"] == 0));

    let rerun = shlex::split(group["rerun"].as_str().unwrap()).unwrap();
    let again = project.run(&rerun[1..].iter().map(String::as_str).collect::<Vec<_>>()).exits(1);
    assert!(!again.prints("right when asked alone").stdout.contains(" row"));
}

#[test]
fn a_nested_case_that_is_right_alone_is_not_reduced_to_a_row() {
    let project = Project::with_spec("sql");
    let terms = "['NOT (TRUE AND TRUE)', 'NOT (TRUE AND FALSE)']";
    project
        .write("spec-tables/sql/suite.yaml", format!("suite: {{core: [{{about: x, parts: [{{terms: {terms}}}]}}]}}"));
    let answers = [("NOT (TRUE AND TRUE)", "false"), ("NOT (TRUE AND FALSE)", "true"), ("NOT TRUE", "false")];
    let answers = answers.into_iter().chain([("NOT FALSE", "true"), ("TRUE AND FALSE", "false")]);
    project.write(
        "answers",
        answers.map(|(text, value)| format!("{text}\t{}\n", faulty::value(value))).collect::<String>(),
    );
    let run = project.run_faulty("wrong-type", "@1", &[]).exits(1).prints("FAIL 1 case: wrong type: only in a batch");
    assert!(!run.stdout.contains(" row"), "{}", run.stdout);
}

#[test]
fn an_engine_that_dies_now_and_then_fails_the_run() {
    let project = Project::with_answers();
    for (fault, said) in [("crash", "out of cheese"), ("skip", "the adapter ended"), ("hang", "no result for 1.0 s")] {
        let run = project.run_faulty(fault, "@6", &[NINE, JSON, ["--timeout", "1"]].concat()).exits(1).json();
        assert_eq!((&run["counts"]["pass"], &run["deaths"]["count"]), (&json!(9), &json!(1)), "{fault}");
        assert!(run["deaths"]["message"].as_str().unwrap().contains(said) && run["success"] == false);
    }
    let junit = [NINE, ["--junit", "junit.xml"]].concat();
    project.run_faulty("crash", "@6", &junit).exits(1).prints("FAIL 1 time: the engine died").prints("; 1 death");
    assert!(project.read("junit.xml").contains(r#"failures="1""#));
}

#[test]
fn a_batch_that_is_too_large_is_no_death_but_a_false_start_is() {
    let project = Project::with_answers();
    project.run_faulty("two-at-a-time", "none", &NINE).exits(0).prints("ok: 9 pass").prints("two at a time");
    project.run_faulty("all-at-once", "none", &[NINE, ["--timeout", "1.5"]].concat()).exits(0).prints("ok: 9 pass");
    project.run_faulty("fails-to-start-once", "none", &NINE).exits(1).prints("not this time").prints("; 1 death");
}

#[test]
fn trouble_in_setting_up_a_reduced_case_loses_no_verdict() {
    let project = Project::with_spec("sql");
    project
        .write("spec-tables/sql/suite.yaml", "suite: {core: [{about: x, parts: [{terms: ['NOT (TRUE AND TRUE)']}]}]}");
    project.write("answers", format!("NOT (TRUE AND TRUE)\t{}\n", faulty::value("true")));
    project.run_faulty("cannot-set-up", "/reduced/", &[]).exits(1).prints("FAILED: 0 pass, 1 fail");
}

#[test]
fn an_adapter_that_cannot_set_up_gives_the_cause_and_no_verdict() {
    let project = Project::with_answers();
    for (fault, guilty, cause) in [("cannot-set-up", "/column/", "the disk is read-only"), ("crash", "sql", "cheese")] {
        let command = json!([faulty::adapter(), "answers", fault, guilty]);
        project.write("mine/engine.yaml", format!("command: {command}\ninstall: get it\nspecs: {{sql: {{}}}}\n"));
        let run = project.run(&["run", "mine"]).exits(2).complains(cause);
        assert!(run.stdout.is_empty() && !run.stderr.contains("get it"), "{run:?}");
    }
}

#[test]
fn a_version_that_the_adapter_cannot_use_is_told_from_a_missing_engine() {
    if !programs::has("python3") {
        return;
    }
    let project = Project::empty();
    ["engines/lib", "engines/polars"].iter().for_each(|folder| project.copy(folder, folder));
    project.write("engines/lib/polars.py", "import types\n__version__ = '0.1'\nexceptions = types.SimpleNamespace()\n");
    let run =
        project.run(&["run", "polars"]).exits(2).complains("cannot set up: AttributeError").complains("PolarsError");
    let listed = project.run(&["engines", "polars"]).exits(0).prints("PolarsError");
    assert!(!run.stderr.contains("pip install") && !listed.stdout.contains("pip install"));

    project.write("engines/lib/polars.py", "raise ModuleNotFoundError('No module named polars', name='polars')\n");
    let run = project.run(&["run", "polars"]).exits(2).complains("if it is not installed: pip install polars");
    assert!(run.stderr.contains("No module named polars") && !run.stderr.contains("Traceback"));
}
