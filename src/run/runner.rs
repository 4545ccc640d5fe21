//! A whole run, for the command line and the harness alike: batches of cases go to an engine on several threads, their
//! verdicts into one tally, and the failures into groups.

use std::{
    collections::VecDeque,
    path::Path,
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicBool, Ordering},
    },
    thread,
};

use itertools::Itertools;

use super::{
    isolate::{History, Session, Setting},
    patience::Patience,
    tally::Tally,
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
        bless::{self, Blessing, Judgement},
        groups::{Grouper, Groups},
        judged::Judged,
        known::{Known, Stale, Uses},
        reduce::Witness,
        verdict::Verdict,
    },
    suite::{Answerer, PlannedCase},
    turns::{Turns, lock},
};

pub(crate) struct Runner<'a> {
    pub suite: &'a Suite<'a>,
    pub selection: Selection,
    pub backend: &'a dyn Backend,
    pub support: Support<'a>,
    pub known: &'a Known<'a>,
    /// Whether to keep what blessing needs, which grows with the suite.
    pub bless: bool,
    pub patience: Patience,
    pub jobs: usize,
    pub batch: usize,
}

/// Is shown each batch once it is judged, in the order of the suite.
pub(crate) type Observer<'a> = dyn FnMut(&[Judged]) -> Result<()> + Send + 'a;

pub(crate) struct Finished {
    pub tally: Tally,
    pub groups: Groups,
    pub history: History,
    pub stale: Vec<Stale>,
    pub warnings: Vec<String>,
    blessing: Option<Blessing>,
}

impl Finished {
    /// Makes the file at `path` match a run that kept what blessing needs. Returns whether it had to be written.
    pub fn bless(&self, runner: &Runner<'_>, path: &Path) -> Result<bool> {
        if self.tally.counts[Verdict::Undecided] > 0 {
            return Err(Error::input("a run with undecided cases blesses nothing"));
        }
        let run =
            Judgement { known: runner.known, level: runner.selection.level, groups: &self.groups, stale: &self.stale };
        let text = self.blessing.as_ref().map(|blessing| blessing.text(&run)).transpose()?.flatten();
        text.map_or(Ok(false), |text| bless::save(path, &text).map(|()| true))
    }
}

/// What the batches add to, one at a time.
struct Ledger<'a, 'o> {
    tally: Tally,
    blessing: Option<Blessing>,
    /// New failures that are listed for the default profile.
    listed_in_default: usize,
    observer: &'a mut Observer<'o>,
}

/// What the threads of a run share.
struct Work<'a, 'o, B> {
    runner: &'a Runner<'a>,
    session: &'a Session<'a>,
    uses: &'a Uses,
    batches: Mutex<B>,
    at_the_engine: Turns,
    at_the_ledger: Turns,
    ledger: Mutex<Ledger<'a, 'o>>,
    failed: AtomicBool,
}

impl Runner<'_> {
    pub fn run(&self, observer: &mut Observer<'_>) -> Result<Finished> {
        let (probes, is_listed) =
            (|| self.probes(), |id: &str| !self.known.matching(id, self.selection.level).is_empty());
        let session =
            Session::new(self.backend, Setting { patience: self.patience, probes: &probes, is_listed: &is_listed });
        let uses = Uses::of(self.known);
        let Ledger { mut tally, blessing, listed_in_default, .. } = self.judge_all(&session, &uses, observer)?;
        if tally.counts.total() == 0 {
            let (spec, level) = (&self.suite.spec().name, self.selection.level);
            return Err(Error::input(format!("no case of {spec} is selected at the level {level}")));
        }
        let groups = self.groups(&session, &tally)?;
        tally.clear_cells(&groups);
        let history = session.history().clone();
        let warnings = history.oddities.lines().into_iter().chain(self.known.profile_warning(listed_in_default));
        let stale = self.stale(&uses)?;
        Ok(Finished { tally, groups, stale, warnings: warnings.collect(), history, blessing })
    }

    fn judge_all<'a, 'o>(
        &'a self,
        session: &'a Session<'a>,
        uses: &'a Uses,
        observer: &'a mut Observer<'o>,
    ) -> Result<Ledger<'a, 'o>> {
        let blessing = self.bless.then(|| Blessing::new(self.support.checks));
        let work = Work {
            runner: self,
            session,
            uses,
            batches: Mutex::new(batches(self.selected(), self.batch, self.jobs).enumerate()),
            at_the_engine: Turns::new(self.jobs),
            at_the_ledger: Turns::new(1),
            ledger: Mutex::new(Ledger { tally: Tally::default(), blessing, listed_in_default: 0, observer }),
            failed: AtomicBool::new(false),
        };
        thread::scope(|scope| {
            // One more thread than there are jobs, so that the next batch is ready when the engine is.
            let workers = (0..=self.jobs).map(|_| scope.spawn(|| work.take_batches())).collect_vec();
            let ended =
                workers.into_iter().map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            ended.collect_vec().into_iter().collect::<Result<()>>()
        })?;
        Ok(work.ledger.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    fn selected(&self) -> impl Iterator<Item = PlannedCase<'_>> + Send {
        self.suite.planned(self.selection.clone()).take_while(|_| interrupt::check().is_ok())
    }

    /// The cases of one expression say nothing of what is listed for the suite.
    fn stale(&self, uses: &Uses) -> Result<Vec<Stale>> {
        let Selection { level, filter, shard } = &self.selection;
        if !self.suite.is_whole() {
            return Ok(Vec::new());
        }
        let takes_all = filter.is_none() && shard.is_none();
        if !takes_all {
            self.use_for_unselected(uses)?;
        }
        Ok(self.known.stale(uses, *level, takes_all))
    }

    /// A known failure that lists a case which is not selected is not stale. Most list one of `core`. Each of the
    /// others is sought by how its ids start, since the whole level may take far longer than the selected cases.
    fn use_for_unselected(&self, uses: &Uses) -> Result<()> {
        let unused = || self.known.unused_ids(uses, self.selection.level);
        let search = |start: Option<&str>, level: Level| {
            let sought = unused().filter(|(_, own)| start.is_none_or(|start| start == *own)).collect_vec();
            let mut cases = self.suite.planned(Selection { level, filter: start.map(str::to_owned), shard: None });
            while sought.iter().any(|&(pattern, _)| uses.get(pattern) == 0)
                && let Some(case) = cases.next()
            {
                interrupt::check()?;
                if !self.selection.takes(&case.id) {
                    uses.add(&self.known.matching(&case.id, Level::Core));
                }
            }
            Ok(())
        };
        search(None, Level::Core)?;
        let starts = unused().map(|(_, start)| start).unique().collect_vec();
        starts.into_iter().try_for_each(|start| search(Some(start), self.selection.level))
    }

    /// A few cases from all over the spec's core suite that the engine should be able to take.
    fn probes(&self) -> Vec<Question> {
        let Ok(suite) = Suite::new(self.suite.spec()) else { return Vec::new() };
        let cases = suite.cases(Level::Core).filter(|case| case.expect.type_name().is_some());
        let questions = cases.filter_map(|case| Some(self.support.question(&case).ok()?.into_owned())).collect_vec();
        let spread = [1, 3, 5, 7].map(|eighths| questions.len() * eighths / 8);
        spread.into_iter().dedup().filter_map(|at| questions.get(at).cloned()).collect()
    }

    fn judged(&self, session: &Session<'_>, cases: Vec<Case>) -> Result<Vec<Judged>> {
        let questions = cases.iter().map(|case| self.support.question(case)).collect_vec();
        let mut answers =
            session.ask(&questions.iter().flatten().map(|question| &**question).collect_vec())?.into_iter();
        let responses = questions.into_iter().map(|question| match question {
            Ok(_) => answers.next().unwrap_or(Got::Crash.into()),
            Err(reason) => Response::saying(Got::Unsupported, reason),
        });
        let (responses, spec, checks) = (responses.collect_vec(), self.suite.spec(), self.support.checks);
        Ok(cases.into_iter().zip(responses).map(|(case, it)| Judged::new(spec, self.known, checks, case, it)).collect())
    }

    fn groups(&self, session: &Session<'_>, tally: &Tally) -> Result<Groups> {
        let again = AskingAgain { session, support: &self.support };
        let engine = self.backend.is_live().then_some(&again as &dyn Witness);
        let (checks, cases) = (self.support.checks, tally.counts.total());
        Grouper { suite: self.suite, piles: &tally.piles, engine, checks, cases }.groups()
    }
}

impl<'p, B: Iterator<Item = (usize, Vec<PlannedCase<'p>>)>> Work<'_, '_, B> {
    /// A batch that has been taken takes both of its turns, whatever has gone wrong.
    fn take_batches(&self) -> Result<()> {
        let mut answerer = Answerer::new(self.runner.suite.spec());
        while !self.has_failed() {
            let Some((number, planned)) = lock(&self.batches).next() else { break };
            let cases = planned.into_iter().map(|case| case.finish(&mut answerer)).collect_vec();
            let turn = self.at_the_engine.wait_for(number);
            let judged = if self.has_failed() { Ok(Vec::new()) } else { self.runner.judged(self.session, cases) };
            self.failed.fetch_or(judged.is_err(), Ordering::Relaxed);
            drop(turn);
            let turn = self.at_the_ledger.wait_for(number);
            let mut judged = judged?;
            self.record(&mut judged).inspect_err(|_| self.failed.store(true, Ordering::Relaxed))?;
            // Freeing a batch takes long enough to be worth leaving until the next has its turn.
            drop(turn);
        }
        interrupt::check()
    }

    fn has_failed(&self) -> bool {
        self.failed.load(Ordering::Relaxed)
    }

    fn record(&self, batch: &mut [Judged]) -> Result<()> {
        let (ledger, spec) = (&mut *lock(&self.ledger), self.runner.suite.spec());
        for judged in batch.iter_mut() {
            self.uses.add(&judged.matches);
            ledger.tally.add(spec, judged);
            let earlier = judged.is_new_failure().then(|| self.runner.known.in_default_profile(&judged.case)).flatten();
            ledger.listed_in_default += usize::from(earlier.is_some());
            if let Some(blessing) = &mut ledger.blessing {
                blessing.observe(spec, judged, earlier);
            }
        }
        (ledger.observer)(batch)
    }
}

/// The engine, once the suite has been run.
struct AskingAgain<'a> {
    session: &'a Session<'a>,
    support: &'a Support<'a>,
}

impl Witness for AskingAgain<'_> {
    fn ask(&self, cases: &[&Case], snippets: bool) -> Result<Vec<Option<Response>>> {
        let questions = cases.iter().map(|case| self.support.question(case).ok()).collect_vec();
        let askable = questions.iter().flatten().map(|question| &**question).collect_vec();
        let responses = if askable.is_empty() { Vec::new() } else { self.session.try_out(&askable, snippets)? };
        let mut responses = responses.into_iter();
        Ok(questions.iter().map(|question| question.as_ref().and_then(|_| responses.next()?)).collect())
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
