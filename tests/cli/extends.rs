//! A spec has all that the one it extends has, and a suite and ids of its own.

use crate::{project::Project, small_spec};

const PATH: &str = "spec-tables/more/spec.yaml";

const XOR: &str = "
extends: sql
tables:
  xor:
    section: 7
    operands: [Boolean, Boolean]
    both-orders: true
    rows: [[any, 'null', 'null'], [true, false, true]]
    otherwise: 'false'
operators:
  xor: {syntax: _ XOR _, truth: xor}
";

#[test]
fn a_users_spec_extends_a_built_in_one() {
    let project = Project::with_own("more", XOR);
    project.run(&["check"]).exits(0);
    let explained = project.run(&["eval", "more", "(true and null) xor false", "--explain"]).exits(0);
    explained.prints("Boolean null").prints("PostgreSQL manual 15, 9.1").prints("Test 1, 7");
    let cases = project.cases(&["more"]);
    assert!(cases.iter().all(|case| case["id"].as_str().unwrap().starts_with("more/")));
    assert_eq!(project.cases(&["more", "--filter", "more/xor/"]).len(), 9);
    project.run(&["generate", "more"]).exits(0);
    assert_eq!(project.files("generated/more").keys().collect::<Vec<_>>(), ["MANIFEST", "core.jsonl"]);
    project.run(&["eval", "sql", "true xor false"]).exits(2).complains("`more`");
}

#[test]
fn errata_and_profiles_are_inherited() {
    let project = Project::with_own("more", "\nextends: vba");
    project.evaluates("more", &[("Not True", "Boolean False (declared Boolean)")]);
    project.run(&["eval", "more", "Not True", "--profile", "as-printed"]).exits(0).prints("Integer 0");
}

#[test]
fn an_overlay_amends_an_inherited_table_in_every_profile_of_this_spec_only() {
    let overlay = "overlays: {own: [{id: lax, kind: difference, reason: r, rows: {not: [['null', 'true']]}}]}";
    let project = Project::with_own("more", &format!("{XOR}{overlay}"));
    project.evaluates("more", &[("not null", "Boolean true")]);
    project.run(&["eval", "more", "not null", "--profile", "sqlite"]).exits(0).prints("Boolean true");
    project.evaluates("sql", &[("not null", "Boolean null")]);
}

#[test]
fn a_name_is_replaced_only_on_request() {
    let project = small_spec::project("");
    project.write(PATH, "extends: switch\ntables: {flip: {section: 9, operands: [State], rows: [[any, on]]}}\n");
    project.run(&["cases", "more"]).exits(2).complains("`flip` is defined twice").complains("`replaces`");
    project.edit(PATH, "tables:", "replaces: [flip]\ntables:");
    project.evaluates("more", &[("flip on", "State on")]);
    project.edit(PATH, "[flip]", "[flip, both]");
    project.run(&["cases", "more"]).exits(2).complains("`both` replaces nothing");
}

#[test]
fn an_edit_of_the_parent_reaches_the_suites_of_all_below_it() {
    let project = small_spec::project("");
    project.write(PATH, "extends: switch");
    project.write("spec-tables/most/spec.yaml", "extends: more");
    project.run(&["generate"]).exits(0);
    project.files("spec-tables").iter().for_each(|(name, bytes)| project.write(&format!("old/{name}"), bytes));
    project.edit(small_spec::PATH, "[on, off]\n", "[on, on]\n");
    project.run(&["generate", "most", "--check"]).exits(1);
    project.run(&["diff", "old", "spec-tables"]).exits(1).prints("most/flip/");
}

#[test]
fn a_parent_must_exist_and_be_another_spec() {
    let project = Project::with_own("more", "\nextends: sqll");
    project.run(&["check"]).exits(2).complains("did you mean `sql`");
    project.edit(PATH, "sqll", "most");
    project.write("spec-tables/most/spec.yaml", "extends: more");
    project.run(&["cases", "more"]).exits(2).complains("more extends most extends more");
}

#[test]
fn a_spec_may_extend_the_built_in_one_of_its_own_name() {
    Project::with_own("sql", XOR).evaluates("sql", &[("(not true) xor true", "Boolean true")]);
}

#[test]
fn the_inherited_suite_is_kept_and_added_operators_stay_out_of_its_filters() {
    let project = Project::with_own("more", XOR);
    let texts = |spec| project.cases(&[spec]).iter().map(|case| case["text"].to_string()).collect::<Vec<_>>();
    let (added, inherited): (Vec<_>, Vec<_>) = texts("more").into_iter().partition(|text| text.contains("XOR"));
    assert_eq!(inherited, texts("sql"));
    assert!(added.len() > 9);
    let nested = project.cases(&["more", "--level", "full", "--filter", "xor"]);
    assert!(nested.len() > added.len() && !nested.iter().any(|case| case["text"].to_string().contains("WHERE")));
    Project::with_own("sql", "\nextends: sql").run(&["run", "sqlite", "--spec", "sql"]).exits(0).prints("692 pass");
}

#[test]
fn no_inherited_operator_loses_its_level() {
    let project =
        Project::with_own("more", &format!("{XOR}precedence: {{section: 8, levels: [{{operators: [xor]}}]}}"));
    project
        .run(&["cases", "more"])
        .exits(2)
        .complains("has no level for the inherited")
        .complains("- {operators: [or]");
}

#[test]
fn an_added_type_table_has_operands_that_an_engine_can_build_and_may_overflow_on() {
    let plus = "
extends: vba
tables:
  plus: {section: 1, kind: types, operands: [any, any], rows: [[Byte, Byte, Byte], ['Null', Byte, 'Null']], otherwise: unspecified}
operators: {plus: {syntax: 'Plus(_, _)', effective: plus}}
";
    let project = Project::with_own("more", plus);
    let case = &project.cases(&["more", "--filter", "plus/variant/Byte/Byte/Byte(255),Byte(255)"])[0];
    assert_eq!([&case["expect"]["type"], &case["errors"]], ["Byte", "unspecified"]);
    assert_eq!(case["inputs"]["a"]["init"], "CByte(255)");
    project.evaluates("more", &[("Plus(Null, CByte(1))", "Null")]);
}
