//! An expression from a bug report: its table from `eval`, and its verdict from `run --expr`.

use serde_json::{Value, json};

use crate::{faulty, project::Project, small_spec};

const SUMS: &str = "
types: {Short: {holds: opaque}, Wide: {holds: opaque}}
tables:
  promotion: {section: 1, kind: types, operands: [any, any], rows: [[Short, Short, Short]], otherwise: Wide}
operators:
  add: {syntax: _ + _, declared: promotion}
";

const LIGHTS: &str = "
types: {State: {values: [off, on]}, Light: {values: [red, amber, green]}}
tables:
  pass: {section: 1, operands: [Light, State], result: State, rows: [[green, on, on]], otherwise: off}
operators:
  pass: {syntax: _ pass _, truth: pass}
";

/// The lines of a table, with single blanks.
#[track_caller]
fn table(project: &Project, args: &[&str]) -> Vec<String> {
    let output = project.run(&[&["eval"], args].concat()).exits(0);
    output.stdout.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

/// The cases that an adapter is first sent.
#[cfg(unix)]
#[track_caller]
fn sent(project: &Project, spec: &str, text: &str) -> Vec<Value> {
    project.write("answers", "");
    let command = format!("tee sent | {}", faulty::command("none", "none"));
    project.run(&["run", "--spec", spec, "--command", &command, "--expr", text]).exits(1).prints("no case was judged");
    project.read("sent").lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The texts of those on the plain shape of columns, or on none.
#[cfg(unix)]
#[track_caller]
fn texts(project: &Project, spec: &str, text: &str) -> Vec<String> {
    let plain = sent(project, spec, text).into_iter().filter(|case| !case["id"].as_str().unwrap().contains("/column-"));
    plain.map(|case| case["text"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn free_variables_take_every_value() {
    let expected = [
        "a b | outcome",
        "false false | Boolean false",
        "false null | Boolean false",
        "false true | Boolean false",
        "null false | Boolean null",
        "null null | Boolean null",
        "null true | Boolean false",
        "true false | Boolean true",
        "true null | Boolean null",
        "true true | Boolean false",
    ];
    let project = Project::empty();
    assert_eq!(table(&project, &["sql", "a AND NOT b"]), expected);
    assert_eq!(table(&project, &["dpm-xl", "{tA, c0010} and not b"]), expected);
}

#[test]
fn a_variable_is_one_in_all_of_its_spellings() {
    let project = Project::empty();
    let excluded_middle = ["false | Boolean true", "null | Boolean null", "true | Boolean true"];
    assert_eq!(table(&project, &["dpm-xl", "a or not {tA,c0010}"])[1..], excluded_middle);
    assert_eq!(table(&project, &["sql", "Flag OR NOT flag"])[1..], excluded_middle);
}

#[test]
fn a_variable_takes_the_type_that_its_place_needs() {
    let rows = table(&Project::with_own("lights", LIGHTS), &["lights", "x pass y"]);
    assert_eq!((rows.len(), &*rows[1], &*rows[6]), (1 + 3 * 2, "red off | State off", "green on | State on"));
}

#[test]
fn in_a_spec_of_types_a_variable_takes_every_type() {
    let expected =
        ["Short Short | type Short", "Short Wide | type Wide", "Wide Short | type Wide", "Wide Wide | type Wide"];
    assert_eq!(table(&Project::with_own("sums", SUMS), &["sums", "a + b"])[1..], expected);
}

#[test]
fn a_variant_holds_a_value_of_each_type() {
    let rows = table(&Project::empty(), &["vba", "a And b"]);
    for row in ["Byte 12 Long 10 | Long 8", "Null Boolean False | Boolean False", "Null Null | Null"] {
        assert!(rows.contains(&format!("{row} (declared Variant)")), "{row}");
    }
}

#[test]
fn a_filter_shows_which_assignments_it_drops() {
    let rows = table(&Project::empty(), &["sql", "a WHERE NOT a"]);
    assert_eq!(rows[1..], ["false | Boolean false", "null | dropped", "true | dropped"]);
}

#[test]
fn names_from_a_bug_report_are_variables_and_slips_are_not() {
    let project = Project::empty();
    project.run(&["eval", "sql", "t0.c1 AND (cond OR x)"]).exits(0).complains("free variables: t0.c1, cond, x\n");
    for (spec, text, meant) in [
        ("sql", "a AND ture", "TRUE"),
        ("sql", "NTO a", "NOT"),
        ("sql", "cond ADN b", "AND"),
        ("vba", "CByet(1)", "CByte"),
        ("dpm-xl", "a and TRUE", "true"),
    ] {
        project.run(&["eval", spec, text]).exits(2).complains(&format!("did you mean `{meant}`?"));
    }
    project.run(&["eval", "sql", "lower(a)"]).exits(2).complains("expected an operand, found `lower`");
    project.run(&["eval", "sql", "a AND OR"]).exits(2).complains("expected an operand, found `OR`");
}

#[test]
fn an_input_stays_bound() {
    let inputs = json!({"a": {"kind": "value", "type": "Boolean", "value": "null"}}).to_string();
    let rows = table(&Project::empty(), &["sql", "a AND b", "--inputs", &inputs]);
    assert_eq!(rows, ["b | outcome", "false | Boolean false", "null | Boolean null", "true | Boolean null"]);
}

#[test]
fn json_has_one_line_for_each_expression_even_past_the_limit() {
    let lines = "NOT x\na OR b OR c OR d OR e OR f OR g OR h OR i\nNOT TRUE\n";
    let output = Project::empty().feed(&["eval", "sql", "--format", "json", "--explain"], lines).exits(2);
    let output = output.complains("more than the limit of 10000 assignments");
    let answers: Vec<Value> = output.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let kinds: Vec<_> = answers.iter().map(|answer| answer["kind"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["table", "syntax-error", "value"]);
    let first = &answers[0]["rows"][0];
    assert_eq!((&answers[0]["variables"], &first["inputs"]["x"]["value"]), (&json!(["x"]), &json!("false")));
    assert_eq!(first["outcome"], json!({"kind": "value", "type": "Boolean", "value": "true"}));
    assert_eq!(first["steps"][0]["reasons"][0]["cell"], json!(["false"]));
}

#[test]
fn explain_shows_the_steps_of_each_row() {
    let rows = table(&small_spec::project(""), &["switch", "flip a", "--explain"]);
    assert_eq!(rows[1..4], ["off | State on", "flip off => State on", "flip[off] = on (row 1; Handbook 2, 1.1)"]);
}

#[test]
fn sqlite_is_right_in_both_positions_and_on_every_shape() {
    let text = "(a = b) OR (a IS NULL AND b IS NULL)";
    let run = Project::empty().run(&["run", "sqlite", "--spec", "sql", "--expr", text, "--format", "json"]);
    let counts = &run.exits(0).json()["counts"];
    // Two positions and two wordings, on the eleven shapes of the suite, two of which are sliced.
    assert_eq!((&counts["pass"], &counts["unsupported"]), (&json!(2 * 2 * 9), &json!(2 * 2 * 2)));
}

#[cfg(unix)]
#[test]
fn the_authors_parentheses_and_spellings_are_sent_beside_the_suites() {
    let project = Project::empty();
    let expected = [
        "(a <> b) OR (a AND (NOT b))",
        "(a != b) OR a AND NOT b",
        "a WHERE ((a <> b) OR (a AND (NOT b)))",
        "a WHERE (a != b) OR a AND NOT b",
    ];
    assert_eq!(texts(&project, "sql", "(y != t.x) or y and not t.x"), expected);
    assert_eq!(texts(&project, "sql", "x where y"), ["a WHERE b"]);
    assert_eq!(
        texts(&project, "sql", "TRUE OR NULL AND FALSE"),
        ["TRUE OR (NULL AND FALSE)", "TRUE OR NULL AND FALSE"]
    );
    assert_eq!(texts(&project, "dpm-xl", "not null"), ["not({p_n, boolean})"]);
    assert_eq!(texts(&project, "dpm-xl", "not(x)"), ["not({tA, c0010})", "filter({tA, c0010}, not({tA, c0010}))"]);
}

#[cfg(unix)]
#[test]
fn without_columns_each_assignment_is_a_case() {
    let expected = ["off both off", "off both on", "on both off", "on both on"];
    assert_eq!(texts(&small_spec::project(""), "switch", "x both y"), expected);
    let cases = sent(&Project::with_own("sums", SUMS), "sums", "x + x");
    let held: Vec<_> = cases.iter().map(|case| json!([case["text"], case["inputs"]["a"]["type"]])).collect();
    assert_eq!(held, [json!(["a + a", "Short"]), json!(["a + a", "Wide"])]);
}

#[cfg(unix)]
#[test]
fn an_operator_keeps_the_tag_that_engines_opt_out_by() {
    let project = Project::empty();
    assert_eq!(sent(&project, "dpm-xl", "if a then b else null endif")[0]["tags"], json!(["null-literal"]));
    assert_eq!(sent(&project, "dpm-xl", "if a then b endif")[0]["tags"], Value::Null);
}

#[test]
fn each_failure_can_be_run_again_by_its_id() {
    // SQLite gives IS and = one level, where the default profile has = bind more tightly.
    let args = ["run", "sqlite", "--spec", "sql", "--profile", "default", "--expr", "(a) IS DISTINCT FROM b = c"];
    let project = Project::empty();
    project.write("none.yaml", "");
    let run = |more: &[&str]| project.run(&[&args[..], &["--known-failures", "none.yaml"], more].concat()).exits(1);
    run(&[]).prints("--expr '(a) IS DISTINCT FROM b = c'").prints("snippet   CREATE TABLE");
    let report = run(&["--format", "json"]).json();
    let failures = report["failures"].as_array().unwrap();
    for failure in [&failures[0], &failures[failures.len() - 1]] {
        let id = failure["id"].as_str().unwrap();
        assert!(id.ends_with("/as-written"), "{id}");
        run(&["--filter", &format!("{id}$")]).prints("0 pass, 1 fail");
    }
}

#[test]
fn known_failures_apply_and_none_is_stale_or_blessed() {
    let project = Project::with_answers();
    let run = |more: &[&str]| project.run_faulty("wrong-type", "and/", &[&["--expr", "NULL AND TRUE"], more].concat());
    run(&[]).exits(1).prints("0 pass, 1 fail");
    project.write("known-failures.yaml", "failures: [{reason: Not yet., ids: ['sql/and/literal/null,true', sql/or/]}]");
    run(&[]).exits(0).prints("1 known failure");
    run(&["--bless"]).exits(2).complains("cannot be used with");
}

#[test]
fn what_cannot_be_run_is_refused() {
    let project = Project::empty();
    let run = |spec, text| project.run(&["run", "sqlite", "--spec", spec, "--expr", text]).exits(2);
    run("sql", "a AND ture").complains("did you mean `TRUE`?");
    run("sql", "TRUE").complains("no operator");
    run("dpm-xl", "a or b or c or d").complains("has 4 variables, and `dpm-xl` has 3 columns");
}

#[test]
fn an_engine_that_dies_on_the_expression_alone_has_crashed() {
    let run = Project::with_answers().run_faulty("crash", "sql/is-null/literal/null", &["--expr", "NULL IS NULL"]);
    run.exits(1).prints("1 crash").prints("out of cheese");
}

#[test]
fn a_name_that_is_two_slips_from_a_value_is_a_variable() {
    Project::empty().run(&["eval", "sql", "rule OR value"]).exits(0).complains("rule, value");
}
