//! `spectab eval` answers in text or JSON, one line for each question.

use serde_json::{Value, json};

use crate::project::Project;

#[test]
fn an_outcome_has_its_value_type_and_its_declared_type() {
    let project = Project::empty();
    let output = project.run(&["eval", "vba", "-1 And CVar(2)"]).exits(0).complains("vba@corrected (built in)");
    assert_eq!(output.stdout, "Integer 2 (declared Variant)\n");
    assert_eq!(
        project.run(&["eval", "dpm-xl", "not(null)", "--format", "json"]).exits(0).json(),
        json!({"kind": "value", "type": "Boolean", "value": "null"})
    );
}

#[test]
fn every_line_is_answered_even_after_one_that_does_not_parse() {
    let lines = "CVErr(5) And 1\n1 And\n\n\"True\" Or 1\nNot Null";
    let output = Project::empty().feed(&["eval", "vba", "--format", "json"], lines).exits(2).complains("on line 2");
    let outcomes: Vec<Value> = output.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let kinds: Vec<_> = outcomes.iter().map(|outcome| outcome["kind"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["error", "syntax-error", "syntax-error", "unspecified", "value"]);
    assert_eq!(outcomes[0]["code"], "13");
    assert_eq!((&outcomes[1]["line"], &outcomes[1]["column"]), (&json!(2), &json!(6)));
}

#[test]
fn explain_shows_each_step_with_its_rows_sections_and_errata() {
    let output = Project::empty().run(&["eval", "vba", "Not True Or Null", "--explain"]).exits(0);
    let output = output.prints("Not True  =>  Boolean False").prints("not-boolean: Not of a Boolean stays a Boolean");
    let output = output.prints("binary-effective-type[Boolean, Null] = Boolean via Integer  (row 4;");
    output.prints("or-null[0, Null] = Null  (erratum zero-or-null; [MS-VBAL] v20250520, 5.6.9.8.3)");
}

#[test]
fn variables_hold_their_inputs() {
    let project = Project::empty();
    let eval = |input: Value| project.run(&["eval", "vba", "Not a", "--inputs", &json!({"a": input}).to_string()]);
    eval(json!({"kind": "value", "type": "Byte", "value": "1"})).exits(0).prints("Byte 254 (declared Byte)");
    eval(json!({"kind": "value", "type": "array", "value": ""})).exits(0).prints("unspecified");
    eval(json!({"kind": "value", "type": "UDT", "value": ""})).exits(0).prints("invalid");
    eval(json!({"kind": "value", "type": "array", "value": "", "declared": "Variant"})).exits(0).prints("error 13");
    eval(json!({"kind": "value", "type": "Decimal", "value": "1"})).exits(0).prints("Long -2 (declared Variant)");
    let ill_typed = json!({"kind": "value", "type": "Long", "value": "1", "declared": "Byte"});
    eval(ill_typed).exits(2).complains("a variable of the type `Byte` cannot hold a `Long`");
    eval(json!({"kind": "value", "type": "Byte", "value": "256"})).exits(2).complains("`Byte` cannot hold `256`");
}

#[test]
fn an_edited_cell_changes_the_oracle_and_the_suite_with_no_rebuild() {
    let project = Project::with_spec("dpm-xl");
    let answers = |value: &str| {
        let output = project.run(&["eval", "dpm-xl", "null and null"]).exits(0);
        assert_eq!(output.stdout, format!("Boolean {value}\n"));
        let case = project.run(&["cases", "dpm-xl", "--filter", "dpm-xl/and/literal/null,null$"]).exits(0).json();
        assert_eq!(case["expect"]["value"], value);
    };
    answers("null");
    project.edit("spec-tables/dpm-xl/logical.yaml", "[null,  false, null,  null]", "[null,  false, true,  null]");
    answers("true");
}

#[test]
fn bit_rules_and_rounding_come_from_the_tables_too() {
    let project = Project::with_spec("vba");
    project.edit("spec-tables/vba/values.yaml", "[1, 1, 1]", "[1, 1, 0]");
    project.edit("spec-tables/vba/coercion.yaml", "round half to even", "round half up");
    let output = project.feed(&["eval", "vba"], "3 And 3\n2.5 Or 0\n").exits(0);
    assert_eq!(output.stdout, "Integer 0 (declared Integer)\nLong 3 (declared Long)\n");
}

#[test]
fn an_operand_that_fails_may_be_skipped_only_where_the_result_does_not_depend_on_it() {
    let project = crate::small_spec::edited("- [off, on]\n", "- [off, error 7]\n");
    let eval = |text| project.run(&["eval", "switch", text]).exits(0).stdout;
    assert_eq!(eval("on both (flip off)"), "error 7\n");
    assert_eq!(eval("off both (flip off)"), "any of: error 7; State off\n");
    assert_eq!(eval("(flip off) both (flip off)"), "error 7\n");
}
