//! `spectab cases` streams each selected case once, and stops quietly when nobody reads.

use std::{collections::BTreeSet, io::Write};

use itertools::Itertools;
use serde_json::json;

use crate::{
    project::Project,
    small_spec::{self, PATH},
};

/// Deep parts that overlap one another, the core, and themselves once variables are renamed.
const OVERLAPPING: &str = "\
sets:
  atom: [{terms: [a, b, on]}]
  few: [{terms: [a, on]}]
  nested: [{sets: [atom]}, {apply: [flip], to: [atom]}]
suite:
  core:
    - {about: some, parts: [{apply: [both], to: [few]}]}
  deep:
    - {about: more, parts: [{apply: [both], to: [atom, nested], both-orders: true}]}
    - {about: all, parts: [{apply: [both], to: [nested]}]}
";

fn ids(project: &Project, args: &[&str]) -> Vec<String> {
    let output = project.run(&[&["cases", "switch", "--format", "text"], args].concat()).exits(0);
    output.stdout.lines().map(|line| line.split('\t').next().unwrap().to_owned()).collect()
}

#[test]
fn a_case_has_its_id_text_tree_outcome_and_citations() {
    let case = small_spec::project("").run(&["cases", "switch", "--filter", "both/literal/on,off"]).exits(0).json();
    let state = |value| json!({"type": "State", "value": value});
    let expected = json!({
        "id": "switch/both/literal/on,off",
        "text": "on both off",
        "tree": {"op": "both", "args": [state("on"), state("off")]},
        "level": "core",
        "expect": {"kind": "value", "type": "State", "value": "off"},
        "cites": ["both row 2 (1.2)"],
    });
    assert_eq!(case, expected);
}

#[test]
fn a_filter_matches_anywhere_or_with_a_dollar_at_the_end() {
    let project = small_spec::project("");
    assert_eq!(ids(&project, &["--filter", "both/literal/on"]).len(), 2);
    assert_eq!(ids(&project, &["--filter", "/on$"]), ["switch/flip/literal/on"]);
    let none = project.run(&["cases", "switch", "--filter", "nothing"]).exits(0).complains("no case is selected");
    assert_eq!(none.stdout, "");
}

#[test]
fn ids_survive_an_edited_result_and_a_new_value() {
    let project = small_spec::project("");
    let before = ids(&project, &[]);
    project.edit(PATH, "[on, off, on]", "[on, off, off]");
    assert_eq!(ids(&project, &[]), before);
    project.edit(PATH, "values: [off, on]", "values: [dim, off, on]");
    let after = ids(&project, &[]);
    assert!(after.len() > before.len() && before.iter().all(|id| after.contains(id)));
}

#[test]
fn deep_has_each_case_once_without_remembering_ids() {
    let deep = ids(&small_spec::project(OVERLAPPING), &["--level", "deep"]);
    // Each side is flipped or not, over: a a, a b, a on, on a, on on.
    assert_eq!((deep.len(), deep.iter().unique().count()), (20, 20));
    let remembered = ids(&small_spec::project(&OVERLAPPING.replace("deep:", "full:")), &["--level", "full"]);
    assert_eq!(BTreeSet::from_iter(deep), BTreeSet::from_iter(remembered));
}

#[test]
fn a_level_starts_with_the_one_below_and_its_shards_are_all_of_it() {
    let project = small_spec::project(OVERLAPPING);
    let deep = ids(&project, &["--level", "deep"]);
    assert_eq!(deep[..4], ids(&project, &[]));
    let shards = ["1/3", "2/3", "3/3"].map(|shard| ids(&project, &["--level", "deep", "--shard", shard])).concat();
    assert_eq!(shards.iter().sorted().collect_vec(), deep.iter().sorted().collect_vec());
    project.run(&["cases", "switch", "--shard", "0/3"]).exits(2).complains("I from 1 to N");
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let project = Project::empty();
    for args in [&["cases", "sql"][..], &["cases", "sql", "--format", "text"], &["eval", "sql"], &["check", "sql"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child = project.command(args).stdout(writer).spawn().unwrap();
        // Only `eval` reads this, and the others may be gone already.
        child.stdin.take().unwrap().write_all(b"true\nfalse\n").ok();
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success() && stderr.lines().all(|line| line.starts_with("using")), "{args:?}: {stderr}");
    }
}

#[test]
fn a_filter_that_starts_with_the_specs_name_also_matches_inside_an_id() {
    let project = Project::empty();
    project.write("spec-tables/flip/spec.yaml", crate::small_spec::TEXT);
    let ids = |more: &[&str]| {
        let cases = project.cases(&[&["flip", "--level", "full"], more].concat());
        cases.iter().map(|case| case["id"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    let expected: Vec<_> = ids(&[]).into_iter().filter(|id| id.contains("flip/literal/")).collect();
    assert!(!expected.is_empty() && expected.iter().all(|id| id.starts_with("flip/flip/")));
    assert_eq!(ids(&["--filter", "flip/literal/"]), expected);
}

#[test]
fn a_case_has_the_parts_of_its_filter_for_an_adapter_that_works_apart() {
    let cases = Project::empty().cases(&["sql"]);
    let (filters, others): (Vec<_>, Vec<_>) = cases.iter().partition(|case| case["tree"]["op"] == "where");
    assert!(others.iter().all(|case| case.get("filter").is_none()));
    let chain = filters.iter().find(|case| case["text"] == "a WHERE b AND c").unwrap();
    assert_eq!(chain["filter"], serde_json::json!({"value": "a", "condition": "b AND c"}));
    assert!(filters.iter().all(|case| case["filter"]["condition"].is_string()));
}
