//! A suite as `cargo test` trials, for an engine written in Rust.

use std::{fmt::Write, path::PathBuf, process::ExitCode, sync::Arc};

use itertools::Itertools;
use libtest_mimic::{Arguments, Completion, Failed, Trial};

use crate::{
    Catalog, Engine, Level, Result, Selection, Spec, Suite,
    engine::{in_process, support::Checks},
    judge::{
        known::{Known, KnownFile},
        verdict::{self, Counts, Verdict, judge},
    },
    suite::Answerer,
};

/// Runs a spec's suite on an [`Engine`] under `cargo test` or `cargo nextest run`.
///
/// Give the test target `harness = false`. There is one trial for each operator and form of operand, which lists all
/// of its failures and is ignored if the engine supports none of its cases. The trial `whole-suite` shows the score,
/// and fails if nothing was judged or a known failure is stale.
///
/// ```no_run
/// use spectab::{Engine, Harness, Question, Reply};
///
/// struct Mine;
///
/// impl Engine for Mine {
///     fn eval(&mut self, question: &Question) -> Reply {
///         Reply::Unsupported(format!("cannot evaluate {} yet", question.text))
///     }
/// }
///
/// fn main() -> std::process::ExitCode {
///     Harness::new("dpm-xl", || Mine).known_failures("tests/known-failures.yaml").run()
/// }
/// ```
#[must_use = "a harness does nothing until it is run"]
pub struct Harness<F> {
    spec: String,
    start: F,
    tables: Option<PathBuf>,
    profile: Option<String>,
    level: Level,
    known_failures: Option<PathBuf>,
}

struct Shared<F> {
    harness: Harness<F>,
    spec: Spec,
    known: KnownFile,
    specs: Catalog,
}

/// What a trial found.
#[derive(Default)]
struct Findings {
    counts: Counts,
    unchecked_declared: usize,
    lines: String,
    stale: String,
    unsupported: Option<String>,
}

impl<E: Engine, F: Fn() -> E + Send + Sync + 'static> Harness<F> {
    /// A harness for the `core` suite of a built-in spec. `start` makes an engine for each trial.
    pub fn new(spec: &str, start: F) -> Self {
        Self { spec: spec.to_owned(), start, tables: None, profile: None, level: Level::Core, known_failures: None }
    }

    /// Takes the spec from a folder laid out like `spec-tables/`.
    pub fn tables(self, folder: impl Into<PathBuf>) -> Self {
        Self { tables: Some(folder.into()), ..self }
    }

    /// Takes another profile than the spec's default.
    pub fn profile(self, profile: &str) -> Self {
        Self { profile: Some(profile.to_owned()), ..self }
    }

    /// Takes more of the suite.
    pub fn level(self, level: Level) -> Self {
        Self { level, ..self }
    }

    /// Reads known failures from a file. Tests run in their package's folder.
    pub fn known_failures(self, file: impl Into<PathBuf>) -> Self {
        Self { known_failures: Some(file.into()), ..self }
    }

    /// Runs the trials that the command line selects. If the spec or the known failures do not load, one trial fails.
    pub fn run(self) -> ExitCode {
        let name = format!("{}/load", self.spec);
        let trials = self.trials().unwrap_or_else(|error| vec![Trial::test(name, move || Err(error.into()))]);
        libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
    }

    fn trials(self) -> Result<Vec<Trial>> {
        let specs = self.tables.as_ref().map_or_else(|| Ok(Catalog::built_in()), Catalog::folder)?;
        let spec = specs.load(&self.spec, self.profile.as_deref())?;
        let known = self.known_failures.as_deref().map_or_else(|| Ok(KnownFile::default()), KnownFile::read)?;
        let suite = Suite::new(&spec)?;
        let groups =
            suite.planned(self.level.into()).map(|case| case.id.split('/').take(3).join("/")).unique().collect_vec();
        let shared = Arc::new(Shared { harness: self, spec, known, specs });
        let whole = shared.clone();
        let whole = Trial::test(format!("{}/whole-suite", shared.spec.name), move || whole.whole_suite());
        let trials = groups.into_iter().map(|group| {
            let shared = shared.clone();
            Trial::ignorable_test(group.clone(), move || shared.group(&group))
        });
        Ok(trials.chain([whole]).collect())
    }
}

impl<E: Engine, F: Fn() -> E> Shared<F> {
    fn group(&self, group: &str) -> Result<Completion, Failed> {
        let found = self.judge(&format!("{group}/"))?;
        match found.counts {
            counts if counts.findings() > 0 => Err(format!("{counts}\n{}", found.lines).into()),
            counts if counts.judged() == 0 => {
                Ok(Completion::ignored_with(found.unsupported.as_deref().unwrap_or("unspecified")))
            }
            _ => Ok(Completion::Completed),
        }
    }

    fn whole_suite(&self) -> Result<(), Failed> {
        let found = self.judge("")?;
        // A trial that passes has no other way to show how much was unsupported.
        eprintln!("{}@{}: {}", self.spec.name, self.spec.profile, found.counts);
        verdict::unchecked_note(found.unchecked_declared).iter().for_each(|note| eprintln!("{note}"));
        match found.counts.judged() {
            0 => Err(format!("no case was judged: {}", found.counts).into()),
            _ if !found.stale.is_empty() => Err(found.stale.into()),
            _ => Ok(()),
        }
    }

    fn judge(&self, prefix: &str) -> Result<Findings> {
        let (spec, level) = (&self.spec, self.harness.level);
        let known = Known::new(&self.known, spec, &self.specs.names().collect_vec())?;
        let (mut engine, mut answerer) = ((self.harness.start)(), Answerer::new(spec));
        let (mut found, mut used) = (Findings::default(), vec![false; known.patterns.len()]);
        for case in Suite::new(spec)?.planned(Selection::from(level)).filter(|case| case.id.starts_with(prefix)) {
            let case = case.finish(&mut answerer);
            let response = in_process::ask(&mut engine, &case);
            let (verdict, _) = judge(spec, &case, &response.got, Checks::Values);
            let matches = known.matches(&case.id, case.level);
            let verdict = known.entry(&matches).map_or(verdict, |entry| entry.verdict(verdict));
            found.counts.add(verdict);
            found.unchecked_declared += usize::from(verdict::leaves_declared_unchecked(&case, &response.got, verdict));
            match verdict {
                // Only a flaky entry matches a pass.
                Verdict::Pass => matches.into_iter().for_each(|at| used[at] = true),
                Verdict::Unspecified => {}
                Verdict::Unsupported => found.unsupported = response.message,
                _ => {
                    matches.into_iter().for_each(|at| used[at] = true);
                    if verdict != Verdict::KnownFailure {
                        let (id, text, expect, cites) =
                            (&case.id, &case.text, case.expectation(), case.cites.join("; "));
                        let got = format!("{} {}", response.got, response.message.unwrap_or_default());
                        let got = got.trim_end();
                        writeln!(
                            found.lines,
                            "{verdict}: {id}\n  {text}\n  expected {expect}\n  got      {got}\n  by       {cites}"
                        )
                        .ok();
                    }
                }
            }
        }
        found.stale = known
            .stale(&used, level)
            .iter()
            .map(|pattern| format!("stale known failure: {}\n", pattern.word))
            .collect();
        Ok(found)
    }
}
