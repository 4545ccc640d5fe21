//! Follows each failure in a query to simpler ones for as long as the engine fails those too.
//!
//! All failures take each step together, since starting an engine costs time, and each asks only its next few
//! candidates, since making a candidate's tables does too.

use foldhash::HashMap;
use itertools::Itertools;

use super::{
    BATCH, Reducer,
    smaller::{self, Candidate},
};
use crate::{
    Case, Outcome, Question, Result, Spec,
    judge::{clues::Way, example::Example},
    suite::{Answerer, Setting},
};

const ROUNDS: usize = 60;
/// The candidates of one failure in one round.
const AHEAD: usize = 6;

type Step = fn(&Spec, &Case, &Setting) -> Vec<Candidate>;

/// The simplest expression, storage, position and kinds of data that each example leads to.
pub(super) fn simplest(reducer: &Reducer<'_>, examples: Vec<Example>) -> Result<Vec<Example>> {
    Search { reducer, step: smaller::simpler, asked: HashMap::default() }.run(examples)
}

/// Each example with as few of its rows as will do.
pub(in crate::judge) fn fewest_rows(reducer: &Reducer<'_>, examples: Vec<Example>) -> Result<Vec<Example>> {
    Search { reducer, step: smaller::with_fewer_rows, asked: HashMap::default() }.run(examples)
}

struct Search<'a> {
    reducer: &'a Reducer<'a>,
    step: Step,
    /// For each candidate that has been asked, its failure if it is one.
    asked: HashMap<u64, Option<Example>>,
}

impl Search<'_> {
    fn run(mut self, mut examples: Vec<Example>) -> Result<Vec<Example>> {
        let mut open = (0..examples.len()).collect_vec();
        for _ in 0..ROUNDS {
            let mut wanted = Vec::new();
            open.retain(|&at| {
                let before = wanted.len();
                wanted.extend(self.advance(&mut examples[at]));
                wanted.len() > before
            });
            self.ask(wanted)?;
        }
        Ok(examples)
    }

    /// Goes as far as the answers so far lead, and returns what has to be asked to go on.
    fn advance(&self, example: &mut Example) -> Vec<Candidate> {
        let way = |example: &Example| Way::of(&example.response.got, example.mismatch);
        while let Some(setting) = example.case.setting() {
            let alike = |key: &u64| self.asked.get(key)?.as_ref().filter(|other| way(other) == way(example));
            let mut candidates = (self.step)(self.reducer.spec(), &example.case, setting);
            candidates.retain(|it| !self.asked.contains_key(&it.key) || alike(&it.key).is_some());
            match candidates.first().and_then(|first| alike(&first.key)) {
                Some(simpler) => *example = simpler.clone(),
                None => return candidates.into_iter().take_while(|it| alike(&it.key).is_none()).take(AHEAD).collect(),
            }
        }
        Vec::new()
    }

    fn ask(&mut self, wanted: Vec<Candidate>) -> Result<()> {
        let (spec, mut answerer) = (self.reducer.spec(), Answerer::new(self.reducer.spec()));
        let mut cases = Vec::new();
        for Candidate { key, expr, setting } in wanted {
            if self.asked.insert(key, None).is_none() {
                let id = format!("{}/reduced/{}/{key:016x}", spec.name, setting.id);
                let question = Question::new(spec, id, setting.bind(spec, &expr), None, &[]);
                cases.push((key, answerer.answer(question.placed(spec, Some(setting)), crate::Level::Core)));
            }
        }
        cases.retain(|(_, case)| case.expect != Outcome::Unspecified);
        for batch in cases.chunks(BATCH) {
            let responses = self.reducer.engine.ask(&batch.iter().map(|(_, case)| case).collect_vec(), false)?;
            for ((key, case), response) in batch.iter().zip(responses) {
                self.asked.insert(*key, response.and_then(|response| self.reducer.failure(case.clone(), response)));
            }
        }
        Ok(())
    }
}
