//! The open kind of table under each command: what `check` finds in it, and what its standard suite catches.

use serde_json::{Value, json};

use crate::project::{Output, Project};

const PATH: &str = "spec-tables/gauge/spec.yaml";

const GAUGE: &str = "
left-to-right: true
types:
  Small: {holds: integer, min: -100, max: 100}
  Real: {holds: float64, ieee-754: true}
literals:
  - {form: digits, signed: true, types: [Small]}
  - {form: number, types: [Real]}
tables:
  clamp:
    section: 1
    operands: [Real]
    result: Small
    classes:
      low: $less(_, -40)
      high: $less(60, _)
    rows:
      - [low,  -40]
      - [high, 60]
      - [NaN,  error nan]
      - [rest, = $truncate(a)]
  times:
    section: 2
    operands: [any, any]
    both-orders: true
    rows:
      - [Small, Small, '= $wrap($multiply(a, b), Small)']
      - [Real,  any,   '= $nearest($multiply(a, b), Real)']
operators:
  clamp: {syntax: clamp(_), table: clamp}
  times: {syntax: _ * _, table: times}
";

fn gauge() -> Project {
    Project::with_own("gauge", GAUGE)
}

/// What `check` says after an edit.
#[track_caller]
fn checked(old: &str, new: &str) -> Output {
    let project = gauge();
    project.edit(PATH, old, new);
    project.run(&["check"]).exits(1)
}

#[test]
fn a_sound_spec_has_no_findings_and_no_survivors() {
    gauge().run(&["check"]).exits(0).prints("0 findings");
    gauge().run(&["mutate", "gauge"]).exits(0).prints(" 0 survivors");
}

#[test]
fn a_class_without_a_row_is_a_gap() {
    checked("      - [rest, = $truncate(a)]\n", "").prints("gap").prints("Real rest");
}

#[test]
fn classes_that_overlap_are_shown_with_a_value_that_is_in_both() {
    checked("$less(60, _)", "$less(-41, _)").prints("overlap").prints("`clamp` of Real -40.");
}

#[test]
fn a_class_that_only_full_reaches_is_unjudged() {
    let suite = "suite:
  core: [{about: x, parts: [{terms: [clamp(-50.0), clamp(0.5), 2 * 3]}]}]
  full: [{about: y, parts: [{terms: [clamp(70.0)]}]}]
operators:";
    checked("operators:", suite).prints("no case can judge the class `high`").prints("1 finding");
}

#[test]
fn an_empty_class_is_unjudged() {
    checked("$less(60, _)", "$less(_, _)").prints("no case can judge the class `high` of `clamp`");
}

#[test]
fn a_circle_is_refused() {
    let project = gauge();
    project.edit(PATH, "= $truncate(a)", "= clamp(a * 0.5)");
    project.run(&["check"]).exits(1).prints("clamp(Real) needs clamp(Real)");
    project.run(&["eval", "gauge", "clamp(1.0)"]).exits(2).complains("circle");
}

#[test]
fn a_result_is_never_rounded_to_fit_its_type() {
    checked("= $truncate(a)", "= $absolute(a)").prints("row 4 of `clamp` gives what `Small` cannot hold");
}

#[test]
fn a_mistake_in_a_formula_has_its_place() {
    checked("$truncate(a)", "$truncat(a)").prints("did you mean `$truncate`").prints("spec.yaml:21");
    checked("$truncate(a)", "$length(a)").prints("applies `$length` to operands that it has no result for");
    checked("$truncate(a)", "$add(a, 1)").prints("a formula with a comma needs quotes");
    checked("$truncate(a)", "$truncate(a) * 2").prints("It has Small or Real, then Small or Real. `$exactly` gives");
}

/// Returns how many cases of `core` fail an engine that follows the tables after an edit.
#[track_caller]
fn failures_of_engine_with(old: &str, new: &str) -> u64 {
    failures_after_edit(GAUGE, old, new)
}

#[track_caller]
fn failures_after_edit(spec: &str, old: &str, new: &str) -> u64 {
    let project = Project::with_own("gauge", spec);
    let cases = project.run(&["cases", "gauge"]).exits(0).stdout;
    project.edit(PATH, old, new);
    let engine = spectab::Catalog::folder(project.path("spec-tables")).unwrap().load("gauge", None).unwrap();
    let mut results = String::new();
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let mut answer = json!(spectab::Oracle::new(&engine).eval(&with_values(&case)).unwrap());
        answer["id"] = case["id"].clone();
        results += &format!("{answer}\n");
    }
    let judge = Project::with_own("gauge", spec);
    judge.write("results", results);
    judge.run(&["score", "gauge", "results", "--format", "json"]).json()["counts"]["fail"].as_u64().unwrap()
}

/// Returns the text of a case with a product in place of each variable. Only what has no literal is in one.
fn with_values(case: &Value) -> String {
    let mut text = case["text"].as_str().unwrap().to_owned();
    for (name, input) in case["inputs"].as_object().into_iter().flatten() {
        let product = match input["value"].as_str().unwrap() {
            "Infinity" => "(1e300 * 1e300)",
            "-Infinity" => "(-1e300 * 1e300)",
            "NaN" => "((1e300 * 1e300) * 0)",
            other => panic!("{other} has a literal"),
        };
        text = regex_lite::Regex::new(&format!(r"\b{name}\b")).unwrap().replace_all(&text, product).into_owned();
    }
    text
}

#[test]
fn an_engine_that_is_wrong_in_one_class_or_at_one_bound_fails_core() {
    assert_eq!(failures_of_engine_with("section: 1", "section: 3"), 0);
    let faults = [
        ("[NaN,  error nan]", "[NaN, 0]"),
        ("[high, 60]", "[high, 59]"),
        ("$less(_, -40)", "$less(_, -41.5)"),
        ("$less(60, _)", "$less(61.5, _)"),
        ("$truncate(a)", "$floor(a)"),
        ("$nearest($multiply(a, b), Real)", "$nearest($add($multiply(a, b), 0), Real)"),
    ];
    for (old, new) in faults {
        assert!(failures_of_engine_with(old, new) > 0, "{new}");
    }
}

/// A language whose integers and floats are compared exactly, and in one row.
const MIXED: &str = "
left-to-right: true
types:
  Int: {holds: integer, min: -9223372036854775808, max: 9223372036854775807}
  Real: {holds: float64, ieee-754: true}
  Bool: {values: ['false', 'true']}
literals:
  - {form: digits, signed: true, types: [Int]}
  - {form: number, types: [Real]}
words:
  - {text: nan, type: Real, value: NaN}
  - {text: inf, type: Real, value: Infinity}
  - {text: minf, type: Real, value: -Infinity}
  - {text: oops, type: Int, error: first}
  - {text: ouch, type: Int, error: second}
samples:
  Int: {year: 2024}
tables:
  less:
    section: 1
    operands: [Int or Real, Int or Real]
    result: Bool
    rows:
      - [any, any, '= $less(a, b)']
operators:
  less: {syntax: _ < _, table: less}
  greater: {syntax: _ > _, section: 2, means: b < a}
";

#[test]
fn an_engine_that_is_wrong_for_one_pair_of_the_types_of_a_row_fails_core() {
    let with_row = |row: &str| {
        let edited = format!("- {row}\n    otherwise: '= $less(a, b)'");
        failures_after_edit(MIXED, "- [any, any, '= $less(a, b)']", &edited)
    };
    assert_eq!(with_row("[Int, Int, '= $less(a, b)']"), 0);
    let faults = [
        "[Real, Real, '= $not($less(b, a))']",
        "[Real NaN, Real, 'true']",
        "[Int, Real, '= $less($nearest(a, Real), b)']",
        "[Real, Int, '= $less(a, $nearest(b, Real))']",
    ];
    for row in faults {
        assert!(with_row(row) > 0, "{row}");
    }
}

#[test]
fn each_operator_meets_a_sample_that_the_spec_lists() {
    let cases = Project::with_own("gauge", MIXED).cases(&["gauge"]);
    for operator in ["less", "greater"] {
        let mut own = cases.iter().filter(|case| case["tree"]["op"] == operator);
        assert!(own.any(|case| case["text"].as_str().unwrap().contains("2024")), "{operator}");
    }
}

#[test]
fn a_definition_keeps_the_order_in_which_operands_are_evaluated() {
    let outcomes = [("oops > ouch", "error first"), ("ouch > oops", "error second"), ("1 > ouch", "error second")];
    Project::with_own("gauge", MIXED).evaluates("gauge", &outcomes);
}

#[test]
fn a_float_may_be_spelled_in_any_way_but_its_zero_has_a_sign() {
    let failures = |spelling: &str| {
        let answer = |case: &Value| match case["expect"]["value"].as_str() {
            Some("-0") => json!({"kind": "value", "type": "Real", "value": spelling}),
            _ => case["expect"].clone(),
        };
        gauge().scored("gauge", "core", answer)["counts"]["fail"].as_u64().unwrap()
    };
    assert_eq!([failures("-0.0"), failures("-0e0")], [0, 0]);
    assert!(failures("0") > 0);
}

#[test]
fn diff_names_an_edited_class_and_an_edited_formula() {
    let project = gauge();
    project.write("old/gauge/spec.yaml", project.read(PATH));
    project.edit(PATH, "$less(60, _)", "$less(59, _)");
    project.edit(PATH, "$truncate(a)", "$floor(a)");
    let diff = project.run(&["diff", "old", "spec-tables"]).exits(1);
    diff.prints("$less(59, _)").prints("$floor(a)").prints("clamp(-5.25)");
}

#[test]
fn the_report_and_the_printed_tables_have_the_formulas_and_the_classes() {
    let project = gauge();
    project.write("spec-tables/gauge/outputs.yaml", "outputs: [{template: tables.md.tera, file: t.md, cases: false}]");
    project.run(&["generate"]).exits(0);
    project.run(&["report", "--spec", "gauge", "--out", "report.html"]).exits(0);
    for file in ["generated/gauge/t.md", "report.html"] {
        for piece in ["$truncate(a)", "$less(60, _)"] {
            assert!(project.read(file).contains(piece), "{file} lacks {piece}");
        }
    }
}

#[test]
fn an_operator_applies_to_each_record_and_to_free_variables() {
    let project = gauge();
    project.run(&["eval", "gauge", "clamp(x)"]).exits(0).prints("error nan").prints("Small 60");
    let column =
        r#"{"a": {"kind": "recordset", "type": "Real", "keys": ["K"], "records": [["1", "99"], ["2", "2.5"]]}}"#;
    project.run(&["eval", "gauge", "clamp(a)", "--inputs", column]).exits(0).prints("{1: 60, 2: 2}");
}

#[test]
fn operators_that_may_not_meet_give_cases_that_expect_a_refusal() {
    let project = gauge();
    let more = "
operators:
  minus: {syntax: ~_, section: 3, means: a * -1}
precedence:
  section: 4
  levels: [{operators: [minus]}, {operators: [times]}]
  invalid: [{first: [minus], then: [times]}]
";
    project.write("spec-tables/gauge/more.yaml", more);
    project.evaluates("gauge", &[("~2 * 3", "invalid"), ("(~2) * 3", "Small -6"), ("2 * ~3", "Small -6")]);
    let cases = project.cases(&["gauge"]);
    let refused: Vec<_> = cases.iter().filter(|case| case["expect"]["kind"] == "invalid").collect();
    assert!(!refused.is_empty());
    assert!(refused.iter().all(|case| case["text"].as_str().unwrap().contains('~')), "{refused:?}");
}

#[test]
fn whole_numbers_need_no_bounds() {
    let project = gauge();
    project.edit(PATH, ", min: -100, max: 100", "");
    project.edit(PATH, "$wrap($multiply(a, b), Small)", "$multiply(a, b)");
    let large = format!("1{}", "0".repeat(50));
    project.evaluates("gauge", &[(&format!("{large} * -{large}"), &format!("Small -1{}", "0".repeat(100)))]);
}

const TEXT_COLUMN: &str = r#"
extends: sql-predicates
replaces: [t]
types:
  Text: {holds: text, missing: "null", quoted: true}
literals: [{form: text, prefix: "'", suffix: "'", types: [Text]}]
tables:
  joined: {section: 1, operands: [Text, Text], rows: [[Text, Text, "= $join(a, b)"]], otherwise: "null"}
operators:
  join: {syntax: _ || _, table: joined}
column-types: {Text: [s]}
relations:
  t: {key: k, columns: [x, y, z, a, b, c, s]}
data:
  every-value: {Text: ["'nu'", "'null'", "null"]}
  all-null: {Text: ["null"]}
  no-null: {Text: ["'nu'"]}
  constant: {Text: ["'nu'"]}
  constant-and-nulls: {Text: ["'nu'", "null"]}
  mostly-false: {Text: ["'nu'"]}
  empty: {Text: []}
suite:
  core: [{about: Text in a column, positions: [value], parts: [{terms: ["s || 'll'", "s || ''"]}]}]
outputs: [{template: sqllogictest.slt.tera, file: "{level}.slt"}]
"#;

#[test]
fn a_quoted_text_is_never_taken_for_the_missing_one() {
    let project = Project::with_own("texts", TEXT_COLUMN);
    project.evaluates("texts", &[("'nu' || 'll'", "Text 'null'"), ("'nu' || NULL", "Text null")]);
    project.run(&["generate", "texts"]).exits(0);
    let script = project.read("generated/texts/core.slt");
    assert!(script.contains("(1, 'nu'), (2, 'null'), (3, NULL)"), "{script}");
}

#[test]
fn a_definition_may_call_a_table_whose_rows_skip_an_error() {
    let project = gauge();
    let pick = "  pick:
    section: 3
    operands: [Small, Small]
    rows: [[0, any, operand 2], [rest, any or any error, operand 1]]
operators:
  otherwise: {syntax: 'otherwise(_, _)', section: 4, means: 'pick($wrap($negate(a), Small), b)'}";
    project.edit(PATH, "operators:", pick);
    project.evaluates(
        "gauge",
        &[
            ("otherwise(0, 7)", "Small 7"),
            ("otherwise(2, clamp(0.0 * (1e308 * 10.0)))", "Small -2"),
            ("otherwise(0, clamp(0.0 * (1e308 * 10.0)))", "error nan"),
        ],
    );
    project.run(&["check"]).exits(0).prints("0 findings");
    project.run(&["mutate", "gauge"]).exits(0).prints(" 0 survivors");

    project.edit(PATH, "pick($wrap", "pik($wrap");
    project.run(&["check"]).exits(1).prints("did you mean `pick`");
}
