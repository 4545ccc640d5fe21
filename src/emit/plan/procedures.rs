//! A program that checks itself: its procedures, what each declares, and the groups of cases that it runs or omits.

use std::collections::HashMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use tera::{TeraResult, Value};

use super::{
    groups::{self, Case, Group, Term},
    rules::{self, Rule},
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Arguments {
    terms: Vec<Term>,
    cases_per_group: usize,
    groups_per_procedure: usize,
    /// For groups that can never run.
    #[serde(default)]
    omit: Vec<Rule>,
    /// For groups that only some engines compile, which get procedures of their own.
    #[serde(default)]
    guard: Vec<Rule>,
    /// Given if a procedure declares its variables with their types.
    declare: Option<Declare>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Declare {
    /// The word in a declared type that stands for the length of the variable's value.
    length_for: Option<String>,
}

#[derive(Serialize)]
pub(super) struct Program {
    /// What every id starts with. The `prefix` of a case is without it.
    suite: String,
    variables: Vec<String>,
    procedures: Vec<Procedure>,
}

#[derive(Serialize)]
struct Procedure {
    #[serde(flatten)]
    heading: Heading,
    groups: Vec<Block>,
}

/// What the groups of one procedure must have in common.
#[derive(Clone, Default, PartialEq, Eq, Hash, Serialize)]
struct Heading {
    declarations: Vec<Declaration>,
    guard: Option<String>,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
struct Declaration {
    name: String,
    declared: String,
}

/// A group in its procedure.
#[derive(Serialize)]
struct Block {
    #[serde(flatten)]
    group: Group<Check>,
    omitted: Option<String>,
}

/// A case, and how the program judges it.
#[derive(Serialize)]
struct Check {
    #[serde(flatten)]
    case: Case,
    /// The outcomes that pass. With none, the result is only recorded.
    allowed: Vec<Json>,
    /// Whether it may be refused before it runs, which would stop the whole program.
    rejected: bool,
}

pub(super) fn plan(cases: &[Value], mut arguments: Arguments) -> TeraResult<Program> {
    let terms = std::mem::take(&mut arguments.terms);
    // A rule takes a whole group, so a case that it names by its text must not take others with it.
    let named_by =
        |text: &str| arguments.omit.iter().chain(&arguments.guard).map(|it| it.fits_text(text)).collect_vec();
    let groups = groups::by_operands_and(cases, terms, arguments.cases_per_group, named_by)?;
    let suite = groups.first().and_then(|group| group.cases[0].id.split('/').next()).unwrap_or_default().to_owned();
    let variables = groups.iter().flat_map(|group| group.inputs.keys()).unique().cloned().collect();
    let blocks = groups.into_iter().map(|group| block(group, &suite, &arguments));
    let procedures = pack(blocks, arguments.groups_per_procedure);
    Ok(Program { suite, variables, procedures })
}

/// The group, with the heading that it needs. One that is omitted needs none.
fn block(group: Group, suite: &str, arguments: &Arguments) -> (Heading, Block) {
    let omitted = rules::reason(&arguments.omit, &group);
    let heading = if omitted.is_some() { Heading::default() } else { heading(&group, arguments) };
    (heading, Block { group: group.map_cases(|case| check(case, suite)), omitted })
}

fn heading(group: &Group, arguments: &Arguments) -> Heading {
    let declarations = arguments.declare.as_ref().map(|declare| declarations(group, declare));
    Heading { declarations: declarations.unwrap_or_default(), guard: rules::reason(&arguments.guard, group) }
}

fn declarations(group: &Group, declare: &Declare) -> Vec<Declaration> {
    let declaration = |(name, variable): (&String, &Json)| {
        let [declared, value] = ["declared", "value"].map(|field| variable[field].as_str().unwrap_or_default());
        let declared = match &declare.length_for {
            Some(word) => declared.replace(word, &value.chars().count().to_string()),
            None => declared.to_owned(),
        };
        Declaration { name: name.clone(), declared }
    };
    group.inputs.iter().map(declaration).collect()
}

fn check(mut case: Case, suite: &str) -> Check {
    let expect = case.expect();
    let options = expect.as_ref().map_or(&[][..], options);
    let allows = |kind: &str| options.iter().any(|option| option["kind"] == kind);
    let allowed = if allows("unspecified") { Vec::new() } else { options.to_vec() };
    let rejected = allows("invalid");
    case.prefix = case.prefix.strip_prefix(suite).unwrap_or(&case.prefix).to_owned();
    Check { case, allowed, rejected }
}

fn options(outcome: &Json) -> &[Json] {
    outcome["options"].as_array().map_or(std::slice::from_ref(outcome), Vec::as_slice)
}

/// Procedures of at most `size` groups. Those with one heading stand together, in the order of their first groups.
fn pack(blocks: impl Iterator<Item = (Heading, Block)>, size: usize) -> Vec<Procedure> {
    let (mut by_heading, mut places) = (Vec::<Vec<Procedure>>::new(), HashMap::new());
    for (heading, block) in blocks {
        let at = *places.entry(heading.clone()).or_insert(by_heading.len());
        by_heading.resize_with(places.len(), Vec::new);
        match by_heading[at].last_mut() {
            Some(open) if open.groups.len() < size => open.groups.push(block),
            _ => by_heading[at].push(Procedure { heading, groups: vec![block] }),
        }
    }
    by_heading.into_iter().flatten().collect()
}
