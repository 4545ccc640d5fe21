//! A whole run: batches of cases go to an engine on several threads, and their verdicts into one tally.

use std::{
    collections::{HashMap, VecDeque},
    sync::{
        Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering},
    },
    thread,
};

use itertools::Itertools;

use super::{
    isolate::{History, Session, Setting},
    patience::Patience,
    tally::{Judged, Tally},
    turns::Turns,
};
use crate::{
    Case, Error, Level, Question, Result, Selection, Suite,
    engine::{
        backend::Backend,
        results::{Got, Response},
        support::Support,
    },
    interrupt,
    judge::{
        alone::Alone,
        blame,
        groups::Key,
        known::{self, Known},
        profiles,
        reduce::Shrinker,
        verdict::{Verdict, judge},
    },
    suite::{Answerer, PlannedCase},
};

pub(crate) struct Runner<'a> {
    pub suite: &'a Suite<'a>,
    pub selection: Selection,
    pub backend: &'a dyn Backend,
    pub support: Support<'a>,
    pub known: &'a Known<'a>,
    pub patience: Patience,
    pub jobs: usize,
    pub batch: usize,
}

/// Is shown each batch once it is judged, with its number. Batches come in any order.
pub(crate) type Observer<'a> = dyn FnMut(usize, &[Judged]) -> Result<()> + Send + 'a;

pub(crate) struct Finished {
    pub tally: Tally,
    pub history: History,
    /// For each known-failure pattern, whether it matched a case that was counted or was not run.
    pub used: Vec<bool>,
    /// Where each group went when the failures were regrouped by what they reduce to.
    pub moves: HashMap<Key, Key>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Runner<'_> {
    pub fn run(&self, observer: &mut Observer<'_>) -> Result<Finished> {
        let spec = self.suite.spec();
        let probes = || self.probes();
        let is_listed = |id: &str| !self.known.matches(id, self.selection.level).is_empty();
        let session =
            Session::new(self.backend, Setting { patience: self.patience, probes: &probes, is_listed: &is_listed });
        let alone = Alone::new(spec, &session, &self.support);
        let used: Vec<AtomicBool> = self.known.patterns.iter().map(|_| AtomicBool::new(false)).collect();
        let mark = |matches: &[usize]| matches.iter().for_each(|&at| used[at].store(true, Ordering::Relaxed));
        let planned =
            self.suite.planned(self.selection.level.into()).take_while(|_| interrupt::check().is_ok()).filter(|case| {
                let selected = self.selection.takes(&case.id);
                if !selected {
                    mark(&self.known.matches(&case.id, Level::Core));
                }
                selected
            });
        let batches = Mutex::new(batches(planned, self.batch, self.jobs).enumerate());
        let (shared, failed) = (Mutex::new((Tally::default(), observer)), AtomicBool::new(false));
        let turns = Turns::new(self.jobs);
        let work = || -> Result<()> {
            let mut answerer = Answerer::new(spec);
            while !failed.load(Ordering::Relaxed) {
                let Some((number, planned)) = lock(&batches).next() else { break };
                let cases = planned.into_iter().map(|case| case.finish(&mut answerer)).collect_vec();
                let turn = turns.wait_for(number);
                if failed.load(Ordering::Relaxed) {
                    break;
                }
                let settle = || -> Result<Vec<Judged>> {
                    let responses = self.responses(&session, &cases)?;
                    let judged = cases.into_iter().zip(responses).map(|(case, response)| self.judged(case, response));
                    let mut judged = judged.collect_vec();
                    alone.sift(&mut judged)?;
                    judged.iter().for_each(|judged| mark(&judged.matches));
                    let (tally, observer) = &mut *lock(&shared);
                    judged.iter_mut().for_each(|judged| tally.add(judged));
                    observer(number, &judged).map(|()| judged)
                };
                // Freeing a batch takes long enough to be worth leaving until the next has started.
                let _judged = settle().inspect_err(|_| failed.store(true, Ordering::Relaxed))?;
                drop(turn);
            }
            interrupt::check()
        };
        thread::scope(|scope| {
            // One more thread than there are jobs, so that the next batch is ready when the engine is.
            let workers = (0..=self.jobs).map(|_| scope.spawn(work)).collect_vec();
            let results = workers
                .into_iter()
                .map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            results.collect_vec().into_iter().collect::<Result<()>>()
        })?;
        let mut tally = std::mem::take(&mut lock(&shared).0);
        if tally.counts.total() == 0 {
            return Err(Error::input(format!(
                "no case of {} is selected at the level {}",
                spec.name, self.selection.level
            )));
        }
        let moves = Shrinker { spec, suite: self.suite, session: &session, support: &self.support, alone: &alone }
            .regroup(&mut tally.groups)?;
        profiles::note_others(spec, &mut tally.groups, self.support.checks);
        let history = session.history().clone();
        Ok(Finished { tally, history, used: used.iter().map(|used| used.load(Ordering::Relaxed)).collect(), moves })
    }

    /// A few cases from all over the core suite that the engine should be able to take.
    fn probes(&self) -> Vec<Question> {
        let cases = self.suite.cases(Level::Core).filter(|case| case.expect.type_name().is_some());
        let questions = cases.filter_map(|case| Some(self.support.question(&case).ok()?.into_owned())).collect_vec();
        let spread = [1, 3, 5, 7].map(|eighths| questions.len() * eighths / 8);
        spread.into_iter().dedup().filter_map(|at| questions.get(at).cloned()).collect()
    }

    fn responses(&self, session: &Session<'_>, cases: &[Case]) -> Result<Vec<Response>> {
        let questions = cases.iter().map(|case| self.support.question(case)).collect_vec();
        let mut answers =
            session.ask(&questions.iter().flatten().map(|question| &**question).collect_vec())?.into_iter();
        let responses = questions.into_iter().map(|question| match question {
            Ok(_) => answers.next().unwrap_or(Got::Crash.into()),
            Err(reason) => Response::saying(Got::Unsupported, reason),
        });
        Ok(responses.collect())
    }

    fn judged(&self, case: Case, response: Response) -> Judged {
        let spec = self.suite.spec();
        let (verdict, mismatch) = judge(spec, &case, &response.got, self.support.checks);
        let counted = !matches!(verdict, Verdict::Unsupported | Verdict::Unspecified);
        let matches = if counted { self.known.matches(&case.id, case.level) } else { known::Matches::new() };
        let nested = case.tree.args().iter().any(|arg| arg.is_operation(spec));
        let (key, cells) = match mismatch {
            Some(mismatch) => {
                let (cause, cells) = blame::blame(spec, &case, &response.got, mismatch);
                (Some(Key::New(cause, mismatch)), cells)
            }
            None if nested => (None, Vec::new()),
            // What builds an operand is not what the case is about.
            None if case.tree.depth() > 1 => (None, blame::top_cells(spec, &case.tree)),
            None => (None, case.cells.clone()),
        };
        let entry = self.known.entry(&matches);
        let verdict = entry.map_or(verdict, |entry| entry.verdict(verdict));
        let listed = entry.filter(|_| matches!(verdict, Verdict::KnownFailure | Verdict::UnexpectedPass));
        let listed = listed.map(|entry| Key::Known(entry.reason.trim().into()));
        Judged { case, response, verdict, mismatch, key: listed.or(key), cells, matches }
    }
}

/// Batches of at most `size`, and smaller where that gives each of `jobs` one.
fn batches<'a>(
    planned: impl Iterator<Item = PlannedCase<'a>>,
    size: usize,
    jobs: usize,
) -> impl Iterator<Item = Vec<PlannedCase<'a>>> {
    let (mut planned, mut ready) = (planned.fuse(), VecDeque::new());
    std::iter::from_fn(move || {
        if ready.is_empty() {
            let mut taken = planned.by_ref().take(size.saturating_mul(jobs)).collect_vec();
            let each = taken.len().div_ceil(jobs);
            while !taken.is_empty() {
                ready.push_back(taken.drain(..each.min(taken.len())).collect());
            }
        }
        ready.pop_front()
    })
}
