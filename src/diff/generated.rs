//! Compares a spec's cases with a file that `generate` wrote earlier.

use std::{fs::File, io::BufReader, path::Path};

use serde::Deserialize;

use super::{
    CaseChange, Difference, Listings,
    cases::{align, same},
    failures,
};
use crate::{
    Error, Level, Outcome, Result, Spec, Suite, interrupt,
    source::{input, limits},
    spec::Refusal,
    suite::Answerer,
    value::Errors,
};

#[derive(Deserialize)]
struct Line {
    id: String,
    text: String,
    level: Level,
    expect: Outcome,
    refusal: Option<Refusal>,
    errors: Option<Errors>,
}

#[derive(Deserialize)]
struct Versioned {
    format: Option<serde_json::Value>,
}

fn read(text: &str) -> Result<Line, String> {
    let version = serde_json::from_str::<Versioned>(text).ok().and_then(|line| line.format);
    let version = version.and_then(|version| version.as_u64().or_else(|| version.as_str()?.parse().ok()));
    match version.filter(|&version| version > limits::FORMAT.into()) {
        Some(version) => Err(format!("it is in format {version}, and this spectab reads {}", limits::FORMAT)),
        None => serde_json::from_str(text).map_err(|_| "this is not a case".to_owned()),
    }
}

/// How the cases differ from those in `path`. The file has no tables, so the difference has no cells and no causes.
pub(crate) fn against_generated(spec: &Spec, level: Level, path: &Path) -> Result<Difference> {
    let lines =
        File::open(path).and_then(|file| input::decoded(BufReader::new(file))).map_err(Error::io("read", path))?;
    let written = lines.zip(1..).filter(|(line, _)| !line.as_ref().is_ok_and(|line| line.trim().is_empty()));
    let written = written.map(|(line, number)| {
        interrupt::check()?;
        let line = line.map_err(|cause| cause.to_string()).and_then(|line| read(&line));
        line.map(|line| (line.id.clone(), line))
            .map_err(|cause| Error::input(format!("{}:{number}: {cause}", path.display())))
    });
    let (suite, mut answerer) = (Suite::new(spec)?, Answerer::new(spec));
    let planned = suite.planned(level.into()).map(|case| (case.id.clone(), case));
    let (cases, compared) = itertools::process_results(written, |written| {
        align(written, planned, |old, new| {
            let new = new.map(|case| case.finish(&mut answerer));
            let (old_refusal, old_errors) = old.as_ref().map_or((None, None), |old| (old.refusal, old.errors));
            let (new_refusal, new_errors) = new.as_ref().map_or((None, None), |new| (new.refusal, new.errors));
            let allow_alike = (old_refusal, old_errors) == (new_refusal, new_errors);
            let (id, text, level, old, new) = match (old, new) {
                (Some(old), Some(new)) if allow_alike && same(spec, &old.expect, &new.expect) => {
                    return None;
                }
                (old, Some(new)) => {
                    (new.question.id, new.question.text, new.level, old.map(|old| old.expect), Some(new.expect))
                }
                (old, None) => old.map(|old| (old.id, old.text, old.level, Some(old.expect), None))?,
            };
            Some(CaseChange {
                id,
                text,
                level,
                old,
                new,
                old_refusal,
                new_refusal,
                old_errors,
                new_errors,
                cause: "".into(),
            })
        })
    })?;
    Ok(Difference { spec: spec.name.clone(), cases, compared, ..Difference::default() })
}

impl Difference {
    /// Adds the known failures that the cases touch.
    pub fn find_known_failures(&mut self, spec: &Spec) -> Result<()> {
        self.known_failures = failures::touched(None, Some(spec), &self.cases, &Listings::default())?;
        Ok(())
    }
}
