//! What `run` and `score` share: known failures, progress, blessing and the report.

use std::{
    fs,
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
    options::{self, Selecting, Tables},
    terminal,
};
use crate::{
    Catalog, Error, Result, Spec, Suite,
    engine::{
        backend::Backend,
        drivers::folder::EngineFolder,
        support::{Support, Usage},
    },
    judge::known::{Known, KnownFile},
    report::{self, About, Summary, json::Spool, junit::Junit},
    run::{
        patience::Patience,
        runner::{Finished, Observer, Runner},
    },
    source::{
        diagnostic::{SourceFile, printable},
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
    pub suite: &'a Suite<'a>,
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
        let (suite, selection, engine) = (subject.suite, self.selecting.selection(), subject.engine);
        suite.sampling_note(selection.level).into_iter().for_each(terminal::say);
        let known_file = self.known_text(engine)?.as_ref().map(KnownFile::parse).transpose()?.unwrap_or_default();
        let (catalog, built_in) = (self.tables.catalog()?, Catalog::built_in());
        let specs = catalog.names().chain(built_in.names()).chain(engine.file.specs.names()).collect_vec();
        if let Some(folder) = self.junit.as_deref().and_then(Path::parent) {
            fs::create_dir_all(folder).map_err(Error::io("create", folder))?;
        }
        let runner = Runner {
            suite,
            selection: selection.clone(),
            backend: subject.backend,
            support: Support::new(spec, subject.usage)?,
            known: &Known::new(&known_file, spec, &specs)?,
            bless: self.bless,
            patience: subject.patience,
            jobs: subject.jobs,
            batch: subject.batch,
        };
        let mut spool = (self.format == Form::Json).then(Spool::new).transpose()?;
        let mut junit = (self.format == Form::Junit || self.junit.is_some()).then(Junit::new);
        let mut run = with_progress(&runner, &mut |batch| {
            junit.iter_mut().for_each(|junit| junit.observe(batch));
            spool.iter_mut().try_for_each(|spool| spool.observe(spec, batch))
        })?;
        run.warnings.extend((subject.warnings)()?);

        let blessed = (self.bless && run.tally.counts.judged() > 0).then(|| self.bless(&runner, &run, engine));
        let summary = Summary {
            engine: about(engine, &run),
            spec,
            selection: &selection,
            command: self.command(&subject.arguments),
            run: &run,
            blessed: matches!(blessed, Some(Ok(()))),
        };
        self.report(&summary, spool, junit)?;
        blessed.transpose()?;
        Ok(Status::findings_if(!summary.succeeded()))
    }

    fn bless(&self, runner: &Runner<'_>, run: &Finished, engine: &EngineFolder) -> Result<()> {
        let path = self.known_failures.clone().unwrap_or_else(|| engine.known_path());
        if run.bless(runner, &path)? {
            terminal::say(format_args!("wrote {}", path.display()));
        } else {
            terminal::say("the known failures need no change");
        }
        Ok(())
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
        let words = arguments.iter().cloned().chain(options::given(options));
        format!("spectab {}", words.map(|word| report::quoted(&word)).join(" "))
    }

    fn report(&self, summary: &Summary<'_>, spool: Option<Spool>, junit: Option<Junit>) -> Result<()> {
        let mut xml = Vec::new();
        junit.map(|junit| junit.write(summary, &mut xml)).transpose()?;
        if let Some(path) = &self.junit {
            fs::write(path, &xml).map_err(Error::io("write", path))?;
        }
        match (self.format, spool) {
            (Form::Text, _) => terminal::print(printable(&summary.to_string())),
            (_, None) => terminal::print(String::from_utf8_lossy(&xml).trim_end()),
            (_, Some(spool)) => match spool.write(summary, BufWriter::new(io::stdout().lock())) {
                Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
                written => Ok(written?),
            },
        }
    }
}

fn about(engine: &EngineFolder, run: &Finished) -> About {
    let hello = run.history.hello.clone().unwrap_or_default();
    About {
        // An engine with no folder has no other name than the one that it gives itself.
        name: hello.engine.filter(|_| engine.file.specs.is_empty()).unwrap_or_else(|| engine.name.clone()),
        title: engine.file.title.clone(),
        version: hello.version,
        note: engine.file.note.clone(),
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
        let finished = runner.run(&mut |batch| {
            bar.inc(batch.len() as u64);
            observer(batch)
        });
        bar.finish_and_clear();
        finished
    })
}
