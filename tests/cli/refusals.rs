//! A table says whether what it finds invalid must be refused before it runs.

use serde_json::{Value, json};

use crate::project::Project;

const SPEC: &str = "
source: {document: Test, version: '1'}
types:
  Bit: {values: [lo, hi]}
tables:
  early: {section: '1', operands: [Bit], rows: [[lo, lo], [hi, invalid]]}
  late: {section: '2', operands: [Bit], refusal: at any time, rows: [[lo, lo], [hi, invalid]]}
  both: {section: '3', operands: [Bit, Bit], rows: [[any, any, lo]]}
operators:
  early: {syntax: early(_), truth: early}
  late: {syntax: late(_), truth: late}
  both: {syntax: _ & _, truth: both}
suite:
  core: [{about: x, parts: [{terms: [early(hi), late(hi), late(lo), late(hi) & lo, late(hi) & early(hi)]}]}]
";

fn project() -> Project {
    let project = Project::empty();
    project.write("spec-tables/bits/spec.yaml", SPEC);
    project
}

/// Gives every case of the spec this answer, and returns the texts of those that fail.
fn failing(project: &Project, spec: &str, answer: &Value) -> Vec<String> {
    let run = project.scored(spec, "core", |_| answer.clone());
    let failures =
        run["failures"].as_array().unwrap().iter().filter(|failure| failure["expected"]["kind"] == "invalid");
    failures.map(|failure| failure["text"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn an_error_passes_only_where_every_refusal_may_be_late() {
    let (project, error) = (project(), json!({"kind": "error", "code": "7"}));
    assert_eq!(failing(&project, "bits", &error), ["early(hi)", "late(hi) & early(hi)"]);
    assert_eq!(failing(&project, "bits", &json!({"kind": "invalid"})), [""; 0]);
    assert_eq!(failing(&project, "bits", &json!({"kind": "value", "type": "Bit", "value": "lo"})).len(), 4);
    assert_eq!(failing(&project, "dpm-xl", &error), [""; 0]);
    assert_eq!(failing(&project, "vba", &error).len(), 261);
}

#[test]
fn the_time_of_a_refusal_is_explained_and_compared() {
    let project = project();
    project.run(&["eval", "bits", "late(hi)", "--explain"]).exits(0).prints("invalid, or any run-time error\n");
    project.write("old/bits/spec.yaml", SPEC.replace("refusal: at any time, ", ""));
    let diff = project.run(&["diff", "old", "spec-tables"]).exits(1).prints("refusal by late");
    diff.prints("invalid -> invalid, or any run-time error").prints("2 changed");
    project.edit("spec-tables/bits/spec.yaml", "at any time", "at any tme");
    project.run(&["check"]).exits(1).prints("did you mean `at any time`");
}

#[test]
fn a_type_checker_must_refuse_wrong_types_and_may_leave_shapes_to_an_evaluator() {
    let project = Project::empty();
    let command = json!([crate::faulty::adapter(), "answers", "none", "none"]);
    project.write("mine/engine.yaml", format!("command: {command}\nspecs: {{dpm-xl: {{checks: types}}}}\n"));
    project.write("answers", "filter(true, true)\t{\"kind\":\"valid\"}\nnot(1)\t{\"kind\":\"valid\"}\n");
    let run = project.run(&["run", "mine", "--format", "json"]).exits(1).json();
    assert_eq!((&run["counts"]["fail"], &run["failures"][0]["text"]), (&json!(1), &json!("not(1)")));
    assert_eq!(run["unspecified"][0]["text"], "filter(true, true)");
}
