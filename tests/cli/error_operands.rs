//! A row may have an error as an operand, as the connectives of SPARQL and CEL do.

use serde_json::{Value, json};

use crate::project::Project;

const PATH: &str = "spec-tables/lenient/spec.yaml";

/// A false on either side absorbs a `type` error, and no other.
const LENIENT: &str = "
types:
  Bool: {values: [T, F]}
tables:
  fail: {section: 1, operands: [Bool], rows: [[T, error type], [F, error fatal]]}
  and:
    section: 2
    operands: [Bool, Bool]
    both-orders: true
    rows:
      - [T, any or error type, operand 2]
      - [F, F or error type,   F]
      - [error type, error type, error type]
operators:
  fail: {syntax: fail(_), truth: fail}
  and: {syntax: _ && _, truth: and}
";

fn project() -> Project {
    Project::with_own("lenient", LENIENT)
}

#[test]
fn a_row_that_names_an_error_decides_alone() {
    let project = project();
    project.run(&["check"]).exits(0);
    let expected = [
        ("fail(T) && F", "Bool F"),
        ("F && fail(T)", "Bool F"),
        ("T && fail(T)", "error type"),
        ("(fail(T) && T) && F", "Bool F"),
        ("fail(F) && T", "error fatal"),
        ("fail(F) && F", "any of: error fatal; Bool F"),
    ];
    project.evaluates("lenient", &expected);
}

#[test]
fn any_error_stands_for_every_error() {
    let project = project();
    project.edit(PATH, "F or error type,", "F or any error,");
    project.evaluates("lenient", &[("fail(F) && F", "Bool F"), ("F && fail(T)", "Bool F")]);
}

/// An engine in which every error goes straight up.
fn strict(tree: &Value) -> Result<bool, &'static str> {
    match tree["op"].as_str() {
        Some("fail") => Err(if strict(&tree["args"][0])? { "type" } else { "fatal" }),
        Some(_) => Ok(strict(&tree["args"][0])? & strict(&tree["args"][1])?),
        None => Ok(tree["value"] == "T"),
    }
}

#[test]
fn core_reaches_the_rows_for_errors() {
    let project = project();
    let run = project.scored("lenient", "core", |case| match strict(&case["tree"]) {
        Ok(value) => json!({"kind": "value", "type": "Bool", "value": if value { "T" } else { "F" }}),
        Err(code) => json!({"kind": "error", "code": code}),
    });
    let failures: Vec<_> = run["failures"].as_array().unwrap().iter().map(|it| it["text"].clone()).collect();
    assert_eq!(failures, ["F && fail(T)", "fail(T) && F"]);
    project.run(&["mutate", "lenient"]).exits(0);
}

#[test]
fn rows_for_an_error_that_nothing_raises_are_reported() {
    let project = project();
    project.edit(PATH, "[T, error type]", "[T, error other]");
    project.run(&["check"]).exits(1).prints("no case can judge the rows of `and` for the operand `error type`");
}
