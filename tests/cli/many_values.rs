//! Nested cases reach every value of a type, and a command says when they are a sample.

use std::collections::BTreeSet;

use itertools::Itertools;

use crate::project::Project;

fn project(values: usize) -> Project {
    let spec = format!(
        "
types:
  Many: {{values: [{}]}}
tables:
  left: {{section: 1, operands: [Many, Many], rows: [[any, any, operand 1]]}}
operators:
  left: {{syntax: 'left(_, _)', truth: left}}
",
        (0..values).map(|value| format!("v{value}")).join(", ")
    );
    Project::with_own("many", &spec)
}

/// The three values of each case that has one operator inside the first operand of another.
fn nested(project: &Project) -> Vec<[String; 3]> {
    let cases = project.cases(&["many", "--level", "full", "--filter", "/left/const/"]);
    let places = ["/tree/args/0/args/0/value", "/tree/args/0/args/1/value", "/tree/args/1/value"];
    cases.iter().map(|case| places.map(|place| case.pointer(place).unwrap().to_string())).collect()
}

#[test]
fn nine_values_meet_in_every_combination() {
    let project = project(9);
    assert_eq!(nested(&project).into_iter().collect::<BTreeSet<_>>().len(), 9 * 9 * 9);
    assert!(!project.run(&["cases", "many", "--level", "full"]).stderr.contains("sample"));
}

#[test]
fn a_sample_has_every_value_in_every_place_and_is_announced() {
    let project = project(30);
    let cases = nested(&project);
    assert!(cases.len() < 6000);
    for place in 0..3 {
        assert_eq!(cases.iter().map(|values| &values[place]).unique().count(), 30);
    }
    project.run(&["cases", "many", "--level", "full"]).complains("the nested cases are a sample");
    project.run(&["generate", "many", "--level", "full"]).complains("the nested cases are a sample");
    project.scored("many", "full", |_| serde_json::json!({"kind": "invalid"}));
    project.run(&["score", "many", "results", "--level", "full"]).complains("the nested cases are a sample");
}
