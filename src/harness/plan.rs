//! One run of the harness's engine, with each trial's share of it.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::BufWriter,
    path::{Path, PathBuf},
    time::Duration,
};

use super::options::Options;
use crate::{
    Error, Result, Selection, Spec, Suite,
    engine::{
        backend::{BATCH, Backend},
        support::{Support, Usage},
    },
    judge::{
        judged::Judged,
        known::{Known, KnownFile},
        verdict::{Counts, Verdict},
    },
    report::{About, Summary, json::Spool},
    run::{
        patience::Patience,
        runner::{Finished, Runner},
    },
};

/// Everything that a run needs.
pub(super) struct Plan {
    pub spec: Spec,
    pub other_specs: Vec<String>,
    pub backend: Box<dyn Backend + Send>,
    pub engine: About,
    pub known: KnownFile,
    pub known_path: PathBuf,
    /// Whether the harness names that file, so that it is written even with no failure to list.
    pub wants_file: bool,
    pub options: Options,
}

pub(super) struct Run {
    pub selection: Selection,
    pub finished: Finished,
    pub blessed: bool,
    /// The files that it wrote.
    pub written: Vec<PathBuf>,
    /// By the name of their trial.
    pub shares: BTreeMap<String, Share>,
}

/// What became of the cases of one trial.
#[derive(Default)]
pub(super) struct Share {
    pub counts: Counts,
    /// Why some are unsupported.
    pub unsupported: Option<String>,
}

/// The spec, the operator and the form.
pub(super) fn trial_of(id: &str) -> &str {
    id.match_indices('/').nth(2).map_or(id, |(end, _)| &id[..end])
}

fn add_to_shares(shares: &mut BTreeMap<String, Share>, batch: &[Judged]) {
    for cases in batch.chunk_by(|a, b| trial_of(&a.case.id) == trial_of(&b.case.id)) {
        let share = shares.entry(trial_of(&cases[0].case.id).to_owned()).or_default();
        cases.iter().for_each(|judged| share.counts.add(judged.verdict));
        if let Some(judged) = cases.iter().find(|judged| judged.verdict == Verdict::Unsupported) {
            share.unsupported.clone_from(&judged.response.message);
        }
    }
}

impl Plan {
    /// The run of `whole-suite`, which alone blesses and is saved.
    pub fn run_all(&self) -> Result<Run> {
        self.run(self.options.selection.clone(), self.options.bless, self.options.json_path(&self.spec.name))
    }

    pub fn run_only(&self, trial: &str) -> Result<Run> {
        self.run(Selection { filter: Some(format!("{trial}/")), ..self.options.selection.clone() }, false, None)
    }

    fn run(&self, selection: Selection, bless: bool, json: Option<PathBuf>) -> Result<Run> {
        let (spec, usage) = (&self.spec, Usage::default());
        let runner = Runner {
            suite: &Suite::new(spec)?,
            selection: selection.clone(),
            backend: &*self.backend,
            support: Support::new(spec, &usage)?,
            known: &Known::new(&self.known, spec, &self.other_specs)?,
            bless,
            // Nothing can stop an engine in this process.
            patience: Patience { timeout: Duration::MAX, most_timeouts: 1 },
            jobs: 1,
            batch: BATCH,
        };
        let (mut shares, mut spool) = (BTreeMap::new(), json.as_ref().map(|_| Spool::new()).transpose()?);
        let finished = runner.run(&mut |batch| {
            add_to_shares(&mut shares, batch);
            spool.iter_mut().try_for_each(|spool| spool.observe(spec, batch))
        })?;
        let counts = finished.tally.counts;
        let has_file = self.wants_file || self.known.source.is_some() || counts.findings() > 0;
        let blessed = bless && counts.judged() > 0 && has_file;
        let known = (blessed && finished.bless(&runner, &self.known_path)?).then(|| self.known_path.clone());
        let run =
            Run { selection, finished, blessed, written: known.into_iter().chain(json.clone()).collect(), shares };
        spool.zip(json).map_or(Ok(()), |(spool, path)| save(spool, &self.summary(&run), &path))?;
        Ok(run)
    }

    pub fn summary<'a>(&'a self, run: &'a Run) -> Summary<'a> {
        Summary {
            engine: self.engine.clone(),
            spec: &self.spec,
            selection: &run.selection,
            command: format!("cargo test --test {} --", self.options.target),
            run: &run.finished,
            blessed: run.blessed,
        }
    }
}

fn save(spool: Spool, summary: &Summary<'_>, path: &Path) -> Result<()> {
    let write = || {
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        spool.write(summary, BufWriter::new(File::create(path)?))
    };
    write().map_err(Error::io("write", path))
}
