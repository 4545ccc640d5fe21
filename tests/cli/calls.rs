//! Formulas that call tables and built-ins, and open tables beside operands that fail or are not known.

use serde_json::{Value, json};

use crate::{project::Project, queries};

const PATH: &str = "spec-tables/calls/spec.yaml";

const CALLS: &str = "
types:
  I: {holds: integer, min: -9, max: 9, missing: none}
  B: {values: ['false', 'true']}
literals: [{form: digits, signed: true, types: [I]}]
words: [{text: fail, type: I, error: e1}, {text: flop, type: I, error: e2}]
tables:
  product:
    section: 1
    operands: [any, any]
    rows:
      - [I 0,            I or none, 0]
      - [I rest,         I,         '= $wrap($multiply(a, b), I)']
      - [I rest or none, none,      none]
      - [none,           I,         none]
    otherwise: invalid
  indirect: {section: 1, operands: [I, I], otherwise: = a * b}
  either: {section: 1, operands: [I, I], otherwise: operand 1 or operand 2}
  shapes: {section: 2, kind: shapes, rows: [[scalar, scalar, scalar], [recordset, recordset, same keys]], otherwise: its keys}
  partners: {section: 2, kind: records, rows: [[unneeded operand missing, dropped]], otherwise: as missing}
operators:
  times: {syntax: _ * _, table: product}
  indirect: {syntax: 'indirect(_, _)', table: indirect, recordsets: {shapes: shapes, records: partners}}
  either: {syntax: 'either(_, _)', table: either}
  called: {syntax: 'called(_, _)', section: 3, means: 'product(a, b)'}
  negated: {syntax: negated(_), section: 3, means: '$wrap($negate(a), I)'}
";

fn calls() -> Project {
    Project::with_own("calls", CALLS)
}

fn column(values: &[&str]) -> Value {
    queries::column("I", "row", values)
}

fn outcome(text: &str, inputs: &Value) -> Value {
    calls().run(&["eval", "calls", text, "--inputs", &inputs.to_string(), "--format", "json"]).exits(0).json()
}

#[test]
fn a_call_treats_operands_that_fail_as_an_operator_does() {
    let project = calls();
    for (operands, expected) in [
        (["fail", "flop"], "any of: error e1; error e2"),
        (["0", "fail"], "any of: error e1; I 0"),
        (["2", "fail"], "error e1"),
        (["fail", "true"], "invalid"),
        (["negated(fail)", "true"], "invalid"),
    ] {
        let [of_operator, of_call] = [operands.join(" * "), format!("called({})", operands.join(", "))];
        project.evaluates("calls", &[(&of_operator, expected), (&of_call, expected)]);
    }
}

#[test]
fn an_alternative_that_needs_no_failing_operand_is_allowed() {
    calls().evaluates("calls", &[("either(1, fail)", "any of: error e1; I 1")]);
}

#[test]
fn a_definition_with_calls_applies_to_each_record() {
    let inputs = json!({"x": column(&["2", "-3"])});
    assert_eq!(outcome("negated(x)", &inputs)["records"], column(&["-2", "3"])["records"]);
    assert_eq!(outcome("called(x, 2)", &inputs), outcome("x * 2", &inputs));
}

#[test]
fn an_error_beside_records_that_may_not_need_it_is_unspecified() {
    assert_eq!(outcome("x * fail", &json!({"x": column(&["0", "0"])}))["kind"], "unspecified");
}

#[test]
fn an_operand_that_a_formula_may_need_is_needed() {
    let inputs = json!({"x": column(&["2", "3", "0"]), "y": column(&["2"])});
    assert_eq!(outcome("indirect(x, y)", &inputs)["records"], column(&["4", "none"])["records"]);
}

#[test]
fn a_definition_that_gives_a_bare_number_is_refused_or_judges_nothing() {
    let project = calls();
    project.edit(PATH, "$wrap($negate(a), I)", "$negate(a)");
    project.run(&["check"]).exits(1).prints("`negated` gives a bare number");
    // This built-in gives a truth value for some operands, so only the values tell.
    project.edit(PATH, "$negate(a)", "$not(a)");
    project.evaluates("calls", &[("negated(1)", "unspecified"), ("negated(true)", "B false")]);
}

#[test]
fn a_plus_that_is_defined_through_itself_is_refused() {
    let project = calls();
    project.edit(PATH, "= a * b", "= a * +1");
    project.edit(PATH, "operators:", "operators:\n  plus: {syntax: +_, section: 3, means: +a}");
    project.run(&["check"]).exits(1).prints("`plus` is defined through itself");
}

#[test]
fn a_formula_for_a_radius_that_gives_no_number_is_unspecified() {
    let radius = "
extends: dpm-xl-rules
replaces: [sum-radius]
tables:
  sum-radius: {section: 1, kind: radius, rows: [[less, r / s], [greater, r + true], [equal, r + s]]}";
    let project = Project::with_own("radii", radius);
    let inputs = json!({"a": {"kind": "value", "type": "Number", "value": "1000", "decimals": -3}}).to_string();
    for (other, expected) in [(2000, "unspecified"), (2, "unspecified"), (1000, "Number interval 2000±500")] {
        let text = format!("{{a, interval: true}} + {other}");
        assert_eq!(project.run(&["eval", "radii", &text, "--inputs", &inputs]).exits(0).stdout.trim(), expected);
    }
}
