//! The cases that are added, removed and changed.

use std::sync::Arc;

use foldhash::HashMap;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{causes::Causes, cells::CellChange};
use crate::{
    Case, Level, Outcome, Result, Selection, Spec, Suite,
    oracle::expectation,
    source::names,
    spec::Refusal,
    suite::{Answerer, PlannedCase},
    value::Errors,
};

/// A case whose outcome differs. One that a side lacks has no outcome there.
#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct CaseChange {
    pub id: String,
    pub text: String,
    pub old: Option<Outcome>,
    pub new: Option<Outcome>,
    /// Where a side allows a late refusal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub old_refusal: Option<Refusal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_refusal: Option<Refusal>,
    /// Where a side does not rule out a run-time error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub old_errors: Option<Errors>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_errors: Option<Errors>,
    /// The rows responsible, or what else is.
    pub cause: Arc<str>,
    #[serde(skip)]
    pub level: Level,
}

/// What is compared of one version of a case. It can be read from a generated line.
#[derive(Deserialize)]
pub(super) struct Expected {
    pub id: String,
    text: String,
    level: Level,
    expect: Outcome,
    refusal: Option<Refusal>,
    errors: Option<Errors>,
}

impl From<Case> for Expected {
    fn from(Case { question, level, expect, refusal, errors, .. }: Case) -> Self {
        Self { id: question.id, text: question.text, level, expect, refusal, errors }
    }
}

impl Expected {
    pub fn is_as(&self, new: &Case, spec: &Spec) -> bool {
        (self.refusal, self.errors) == (new.refusal, new.errors) && same(spec, &self.expect, &new.expect)
    }
}

impl CaseChange {
    pub(super) fn between(old: Option<Expected>, new: Option<Expected>, cause: Arc<str>) -> Option<Self> {
        let case = new.as_ref().or(old.as_ref())?;
        Some(Self {
            id: case.id.clone(),
            text: case.text.clone(),
            level: case.level,
            cause,
            old_refusal: old.as_ref().and_then(|case| case.refusal),
            new_refusal: new.as_ref().and_then(|case| case.refusal),
            old_errors: old.as_ref().and_then(|case| case.errors),
            new_errors: new.as_ref().and_then(|case| case.errors),
            old: old.map(|case| case.expect),
            new: new.map(|case| case.expect),
        })
    }

    /// What passed and what passes, in words.
    pub fn expectations(&self) -> [Option<String>; 2] {
        [(&self.old, self.old_refusal, self.old_errors), (&self.new, self.new_refusal, self.new_errors)]
            .map(|(outcome, refusal, errors)| outcome.as_ref().map(|outcome| expectation(outcome, refusal, errors)))
    }
}

/// Calls `meet` once for each id, with what each stream has under it, and returns the changes in the streams' order.
///
/// The streams advance together and only what has not met its partner is kept, so memory follows the size of the
/// edit and not that of the suite.
pub(super) fn align<A, B>(
    old: impl Iterator<Item = (String, A)>,
    new: impl Iterator<Item = (String, B)>,
    mut meet: impl FnMut(Option<A>, Option<B>) -> Option<CaseChange>,
) -> (Vec<CaseChange>, usize) {
    let (mut old_waiting, mut new_waiting) = (HashMap::default(), HashMap::default());
    let (mut changes, mut count) = (Vec::new(), 0);
    let mut meet = |at: usize, old, new| {
        count += 1;
        changes.extend(meet(old, new).map(|change| (at, change)));
    };
    for (at, step) in old.zip_longest(new).enumerate() {
        let (old, new) = step.left_and_right();
        if let Some((id, old)) = old {
            match new_waiting.remove(&id) {
                Some((at, new)) => meet(at, Some(old), Some(new)),
                None => drop(old_waiting.insert(id, (at, old))),
            }
        }
        if let Some((id, new)) = new {
            match old_waiting.remove(&id) {
                Some((_, old)) => meet(at, Some(old), Some(new)),
                None => drop(new_waiting.insert(id, (at, new))),
            }
        }
    }
    old_waiting.into_values().for_each(|(at, old)| meet(at, Some(old), None));
    new_waiting.into_values().for_each(|(at, new)| meet(at, None, Some(new)));
    changes.sort_by(|(a, one), (b, other)| (a, one.new.is_some(), &one.id).cmp(&(b, other.new.is_some(), &other.id)));
    (changes.into_iter().map(|(_, change)| change).collect(), count)
}

/// Whether two outcomes are the same but for the letter case of names and the order of options and records.
fn same(spec: &Spec, old: &Outcome, new: &Outcome) -> bool {
    let value = |type_name: &str, text: &str| {
        let ty = spec.find_type(type_name).map(|ty| &spec[ty].values);
        ty.and_then(|values| Some(values[names::find(text, values)?].to_string())).unwrap_or_else(|| text.to_owned())
    };
    let meaning = |outcome: &Outcome| match outcome {
        Outcome::Value(scalar) => {
            let types = format!("{} {:?}", scalar.type_name, scalar.declared).to_lowercase();
            format!("{types} {}", value(&scalar.type_name, &scalar.value))
        }
        Outcome::Recordset(set) => {
            let records = set.sorted().into_iter().map(|(keys, text)| (keys, value(set.type_name(), text)));
            let keys = set.keys().iter().sorted().collect_vec();
            format!("{} {keys:?} {:?}", set.type_name().to_lowercase(), records.collect_vec())
        }
        other => other.to_string().to_lowercase(),
    };
    let options = |outcome: &Outcome| outcome.options().iter().map(meaning).sorted().collect_vec();
    old == new || options(old) == options(new)
}

/// The changes, and how many cases there are on either side.
pub(super) fn compare(
    old: Option<&Spec>,
    new: Option<&Spec>,
    cells: &[CellChange],
    selection: &Selection,
) -> Result<(Vec<CaseChange>, usize)> {
    fn planned<'a>(
        suite: &'a Option<Suite<'_>>,
        selection: &Selection,
    ) -> impl Iterator<Item = (String, PlannedCase<'a>)> {
        suite.iter().flat_map(|suite| suite.planned(selection.clone())).map(|case| (case.id.clone(), case))
    }
    let (old_suite, new_suite) = (old.map(Suite::new).transpose()?, new.map(Suite::new).transpose()?);
    let (mut old_answerer, mut new_answerer) = (old.map(Answerer::new), new.map(Answerer::new));
    let mut causes = Causes::new(old, new, cells);
    Ok(align(planned(&old_suite, selection), planned(&new_suite, selection), |before, after| {
        let before = before.zip(old_answerer.as_mut()).map(|(case, answerer)| case.finish(answerer));
        let after = after.zip(new_answerer.as_mut()).map(|(case, answerer)| case.finish(answerer));
        if let (Some(before), Some(after)) = (&before, &after)
            && (before.refusal, before.errors) == (after.refusal, after.errors)
            && same(new?, &before.expect, &after.expect)
        {
            return None;
        }
        let cause = causes.of([before.as_ref(), after.as_ref()]);
        CaseChange::between(before.map(Expected::from), after.map(Expected::from), cause)
    }))
}
