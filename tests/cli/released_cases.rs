//! The released `core` suites are all still there, and each outcome that has changed is listed with its reason.
//!
//! core.tsv ties the cases that the released tables give today to those that the released binary gave. Those cases
//! are then the yardstick for today's tables.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Deserialize;
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

use crate::{project::Project, released_files};

const ASKED: [&str; 5] = ["id", "text", "tree", "inputs", "tags"];
const EXPECTED: [&str; 2] = ["expect", "refusal"];

type Cases = BTreeMap<String, Value>;

/// An entry of tests/released/corrections.yaml.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Correction {
    reason: String,
    /// Each is `SPEC@PROFILE`.
    profiles: Vec<String>,
    /// Cases whose outcome is another now.
    #[serde(default)]
    ids: Vec<String>,
    /// Every case that expects this kind has the fields of `gains` too.
    every: Option<String>,
    #[serde(default)]
    gains: Map<String, Value>,
}

fn cases(project: &Project, spec: &str, profile: &str) -> Cases {
    let lines = project.run(&["cases", spec, "--profile", profile]).exits(0).stdout;
    let cases = lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    cases.map(|case| (case["id"].as_str().unwrap().to_owned(), case)).collect()
}

fn fields(case: &Value, names: &[&str]) -> Value {
    let mut fields: Value = names.iter().map(|&name| case[name].clone()).collect();
    fields.sort_all_objects();
    fields
}

/// A line of core.tsv for each operator, without the spec and the profile.
fn digests(cases: &Cases) -> Vec<String> {
    let recorded = [&ASKED[..], &["expect"]].concat();
    let by_operator = cases.iter().into_group_map_by(|(id, _)| id.split('/').nth(1).unwrap());
    let digests = by_operator.into_iter().sorted_by_key(|&(operator, _)| operator).map(|(operator, cases)| {
        let lines = cases.iter().map(|(_, case)| fields(case, &recorded).to_string()).sorted().join("\n");
        let digest = Sha256::digest(lines)[..8].iter().map(|byte| format!("{byte:02x}")).join("");
        format!("{operator}\t{}\t{digest}", cases.len())
    });
    digests.collect()
}

fn corrections(spec: &str, profile: &str) -> Vec<Correction> {
    let all: Vec<Correction> = serde_yaml::from_str(include_str!("../released/corrections.yaml")).unwrap();
    assert!(all.iter().all(|correction| !correction.reason.is_empty()));
    all.into_iter().filter(|correction| correction.profiles.contains(&format!("{spec}@{profile}"))).collect()
}

fn guard(spec: &str, profile: &str) {
    let project = released_files::project();
    let (mut released, recorded) = (cases(&project, spec, profile), project.read("core.tsv"));
    let recorded = recorded.lines().filter_map(|line| line.strip_prefix(&format!("{spec}\t{profile}\t")));
    assert_eq!(digests(&released), recorded.collect_vec(), "the released tables give other cases than they did");

    let corrections = corrections(spec, profile);
    for Correction { every, gains, .. } in &corrections {
        let meant = released.values_mut().filter(|case| case["expect"]["kind"].as_str() == every.as_deref());
        meant.for_each(|case| case.as_object_mut().unwrap().extend(gains.clone()));
    }
    let today = cases(&Project::empty(), spec, profile);
    assert_eq!(today.keys().collect_vec(), released.keys().collect_vec(), "core has gained or lost cases");
    for (id, case) in &released {
        assert_eq!(fields(&today[id], &ASKED), fields(case, &ASKED));
    }
    let changed = released.keys().filter(|&id| fields(&today[id], &EXPECTED) != fields(&released[id], &EXPECTED));
    let listed = corrections.iter().flat_map(|correction| &correction.ids).sorted().dedup();
    assert_eq!(changed.collect_vec(), listed.collect_vec(), "tests/released/corrections.yaml must list exactly these");
}

#[test]
fn dpm_xl() {
    guard("dpm-xl", "0.11");
    guard("dpm-xl", "2025-08");
}

#[test]
fn sql() {
    guard("sql", "default");
}

#[test]
fn vba() {
    guard("vba", "corrected");
    guard("vba", "as-printed");
}
