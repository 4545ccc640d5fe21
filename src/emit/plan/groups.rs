//! Groups of cases that have the same operands, so that a file builds those once.

use std::{collections::HashMap, hash::Hash};

use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use tera::{ArgFromValue, TeraResult, Value, value::Key};

use super::read;

/// An entry of `spec.terms`.
#[derive(Deserialize, Serialize)]
pub(super) struct Term {
    init: String,
    #[serde(flatten)]
    rest: Map<String, Json>,
}

#[derive(Serialize)]
pub(super) struct Case {
    pub id: String,
    pub text: String,
    /// Empty once its group has them.
    inputs: Map<String, Json>,
    /// The id without the group's `suffix`.
    pub prefix: String,
    /// Shared with the template's own `cases`, since copying each tree would take longer than printing.
    #[serde(flatten, serialize_with = "super::entries")]
    rest: tera::Map,
}

impl Case {
    fn read(case: &Value) -> TeraResult<Self> {
        let mut rest = tera::Map::from_value(case)?;
        let [id, text, inputs, _] = ["id", "text", "inputs", "prefix"].map(|name| rest.shift_remove(&Key::from(name)));
        let (Some(id), Some(text)) = (id, text) else {
            return Err(tera::Error::message("a case needs an `id` and a `text`"));
        };
        let inputs = inputs.as_ref().map(read).transpose()?.unwrap_or_default();
        Ok(Self { id: read(&id)?, text: read(&text)?, inputs, prefix: String::new(), rest })
    }

    /// A case that is an engine's input has none.
    pub fn expect(&self) -> Option<Json> {
        self.field("expect")
    }

    pub fn field(&self, name: &'static str) -> Option<Json> {
        serde_json::to_value(self.rest.get(&Key::from(name))?).ok()
    }
}

/// Cases that have the same operands.
#[derive(Serialize)]
pub(super) struct Group<C = Case> {
    pub inputs: Map<String, Json>,
    pub terms: Vec<Json>,
    /// What all of their ids end in, from a slash.
    suffix: String,
    pub cases: Vec<C>,
}

impl Group {
    pub fn map_cases<C>(self, change: impl FnMut(Case) -> C) -> Group<C> {
        let Self { inputs, terms, suffix, cases } = self;
        Group { inputs, terms, suffix, cases: cases.into_iter().map(change).collect() }
    }
}

/// Groups of at most `size` cases, in the order of their first cases.
pub(super) fn by_operands(cases: &[Value], terms: Vec<Term>, size: usize) -> TeraResult<Vec<Group>> {
    by_operands_and(cases, terms, size, |_| ())
}

/// The same, where the cases of a group must also agree in what `sort` makes of their texts.
pub(super) fn by_operands_and<S: Eq + Hash>(
    cases: &[Value],
    mut terms: Vec<Term>,
    size: usize,
    sort: impl Fn(&str) -> S,
) -> TeraResult<Vec<Group>> {
    terms.sort_by_key(|term| std::cmp::Reverse(term.init.len()));
    let (mut groups, mut open) = (Vec::<Group>::new(), HashMap::new());
    for case in cases {
        let mut case = Case::read(case)?;
        let (inputs, used) = (std::mem::take(&mut case.inputs), terms_in(&case.text, &terms));
        let key = (serde_json::to_string(&inputs).ok(), used.clone(), sort(&case.text));
        let at = open.entry(key).or_insert(groups.len());
        if groups.get(*at).is_none_or(|group| group.cases.len() >= size) {
            *at = groups.len();
            let terms = used.iter().unique().map(|&term| serde_json::json!(terms[term])).collect();
            groups.push(Group { inputs, terms, suffix: String::new(), cases: Vec::new() });
        }
        groups[*at].cases.push(case);
    }
    for Group { suffix, cases, .. } in &mut groups {
        let first = &cases[0].id;
        let mut endings = first.match_indices('/').map(|(at, _)| &first[at..]);
        *suffix = endings.find(|end| cases.iter().all(|case| case.id.ends_with(end))).unwrap_or_default().to_owned();
        cases.iter_mut().for_each(|case| case.prefix = case.id[..case.id.len() - suffix.len()].to_owned());
    }
    Ok(groups)
}

/// The positions of the terms that stand in `text` as operands. The longest terms must come first.
fn terms_in(text: &str, terms: &[Term]) -> Vec<usize> {
    let divides = |c: char| c.is_whitespace() || "(),".contains(c);
    let (mut found, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let stands_here = |term: &Term| {
            let after = rest.strip_prefix(&term.init).filter(|_| !term.init.is_empty() && term.init != text);
            after.is_some_and(|after| after.chars().next().is_none_or(divides))
        };
        let term = terms.iter().position(stands_here);
        found.extend(term);
        rest = term.map_or_else(|| rest.trim_start_matches(|c| !divides(c)), |at| &rest[terms[at].init.len()..]);
        rest = rest.trim_start_matches(divides);
    }
    found
}
