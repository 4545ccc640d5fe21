//! The cases on which a profile is silent, with what each engine answered.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};
use itertools::Itertools;
use serde_json::{Value, json};

use super::{
    MOST_EXAMPLES,
    runs::{Run, hashed},
    saved::Listed,
    shortlist::Shortlist,
    texts::Texts,
};
use crate::{Result, Spec, judge::verdict::Verdict, run::tally::operator_of};

/// An operator's list is this many times as long as a cell's list of failures.
const LIST: usize = 20;

pub(super) struct Unspecified<'a> {
    runs: Vec<&'a Run>,
    count: usize,
    /// By operator.
    cases: Shortlist<String>,
    /// For each run, by id.
    answers: Vec<HashMap<String, Listed>>,
}

impl<'a> Unspecified<'a> {
    /// Those of the core suite, which need no run, and those of the runs.
    pub fn gather(core: impl Iterator<Item = Listed>, runs: &[&'a Run]) -> Result<Self> {
        let (mut cases, mut seen) = (Shortlist::new(LIST * MOST_EXAMPLES), HashSet::default());
        let mut offer = |case: Listed| {
            if seen.insert(hashed(&case.id)) {
                cases.offer([operator_of(&case.id).to_owned()], &Rc::new(case));
            }
        };
        core.for_each(&mut offer);
        runs.iter().try_for_each(|run| run.saved.unspecified.each(&mut offer))?;

        let kept: HashSet<&str> =
            cases.keys().flat_map(|operator| cases.under(operator, usize::MAX)).map(|case| case.id.as_str()).collect();
        let mut answers = vec![HashMap::default(); runs.len()];
        for (run, answers) in runs.iter().zip(&mut answers) {
            run.saved
                .unspecified
                .each(|case| answers.extend(kept.contains(&*case.id).then(|| (case.id.clone(), case))))?;
        }
        Ok(Self { runs: runs.to_vec(), count: seen.len(), cases, answers })
    }

    pub fn json(&self, spec: &Spec, quota: usize, texts: &mut Texts) -> Value {
        let cases = self.cases.keys().flat_map(|operator| self.cases.under(operator, LIST * quota)).map(|case| {
            let answers = self.runs.iter().zip(&self.answers).map(|(run, answers)| match answers.get(&case.id) {
                Some(answer) => Some(texts.answer(spec, answer)),
                None => (run.listed(&case.id) == Some(Verdict::Unsupported)).then(|| {
                    texts.answer(
                        spec,
                        &Listed { verdict: Verdict::Unsupported, got: None, message: None, ..case.clone() },
                    )
                }),
            });
            let answers = answers.collect_vec();
            json!([texts.case(spec, case), answers])
        });
        json!({"count": self.count, "cases": cases.collect_vec()})
    }
}
