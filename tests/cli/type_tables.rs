//! A table of types alone is a spec, and every command handles its outcomes.

use serde_json::{Value, json};

use crate::project::Project;

const PATH: &str = "spec-tables/widths/spec.yaml";

/// The wider of two types, where `text` has no sum.
const WIDTHS: &str = "
types:
  narrow: {holds: opaque}
  wide: {holds: opaque}
  text: {holds: opaque}
tables:
  sum:
    section: 1
    kind: types
    operands: [any, any]
    grid:
      - ['+',    narrow,  wide,    text]
      - [narrow, narrow,  wide,    invalid]
      - [wide,   wide,    wide,    invalid]
      - [text,   invalid, invalid, invalid]
operators:
  add: {syntax: _ + _, declared: sum}
";

fn project() -> Project {
    Project::with_own("widths", WIDTHS)
}

/// The type by the rule that the table stands for. No case of this spec has an input that it does not use.
fn widest(case: &Value) -> Option<&'static str> {
    let has = |ty: &str| case["inputs"].as_object().unwrap().values().any(|input| input["type"] == ty);
    (!has("text")).then(|| if has("wide") { "wide" } else { "narrow" })
}

/// The numbers of passes, failures and unspecified cases of an engine that words each type in this way.
fn counts(level: &str, worded: impl Fn(&str) -> Value) -> [u64; 3] {
    let run = project().scored("widths", level, |case| widest(case).map_or(json!({"kind": "invalid"}), &worded));
    ["pass", "fail", "unspecified"].map(|verdict| run["counts"][verdict].as_u64().unwrap())
}

#[test]
fn every_cell_has_a_case_and_full_nests_them() {
    let project = project();
    project.run(&["check"]).exits(0).prints("0 findings");
    assert_eq!(project.cases(&["widths"]).len(), 9);
    let full = project.cases(&["widths", "--level", "full"]);
    // Four inner sums have a type, and each meets three types on either side.
    assert_eq!(full.len(), 9 + 4 * 3 * 2);
    for case in &full {
        let expected = widest(case).map_or(json!({"kind": "invalid"}), |ty| json!({"kind": "type", "type": ty}));
        assert_eq!(case["expect"], expected, "{case}");
    }
}

#[test]
fn an_engine_is_judged_on_the_type_however_it_gives_it() {
    assert_eq!(counts("full", |ty| json!({"kind": "valid", "type": ty})), [33, 0, 0]);
    assert_eq!(counts("full", |ty| json!({"kind": "value", "type": ty, "value": "7"})), [33, 0, 0]);
    assert_eq!(counts("core", |_| json!({"kind": "valid", "type": "narrow"})), [6, 3, 0]);
    assert_eq!(counts("core", |_| json!({"kind": "value", "type": "text", "value": "7"})), [5, 4, 0]);
    assert_eq!(counts("core", |_| json!({"kind": "valid"})), [5, 4, 0]);
    assert_eq!(counts("core", |_| json!({"kind": "invalid"})), [5, 4, 0]);
}

/// The adapter chooses the operands of one operator, but cannot choose the result of an inner one.
#[test]
fn a_run_time_error_fails_one_operator_and_is_open_in_a_nested_case() {
    assert_eq!(counts("full", |_| json!({"kind": "error", "code": "overflow"})), [5 + 8, 4, 16]);
}

#[test]
fn failures_show_the_types_of_the_operands() {
    let project = project();
    let run = project.scored("widths", "core", |_| json!({"kind": "valid", "type": "narrow"}));
    project.run(&["score", "widths", "results"]).exits(1).prints("b = any wide").prints("expected  type wide");
    project.write("run.json", run.to_string());
    project.run(&["report", "run.json", "--out", "page.html"]).exits(0);
    let page = project.read("page.html");
    assert!(["b = any wide", "\"type wide\"", "valid, as narrow"].iter().all(|text| page.contains(text)));
}

#[test]
fn a_changed_cell_is_noticed() {
    let project = project();
    let found = project.run(&["mutate", "widths", "--format", "json"]).exits(0).json();
    // Each cell has three other answers.
    assert_eq!(found["kinds"]["cell"], json!({"mutants": 27, "killed": 27, "declared_only": 0, "equivalent": 0}));
    project.write("old/widths/spec.yaml", project.read(PATH));
    project.edit(PATH, "[narrow, narrow, ", "[narrow, wide, ");
    project.run(&["diff", "old", "spec-tables"]).exits(1).prints("type narrow -> type wide");
}

#[test]
fn the_type_is_judged_where_a_truth_table_leaves_the_value_open() {
    let spec = "
types:
  bit: {values: [lo, hi]}
  count: {holds: integer, min: 0, max: 9}
tables:
  sum: {section: 1, kind: types, operands: [any, any], rows: [[bit, bit, bit]], otherwise: count}
  carry: {section: 2, operands: [bit, bit], rows: [[hi, hi, unspecified]], otherwise: lo}
operators:
  add: {syntax: _ + _, declared: sum, truth: carry}
";
    let project = Project::with_own("open", spec);
    project.evaluates("open", &[("lo + hi", "bit lo (declared bit)"), ("hi + hi", "type bit")]);
    let run = project.scored("open", "core", |_| json!({"kind": "value", "type": "bit", "value": "lo"}));
    let failures = run["failures"].as_array().unwrap();
    assert_eq!(failures.len(), 3);
    assert!(failures.iter().all(|failure| failure["expected"] == json!({"kind": "type", "type": "count"})));
}

#[test]
fn check_reports_what_no_case_can_judge() {
    let project = project();
    let more = "
tables:
  spare: {section: 2, kind: check, operands: [any], rows: [[any, ok]]}
  silent: {section: 3, kind: types, operands: [any], rows: [[any, unspecified]]}
operators:
  negate: {syntax: -_, declared: silent}
";
    project.write("spec-tables/widths/more.yaml", more);
    let check = project.run(&["check"]).exits(1).prints("3 findings");
    ["the table `spare`", "the table `silent`", "the operator `negate`"]
        .iter()
        .fold(check, |check, what| check.prints(&format!("no case can judge {what}")));
    project.run(&["cases", "widths"]).exits(0);
}

#[test]
fn an_operator_needs_some_step_that_gives_an_outcome() {
    let project = project();
    project.edit(PATH, ", declared: sum", "");
    project.run(&["cases", "widths"]).exits(2).complains("nothing says what `add` gives");
}

#[test]
fn a_comparison_promotes_its_operands_and_has_a_type_of_its_own() {
    let project = project();
    project.edit(PATH, "{syntax: _ + _, declared: sum}", "{syntax: _ < _, effective: sum, returns: text}");
    let types: Vec<_> = project.cases(&["widths"]).iter().filter_map(|it| it["expect"].get("type").cloned()).collect();
    assert_eq!(types, ["text"; 4]);
    project.edit(PATH, "effective: sum", "declared: sum");
    project.run(&["check"]).exits(1).prints("`returns` has no effect beside `declared`");
}

#[test]
fn a_group_that_a_type_hides_is_reported() {
    let project = project();
    project.edit(PATH, "tables:", "groups: {Wide: [wide, narrow]}\ntables:");
    project.run(&["check"]).exits(1).prints("the group `Wide` is hidden by a type");
}
