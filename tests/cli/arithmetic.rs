//! A spec of one's own with arithmetic: exceptions, primitives, and what is said of tables that do not fit together.

use crate::project::Project;

const PATH: &str = "spec-tables/sums/spec.yaml";

const SUMS: &str = r#"
types:
  Small: {holds: integer, min: -9, max: 9}
  Large: {holds: integer, min: -99, max: 99}
literals:
  - {form: digits, types: [Small, Large]}
conversion: {source: numbers, range: fitting}
tables:
  numbers: {section: 1, kind: source, operands: [any], rows: [[any, its number]]}
  fitting: {section: 1, kind: range, rows: [[any, error range]]}
  wider: {section: 2, kind: types, operands: [any, any], rows: [[Small, Small, Small]], otherwise: Large}
  narrower: {section: 3, exceptions-to: wider, rows: [[Small, Large, Small]]}
  adding: {section: 4, kind: primitive, operands: [any], rows: [[any, add]]}
  widening: {section: 5, kind: overflow, operands: [any], rows: [[Small, any, Large], [Large, any, error overflow]]}
operators:
  add: {syntax: _ + _, effective: narrower, primitive: adding, overflow: widening}
"#;

fn project() -> Project {
    Project::with_own("sums", SUMS)
}

#[test]
fn an_exception_decides_its_cells_and_the_general_table_the_rest() {
    let outcomes = [("1 + 2", "Small 3"), ("5 + 5", "Large 10"), ("10 + 1", "Large 11"), ("1 + 10", "error range")];
    project().evaluates("sums", &outcomes);
    project().run(&["eval", "sums", "10 + 1", "--explain"]).prints("wider[Large, Small] = Large");
}

#[test]
fn a_blank_result_is_a_gap_that_the_general_table_does_not_fill() {
    let project = project();
    project.edit(PATH, "[Small, Large, Small]", r#"[Small, Large, ""]"#);
    project.evaluates("sums", &[("1 + 10", "unspecified")]);
    project.run(&["check", "sums"]).exits(1).prints("gap: no row of `narrower` matches 1 cell");
}

#[test]
fn widening_in_a_circle_has_no_outcome() {
    let project = project();
    project.edit(PATH, "error overflow", "Small");
    project.evaluates("sums", &[("99 + 1", "unspecified")]);
}

#[test]
fn the_standard_suite_leaves_no_mutant_alive() {
    let project = project();
    assert!(project.cases(&["sums"]).iter().any(|case| case["expect"]["code"] == "overflow"));
    project.run(&["mutate", "sums"]).exits(0).prints("0 survivors");
}

#[test]
fn tables_that_do_not_fit_together_are_refused() {
    let slips = [
        ("exceptions-to: wider", "exceptions-to: narrower", "makes exceptions to itself"),
        ("exceptions-to: wider", "exceptions-to: wilder", "did you mean `wider`"),
        ("exceptions-to: wider", "exceptions-to: numbers", "can have exceptions"),
        ("exceptions-to: wider", "exceptions-to: wider, otherwise: Small", "all other cells from `wider`"),
        ("[any, add]", "[any, negate]", "`negate` does not suit its number of operands"),
        ("[any, add]", "[any, compare]", "`compare` needs an `order` table"),
        ("effective: narrower, ", "", "it has no `effective` table"),
        ("primitive: adding, ", "", "need a `primitive` table"),
        ("effective: narrower", "effective: narrower, variants: {one: wider}", "needs `exceptions-to: narrower`"),
        ("kind: overflow, operands: [any]", "kind: overflow", "an overflow table has one of `operands`"),
        ("kind: overflow", "kind: undefined", "a table has `situations` if"),
        ("kind: overflow", "kind: undefined, situations: [by nought]", "unknown situation"),
        ("min: -9, ", "length: 2, min: -9, ", "`stores` beside its `length`"),
    ];
    for (old, new, complaint) in slips {
        let project = project();
        project.edit(PATH, old, new);
        project.run(&["eval", "sums", "1 + 1"]).exits(2).complains(complaint);
    }
}
