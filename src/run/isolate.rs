//! Gets a response for every case of a batch, however the engine dies, by finding the cases that kill it.

use std::{
    sync::{Mutex, MutexGuard, OnceLock, PoisonError},
    thread,
    time::Duration,
};

use itertools::Itertools;
use serde::Serialize;

use super::{
    backend::{self, Attempt, Backend, Oddities},
    results::{Got, Hello, Response},
};
use crate::{Error, ErrorKind, Question, Result, diagnostic::Diagnostic};

const CUT_SHORT: &str = "batches that ended early and were asked again in parts";

/// The short wait, by which hanging cases are only looked for, is a multiple of the engine's slowest answer.
const SLOWEST_TIMES: u32 = 5;
const SHORTEST_WAIT: Duration = Duration::from_millis(250);

/// How long a run waits for an engine that hangs.
#[derive(Clone, Copy)]
pub(crate) struct Patience {
    /// A case is a timeout only after this long, on its own.
    pub timeout: Duration,
    /// So many cases get that whole wait. In all, a run waits in vain for at most twice as long as they take.
    pub most_timeouts: u32,
}

/// Times that the engine died or hung in a batch, all of whose cases it answered when asked again.
#[derive(Clone, Serialize)]
pub(crate) struct Deaths {
    pub count: usize,
    /// Of the first time: the first case that got no answer, and how the engine ended.
    pub id: String,
    pub message: String,
}

/// What has been learnt about an engine during a run.
#[derive(Clone, Default)]
pub(crate) struct History {
    pub hello: Option<Hello>,
    pub oddities: Oddities,
    pub deaths: Option<Deaths>,
    has_answered: bool,
    timeouts: u32,
    longest_wait: Duration,
    waited_in_vain: Duration,
}

pub(crate) struct Session<'a> {
    pub backend: &'a dyn Backend,
    patience: Patience,
    /// A few unlike cases. An engine that answers none of them can answer nothing.
    probes: &'a (dyn Fn() -> Vec<Question> + Sync),
    probes_answered: OnceLock<bool>,
    history: Mutex<History>,
}

/// Some of a batch's questions, by their positions in it.
struct Part {
    positions: Vec<usize>,
    /// Whether the first is under suspicion, and so is asked alone.
    suspect: bool,
}

/// The state of one batch.
struct Search {
    responses: Vec<Option<Response>>,
    parts: Vec<Part>,
    /// Each time that the engine ended early: the positions that it left unanswered, and how it ended.
    endings: Vec<(Vec<usize>, String)>,
    /// The positions that got no answer on their own either.
    guilty: Vec<usize>,
}

impl Search {
    fn add(&mut self, positions: &[usize], suspect: bool) {
        self.parts.extend((!positions.is_empty()).then(|| Part { positions: positions.to_vec(), suspect }));
    }

    /// The early endings that no case accounts for.
    fn deaths(&self) -> impl Iterator<Item = &(Vec<usize>, String)> {
        self.endings.iter().filter(|(missing, _)| !self.guilty.iter().any(|at| missing.binary_search(at).is_ok()))
    }
}

impl<'a> Session<'a> {
    pub fn new(backend: &'a dyn Backend, patience: Patience, probes: &'a (dyn Fn() -> Vec<Question> + Sync)) -> Self {
        Self { backend, patience, probes, probes_answered: OnceLock::new(), history: Mutex::default() }
    }

    pub fn history(&self) -> MutexGuard<'_, History> {
        self.history.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The wait for each result of so many questions, or nothing once the run has waited all that it will.
    fn wait(&self, questions: usize) -> Option<Duration> {
        let (history, Patience { timeout, most_timeouts }) = (self.history(), self.patience);
        let hangs = history.has_answered && !history.waited_in_vain.is_zero();
        let whole = !hangs || (questions == 1 && history.timeouts < most_timeouts);
        let short = (history.longest_wait * SLOWEST_TIMES).max(SHORTEST_WAIT).min(timeout);
        let budget = timeout.saturating_mul(most_timeouts).saturating_mul(2);
        (history.waited_in_vain < budget).then_some(if whole { timeout } else { short })
    }

    /// Asks once, outside the suite. A question that gets no response is simply not known to fail.
    pub fn try_out(&self, questions: &[&Question], snippets: bool) -> Result<Vec<Option<Response>>> {
        match self.wait(questions.len()) {
            Some(wait) => Ok(self.start(questions, wait, snippets)?.responses),
            None => Ok(vec![None; questions.len()]),
        }
    }

    fn start(&self, questions: &[&Question], wait: Duration, snippets: bool) -> Result<Attempt> {
        let attempt = self.backend.attempt(questions, wait, snippets)?;
        if let Some(cause) = &attempt.cannot_set_up {
            return Err(backend::set_up_failure(cause));
        }
        if attempt.timed_out {
            self.history().waited_in_vain += wait;
        }
        Ok(attempt)
    }

    /// Asks once, and learns from how that went.
    fn attempt(&self, questions: &[&Question], wait: Duration) -> Result<Attempt> {
        let attempt = self.start(questions, wait, false)?;
        let mut history = self.history();
        if let Some(hello) = attempt.hello.clone() {
            history.hello.get_or_insert_default().update(hello);
        }
        history.oddities.add(&attempt.oddities);
        history.has_answered |= attempt.responses.iter().any(Option::is_some);
        history.longest_wait = history.longest_wait.max(attempt.longest_wait);
        Ok(attempt)
    }

    /// A response to each question.
    pub fn ask(&self, questions: &[&Question]) -> Result<Vec<Response>> {
        let mut search = Search {
            responses: vec![None; questions.len()],
            parts: Vec::new(),
            endings: Vec::new(),
            guilty: Vec::new(),
        };
        search.add(&(0..questions.len()).collect_vec(), false);
        while let Some(part) = search.parts.pop() {
            self.ask_part(questions, &part, &mut search)?;
        }
        for (missing, message) in search.deaths() {
            let first = || Deaths { count: 0, id: questions[missing[0]].id.clone(), message: message.clone() };
            self.history().deaths.get_or_insert_with(first).count += 1;
        }
        Ok(search.responses.into_iter().flatten().collect())
    }

    fn ask_part(&self, questions: &[&Question], part: &Part, search: &mut Search) -> Result<()> {
        let (asked, rest) = part.positions.split_at(if part.suspect { 1 } else { part.positions.len() });
        let Some(wait) = self.wait(asked.len()) else {
            let unasked = Response::saying(Got::Undecided, "not asked, since the engine hangs too often");
            part.positions.iter().for_each(|&at| search.responses[at] = Some(unasked.clone()));
            search.guilty.extend(&part.positions);
            return Ok(());
        };
        let mut attempt = self.attempt(&asked.iter().map(|&at| questions[at]).collect_vec(), wait)?;
        let responses = std::mem::take(&mut attempt.responses);
        asked.iter().zip(responses).for_each(|(&at, response)| search.responses[at] = response);
        let missing = asked.iter().copied().filter(|&at| search.responses[at].is_none()).collect_vec();
        if missing.is_empty() {
            // If a suspect was innocent, the engine does not answer in order: halve the rest.
            let (first, second) = rest.split_at(rest.len() / 2);
            [second, first].into_iter().for_each(|half| search.add(half, false));
            return Ok(());
        }
        self.require_life(&attempt)?;
        let cut_off = attempt.timed_out && wait < self.patience.timeout;
        if let [guilty] = *asked {
            let got = match (cut_off, attempt.timed_out) {
                (true, _) => Got::Undecided,
                (_, true) => Got::Timeout,
                _ => Got::Crash,
            };
            self.history().timeouts += u32::from(got == Got::Timeout);
            search.responses[guilty] = Some(Response::saying(got, attempt.account()));
            search.guilty.push(guilty);
            search.add(rest, false);
        } else {
            self.history().oddities.note(CUT_SHORT, 1, &attempt.account());
            search.add(&missing, true);
            search.endings.extend((!cut_off && attempt.too_many.is_none()).then(|| (missing, attempt.account())));
        }
        Ok(())
    }

    fn require_life(&self, failed: &Attempt) -> Result<()> {
        let probe = || {
            let (probes, wait) = ((self.probes)(), self.patience.timeout);
            // Side by side, so that an engine that only hangs costs one more wait.
            thread::scope(|scope| {
                probes.iter().for_each(|probe| drop(scope.spawn(move || self.attempt(&[probe], wait))));
            });
            let mut history = self.history();
            history.waited_in_vain = history.waited_in_vain.min(wait);
            history.has_answered
        };
        let has_answered = self.history().has_answered;
        if has_answered || *self.probes_answered.get_or_init(probe) {
            return Ok(());
        }
        crate::interrupt::check()?;
        // An engine that has given its name is installed.
        let kind = if failed.hello.is_some() { ErrorKind::EngineSetUp } else { ErrorKind::Engine };
        Err(Error::new(kind, Diagnostic::new("the engine answers no case").note(failed.account())))
    }
}
