//! `spectab mutate`: the shipped and the standard suites leave no survivors, and weaker ones do.

use std::fs;

use serde_json::Value;

use crate::project::Project;

/// A two-valued logic with no suite of its own.
const LOGIC: &str = "
source: {document: Test, version: '1'}
types:
  Bit: {values: [lo, hi]}
tables:
  and:
    section: '1'
    operands: [Bit, Bit]
    rows: [[hi, hi, hi], [lo, any, lo], [hi, lo, lo]]
  imp:
    section: '2'
    operands: [Bit, Bit]
    rows: [[hi, any, operand 2], [lo, any, hi]]
operators:
  and: {syntax: _ & _, truth: and}
  imp: {syntax: _ -> _, truth: imp}
precedence:
  section: '3'
  levels: [{operators: [and]}, {operators: [imp], groups: right}]
";

fn logic(old: &str, new: &str) -> Project {
    let project = Project::empty();
    project.write("spec-tables/logic/spec.yaml", LOGIC);
    project.edit("spec-tables/logic/spec.yaml", old, new);
    project
}

#[track_caller]
fn mutate(project: &Project, args: &[&str], code: i32) -> Value {
    let report = project.run(&[&["mutate", "--format", "json", "--list"], args].concat()).exits(code).json();
    let count = |field: &str| report[field].as_u64().unwrap();
    let survivors = report["survivors"].as_array().unwrap().len() as u64;
    assert_eq!(count("mutants"), count("killed") + count("equivalent") + survivors);
    assert_eq!(survivors > 0, code == 1);
    report
}

/// The one mutant of `table` whose change starts so.
#[track_caller]
fn mutant<'a>(list: &'a Value, table: Option<&str>, change: &str) -> &'a Value {
    let is_it = |each: &&Value| each["table"].as_str() == table && each["change"].as_str().unwrap().starts_with(change);
    let found: Vec<_> = list.as_array().unwrap().iter().filter(is_it).collect();
    assert_eq!(found.len(), 1, "`{change}` matches {found:?}");
    found[0]
}

/// The two suites are built apart, so a class of operand that the standard one lacked would show in what it kills.
#[track_caller]
fn assert_standard_suite_kills_as_many(own: &Value) {
    let name = own["spec"].as_str().unwrap();
    let project = Project::with_spec(name);
    fs::remove_file(project.path(&format!("spec-tables/{name}/suite.yaml"))).unwrap();
    assert_eq!(mutate(&project, &[name], 0)["killed"], own["killed"]);
}

#[test]
fn vba_has_no_survivors_with_its_own_suite_or_the_standard_one() {
    let report = mutate(&Project::empty(), &["vba"], 0);
    assert_standard_suite_kills_as_many(&report);
    let list = &report["list"];
    for fault in ["halves are rounded up", "fractions are truncated", "there is no overflow check"] {
        assert!(mutant(list, Some("numeric-range"), fault)["killed_by"].is_string(), "{fault}");
    }
    assert!(mutant(list, Some("and-null"), "[Null, Null] is 0,")["killed_by"].is_string());
    assert!(mutant(list, None, "[eqv] binds before [xor]")["killed_by"].is_string());
    let declared = mutant(list, Some("unary-declared-type"), "[Byte] is Integer,");
    let effective = mutant(list, Some("unary-effective-type"), "[Byte] is Integer,");
    assert_eq!((&declared["declared_only"], &effective["declared_only"]), (&true.into(), &Value::Null));
    let apart = list.as_array().unwrap().iter().filter(|each| each["declared_only"] == true);
    assert_eq!(report["declared_only"], apart.count());
    // x Or 0 is x.
    let reason = &mutant(list, Some("or-null"), "[other, Null] is Null as 0")["reason"];
    assert_eq!(reason, "evaluation over every class of operand shows no difference");
}

#[test]
fn vba_as_printed_has_no_survivors() {
    mutate(&Project::empty(), &["vba", "--profile", "as-printed"], 0);
}

#[test]
fn neither_edition_of_dpm_xl_has_survivors() {
    for profile in ["0.11", "2025-08"] {
        let report = mutate(&Project::empty(), &["dpm-xl", "--profile", profile], 0);
        if profile == "0.11" {
            assert_standard_suite_kills_as_many(&report);
        }
        let list = &report["list"];
        assert!(mutant(list, Some("inner-join"), "the join is an outer join")["killed_by"].is_string());
        assert!(mutant(list, Some("boolean-operand"), "[String] is ok")["killed_by"].is_string());
        assert!(mutant(list, None, "[eq, ne, lt, le, gt, ge] binds before [not]")["killed_by"].is_string());
    }
}

#[test]
fn sql_has_no_survivors() {
    mutate(&Project::empty(), &["sql"], 0);
}

#[test]
fn a_suite_with_cases_removed_leaves_survivors() {
    let project = Project::with_spec("sql");
    project.edit("spec-tables/sql/suite.yaml", "        - {apply: [choice], to: [any typed atom]}\n", "");
    let report = mutate(&project, &["sql"], 1);
    let survivor = mutant(&report["survivors"], Some("coalesce"), "[null, true] is false, not true");
    assert_eq!(survivor["witness"]["expect"]["value"], "true");
    assert_eq!(survivor["witness"]["mutant"]["value"], "false");
    let tables = report["survivors"].as_array().unwrap().iter().map(|each| each["table"].as_str().unwrap());
    assert_eq!(tables.collect::<std::collections::BTreeSet<_>>(), ["case", "case-else", "coalesce"].into());
}

#[test]
fn removing_samples_makes_survivors_and_no_equivalents() {
    let project = Project::with_spec("vba");
    let samples = project.read("spec-tables/vba/samples.yaml");
    let kept: Vec<_> = samples
        .lines()
        .filter(|line| !["half-down", "half-to", "radix"].iter().any(|name| line.contains(name)))
        .collect();
    project.write("spec-tables/vba/samples.yaml", kept.join("\n"));
    project.edit("spec-tables/vba/suite.yaml", "half-down, ", "");
    let report = mutate(&project, &["vba", "--profile", "as-printed"], 1);
    // No text of this class is known now, which does not make the cell unreachable.
    assert!(mutant(&report["survivors"], Some("numeric-string"), "[radix number] is error 6")["witness"].is_null());
    assert!(mutant(&report["survivors"], Some("numeric-range"), "halves are rounded up")["witness"].is_object());
}

#[test]
fn without_chains_the_precedence_survives_and_the_text_says_what_to_add() {
    let project = logic("", "");
    project.run(&["mutate", "logic"]).exits(0).prints("0 survivors").prints("both groupings agree on all values");
    let output = project.run(&["mutate", "logic", "--filter", "logic/imp/"]).exits(1);
    output
        .prints("survived: precedence: [imp] groups left, not right\n")
        .prints("this would kill it: lo -> lo -> lo\n");
}

#[test]
fn a_higher_level_can_kill_what_core_misses() {
    let suite = "
sets: {bit: [{samples: Bit}]}
suite:
  core: [{about: And, parts: [{apply: [and], to: [bit]}]}]
  full: [{about: Imp, parts: [{apply: [imp], to: [bit]}]}]
";
    let project = logic(&LOGIC[LOGIC.find("precedence").unwrap()..], suite);
    mutate(&project, &["logic"], 1);
    mutate(&project, &["logic", "--level", "full"], 0);
}

#[test]
fn open_cells_and_options_kill_nothing() {
    let project = logic("[lo, any, hi]", "[lo, lo, unspecified], [lo, hi, lo or hi]");
    let list = &mutate(&project, &["logic"], 0)["list"];
    let reason = |change| mutant(list, Some("imp"), change)["reason"].clone();
    assert_eq!(reason("[lo, lo] is hi"), "the cell is open on purpose, so no engine can be wrong");
    assert_eq!(reason("[lo, hi] is lo"), "the new answer is one of those that the cell allows");
    assert!(mutant(list, Some("imp"), "row 3 [lo, hi, lo or hi] is dropped")["killed_by"].is_string());
}

#[test]
fn a_filter_that_matches_nothing_is_an_error() {
    logic("", "").run(&["mutate", "logic", "--filter", "nand"]).exits(2).complains("matches `nand`");
}

/// `adding` has no primitive of its own: it leaves Small to `general`, and says `as usual` of Large.
const EXCEPTED: &str = "
types:
  Small: {holds: integer, min: -9, max: 9}
  Large: {holds: integer, min: -99, max: 99}
  Huge: {holds: integer, min: -999, max: 999}
literals: [{form: digits, types: [Small, Large, Huge]}]
conversion: {source: numbers, range: fitting}
tables:
  numbers: {section: 1, kind: source, operands: [any], rows: [[any, its number]]}
  fitting: {section: 1, kind: range, rows: [[any, error range]]}
  wider: {section: 2, kind: types, operands: [any, any], rows: [[Small, Small, Small]], otherwise: Large}
  general: {section: 3, kind: primitive, operands: [any], rows: [[any, add]]}
  adding: {section: 4, exceptions-to: general, rows: [[Large, as usual], [Huge, error huge]]}
operators:
  add: {syntax: _ + _, effective: wider, primitive: adding}
";

#[test]
fn a_table_of_exceptions_has_the_primitives_of_its_general_table() {
    let list = &mutate(&Project::with_own("sums", EXCEPTED), &["sums"], 0)["list"];
    assert!(mutant(list, Some("wider"), "[Small, Large] is Small,")["killed_by"].is_string());
    assert!(mutant(list, Some("wider"), "[Small, Small] is Large,")["killed_by"].is_string());
    assert!(mutant(list, Some("adding"), "[Huge] is subtract,").is_object());
}

#[test]
fn a_cell_takes_at_most_31_other_types() {
    let types: String = (0..40).map(|at| format!("  T{at}: {{holds: opaque}}\n")).collect();
    let tables = "tables:
  left: {section: 1, kind: types, operands: [any, any], rows: [[T39, T39, T39]], otherwise: T0}
operators:
  left: {syntax: 'left(_, _)', declared: left}";
    let project = Project::with_own("many", &format!("\ntypes:\n{types}{tables}"));
    let report = mutate(&project, &["many"], 0);
    // Each cell may also be invalid.
    assert_eq!(report["kinds"]["cell"]["killed"], 40 * 40 * (31 + 1));
    assert!(mutant(&report["list"], Some("left"), "[T39, T39] is T30,")["killed_by"].is_string());
    assert!(
        mutant(&report["list"], Some("left"), "otherwise [any other, any other, T0] gives T31")["killed_by"]
            .is_string()
    );
}

#[test]
fn a_chain_that_is_always_unspecified_is_not_said_to_be_read_as_before() {
    let open = "
types: {Thing: {holds: opaque}}
tables:
  open: {section: 1, kind: types, operands: [any, any], rows: [[any, any, unspecified]]}
operators:
  mul: {syntax: _ * _, declared: open}
  add: {syntax: _ + _, declared: open}
precedence: {section: 2, levels: [{operators: [mul]}, {operators: [add]}]}
";
    let list = &mutate(&Project::with_own("open", open), &["open"], 0)["list"];
    assert_eq!(
        mutant(list, None, "[add] binds before [mul]")["reason"],
        "every chain of two operators that it reads in another way is unspecified, or invalid either way"
    );
}
