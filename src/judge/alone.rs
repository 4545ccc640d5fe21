//! Asks a failing case once more, alone, before it stands as the example of a group.
//!
//! A case that is right on its own goes against no row: what it shows is a fault of state, or of chance.

use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
};

use itertools::Itertools;

use super::{
    blame::Cause,
    groups::{Example, Key, Size, size},
    verdict::{Mismatch, Verdict, judge},
};
use crate::{
    Case, Result, Spec,
    engine::{results::Response, support::Support},
    run::{isolate::Session, tally::Judged},
};

/// Once so many of a group's cases are right alone and none is wrong, the others are taken to be like them.
const TRIES: usize = 3;

pub(crate) struct Alone<'a> {
    spec: &'a Spec,
    session: &'a Session<'a>,
    support: &'a Support<'a>,
    memory: Mutex<Memory>,
}

#[derive(Default)]
struct Memory {
    /// By id, and with snippets.
    responses: HashMap<String, Option<Response>>,
    /// For each group, the smallest case that is wrong alone too.
    confirmed: HashMap<Key, (Size, String)>,
    /// For each group, how many of its cases were right alone.
    cleared: HashMap<Key, usize>,
}

/// Whether the example of such a group is asked again. A timeout was alone already, and would cost another wait.
pub(crate) fn is_asked_again(key: &Key) -> bool {
    matches!(key, Key::New(cause, mismatch) if *cause != Cause::Batch && *mismatch != Mismatch::Timeout)
}

impl<'a> Alone<'a> {
    pub fn new(spec: &'a Spec, session: &'a Session<'a>, support: &'a Support<'a>) -> Self {
        Self { spec, session, support, memory: Mutex::default() }
    }

    fn memory(&self) -> MutexGuard<'_, Memory> {
        self.memory.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn response(&self, case: &Case) -> Result<Option<Response>> {
        if let Some(known) = self.memory().responses.get(&case.id) {
            return Ok(known.clone());
        }
        let response = match self.support.question(case) {
            Ok(question) if self.session.backend.is_live() => self.session.try_out(&[&question], true)?.pop().flatten(),
            _ => None,
        };
        self.memory().responses.insert(case.id.clone(), response.clone());
        Ok(response)
    }

    pub fn is_right(&self, case: &Case) -> Result<bool> {
        let verdict = |response: Response| judge(self.spec, case, &response.got, self.support.checks).0;
        Ok(matches!(self.response(case)?.map(verdict), Some(Verdict::Pass | Verdict::Unspecified)))
    }

    /// The engine's own code for the example, if that gives the same answer.
    pub fn snippet(&self, example: &Example) -> Result<Option<String>> {
        Ok(self
            .response(&example.case)?
            .filter(|alone| alone.got == example.response.got)
            .and_then(|alone| alone.snippet))
    }

    /// Takes the blame off the rows for those failures of a batch that are right alone. Only a case that would be
    /// its group's example is asked; nested ones wait until they have been reduced.
    pub fn sift(&self, batch: &mut [Judged]) -> Result<()> {
        let blames_rows = |key: &Key| matches!(key, Key::New(Cause::Rows(_), _)) && is_asked_again(key);
        let failures = batch.iter_mut().filter_map(|judged| Some((judged.key.clone().filter(blames_rows)?, judged)));
        for (key, judged) in failures.sorted_by_cached_key(|(_, judged)| (size(&judged.case), judged.case.id.clone())) {
            if self.shows_only_in_a_batch(key, &judged.case)? {
                judged.key = judged.mismatch.map(|mismatch| Key::New(Cause::Batch, mismatch));
                judged.cells.clear();
                judged.case.cites.clear();
            }
        }
        Ok(())
    }

    fn shows_only_in_a_batch(&self, key: Key, case: &Case) -> Result<bool> {
        let rank = (size(case), case.id.clone());
        let memory = self.memory();
        match memory.confirmed.get(&key) {
            Some(example) if *example < rank => return Ok(false),
            None if memory.cleared.get(&key).is_some_and(|&count| count >= TRIES) => return Ok(true),
            _ => drop(memory),
        }
        let right = self.is_right(case)?;
        if right {
            *self.memory().cleared.entry(key).or_default() += 1;
        } else {
            self.memory().confirmed.insert(key, rank);
        }
        Ok(right)
    }
}
