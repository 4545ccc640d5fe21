//! What `run` and `score` share: known failures, progress, blessing and the report.

use std::{
    fs::File,
    io::{self, BufWriter},
    path::{Path, PathBuf},
    sync::Arc,
    thread,
    time::Duration,
};

use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};
use itertools::Itertools;

use super::{
    Status,
    options::{Selecting, Tables},
    terminal,
};
use crate::{
    Catalog, Error, Result, Spec, Suite,
    engine::{
        backend::Backend,
        drivers::folder::EngineFolder,
        support::{Support, Usage},
    },
    judge::{
        bless::{self, Blessing},
        groups::Key,
        known::{Known, KnownFile},
        verdict::Verdict,
    },
    report::{self, About, Stale, Summary, json::Spool, junit::Junit},
    run::{
        patience::Patience,
        runner::{Finished, Observer, Runner},
    },
    source::{
        diagnostic::{SourceFile, counted, printable},
        input,
    },
};

#[derive(Args)]
pub(super) struct Judging {
    #[command(flatten)]
    pub tables: Tables,
    #[command(flatten)]
    selecting: Selecting,
    /// The file of known failures [default: known-failures.yaml, in the engine's folder or else in this one]
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Rewrite the known failures to match this run.
    #[arg(long, conflicts_with_all = ["filter", "shard"])]
    bless: bool,
    /// The form of the output.
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Form,
    /// Also write JUnit XML to FILE.
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

#[derive(ValueEnum, Clone, Copy, PartialEq)]
enum Form {
    Text,
    Json,
    Junit,
}

/// Who is judged, and how they are asked.
pub(super) struct Subject<'a> {
    pub engine: &'a EngineFolder,
    pub usage: &'a Usage,
    pub backend: &'a dyn Backend,
    /// The arguments that name the engine and the spec, for a rerun.
    pub arguments: Vec<String>,
    pub patience: Patience,
    pub jobs: usize,
    pub batch: usize,
    /// What else was odd, asked once the cases have been run.
    pub warnings: &'a dyn Fn() -> Result<Vec<String>>,
}

impl Judging {
    pub fn judge(&self, spec: &Spec, subject: Subject<'_>) -> Result<Status> {
        let (suite, selection, engine) = (Suite::new(spec)?, self.selecting.selection(), subject.engine);
        suite.sampling_note(selection.level).into_iter().for_each(terminal::say);
        let known_text = self.known_text(engine)?;
        let known_file = known_text.as_ref().map_or_else(|| Ok(KnownFile::default()), KnownFile::parse)?;
        let (catalog, built_in) = (self.tables.catalog()?, Catalog::built_in());
        let specs = catalog.names().chain(built_in.names()).chain(engine.file.specs.names()).collect_vec();
        let known = Known::new(&known_file, spec, &specs)?;
        // A file that was blessed before the engine had a profile of its own speaks of the default one.
        let in_default = Known::new(&known_file, &Spec { profile: spec.profiles[0].clone(), ..spec.clone() }, &specs)?;
        let mut listed_in_default = 0;
        let command = self.command(&subject.arguments);
        if let Some(folder) = self.junit.as_deref().and_then(Path::parent) {
            std::fs::create_dir_all(folder).map_err(Error::io("create", folder))?;
        }

        let mut spool = (self.format == Form::Json).then(Spool::new).transpose()?;
        let mut junit = (self.format == Form::Junit || self.junit.is_some()).then(Junit::new);
        let mut blessing = self.bless.then(Blessing::default);
        let runner = Runner {
            suite: &suite,
            selection: selection.clone(),
            backend: subject.backend,
            support: Support::new(spec, subject.usage)?,
            known: &known,
            patience: subject.patience,
            jobs: subject.jobs,
            batch: subject.batch,
        };
        let finished = with_progress(&runner, &mut |batch, judged| {
            junit.iter_mut().for_each(|junit| junit.observe(spec, &command, batch, judged));
            for judged in judged {
                let is_new = matches!(judged.key, Some(Key::New(..)));
                let earlier =
                    is_new.then(|| in_default.entry(&in_default.matches(&judged.case.id, judged.case.level))).flatten();
                listed_in_default += usize::from(earlier.is_some());
                blessing.iter_mut().for_each(|blessing| blessing.observe(judged, earlier));
            }
            spool
                .iter_mut()
                .try_for_each(|spool| spool.observe(spec, batch, judged))
                .map_err(Error::io("write to", &std::env::temp_dir()))
        })?;

        let history = &finished.history;
        let hello = history.hello.clone().unwrap_or_default();
        let stale = known.stale(&finished.used, selection.level).into_iter().map(|pattern| Stale {
            id: pattern.word.to_string(),
            reason: pattern.entry.reason.to_string(),
            place: format!("{}:{}", pattern.word.place.file.name, pattern.word.place.line()),
        });
        let carried = (listed_in_default > 0).then(|| {
            let (failures, default) = (counted(listed_in_default, "failure"), &spec.profiles[0]);
            format!(
                "the known failures list {failures} only for the profile {default}; --bless carries the reasons over"
            )
        });
        let summary = Summary {
            engine: About {
                // An engine with no folder has no other name than the one that it gives itself.
                name: hello.engine.filter(|_| engine.file.specs.is_empty()).unwrap_or_else(|| engine.name.clone()),
                title: engine.file.title.clone(),
                version: hello.version,
                note: engine.file.note.clone(),
            },
            spec,
            selection: &selection,
            command: command.clone(),
            tally: &finished.tally,
            stale: stale.collect(),
            deaths: history.deaths.as_ref(),
            warnings: history.oddities.lines().into_iter().chain((subject.warnings)()?).chain(carried).collect(),
        };
        self.report(&summary, spool, junit)?;
        let Some(blessing) = blessing.filter(|_| finished.tally.counts.judged() > 0) else {
            return Ok(Status::findings_if(!summary.succeeded()));
        };
        if finished.tally.counts[Verdict::Undecided] > 0 {
            return Err(Error::input("a run with undecided cases blesses nothing"));
        }
        let path = self.known_failures.clone().unwrap_or_else(|| engine.known_path());
        match blessing.text(known_text.as_deref(), &known_file, &known, spec, selection.level, &finished) {
            Some(text) => {
                bless::save(&path, &text).map(|()| terminal::say(format_args!("wrote {}", path.display())))?
            }
            None => terminal::say("the known failures need no change"),
        }
        // No entry can list a death that belongs to no case.
        Ok(Status::findings_if(history.deaths.is_some()))
    }

    fn known_text(&self, engine: &EngineFolder) -> Result<Option<Arc<SourceFile>>> {
        let text = match &self.known_failures {
            Some(path) if self.bless && !path.exists() => None,
            Some(path) => Some(input::read(path)?),
            None => engine.known_failures()?,
        };
        text.iter().for_each(|text| terminal::say(format_args!("using the known failures in {}", text.name)));
        Ok(text)
    }

    fn command(&self, arguments: &[String]) -> String {
        let path = |path: &Option<PathBuf>| path.as_ref().map(|path| path.display().to_string());
        let options = [
            ("--tables", path(&self.tables.tables)),
            ("--profile", self.tables.profile.clone()),
            ("--known-failures", path(&self.known_failures)),
        ];
        let options = options.into_iter().filter_map(|(name, value)| Some([name.to_owned(), value?])).flatten();
        format!("spectab {}", arguments.iter().cloned().chain(options).map(|word| report::quoted(&word)).join(" "))
    }

    fn report(&self, summary: &Summary<'_>, spool: Option<Spool>, junit: Option<Junit>) -> Result<()> {
        let mut xml = Vec::new();
        junit.map(|junit| junit.write(summary, &mut xml)).transpose()?;
        if let Some(path) = &self.junit {
            File::create(path)
                .and_then(|mut file| io::Write::write_all(&mut file, &xml))
                .map_err(Error::io("write", path))?;
        }
        match (self.format, spool) {
            (Form::Text, _) => terminal::print(printable(&summary.to_string())),
            (_, None) => terminal::print(String::from_utf8_lossy(&xml).trim_end()),
            (_, Some(mut spool)) => match spool.write(summary, BufWriter::new(io::stdout().lock())) {
                Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
                written => Ok(written?),
            },
        }
    }
}

/// Shows a bar if stderr is a terminal. Its length is counted alongside the run, which does not wait for it.
fn with_progress(runner: &Runner<'_>, observer: &mut Observer<'_>) -> Result<Finished> {
    let style = ProgressStyle::with_template("{spinner} {wide_bar} {human_pos}/{human_len} cases, {elapsed}");
    let bar = ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    thread::scope(|scope| {
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
            scope.spawn(|| {
                let all = runner.suite.planned(runner.selection.level.into()).take_while(|_| !bar.is_finished());
                let count = all.filter(|case| runner.selection.takes(&case.id)).count();
                if !bar.is_finished() {
                    bar.set_length(count as u64);
                }
            });
        }
        let finished = runner.run(&mut |batch, judged| {
            bar.inc(judged.len() as u64);
            observer(batch, judged)
        });
        bar.finish_and_clear();
        finished
    })
}
