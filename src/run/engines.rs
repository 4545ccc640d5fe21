//! Engine folders: where they are found, and what their `engine.yaml` says.

use std::{
    borrow::Cow,
    fs,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use include_dir::{Dir, include_dir};
use itertools::Itertools;
use schemars::JsonSchema;
use serde::Deserialize;

use super::{judge::Checks, known};
use crate::{
    Case, Error, Outcome, Question, Result, Spec, expr,
    source::{
        diagnostic::{Diagnostic, SourceFile},
        input,
        names::{self, phrases},
        yaml::{self, Entries, Word},
    },
    spec::Dialect,
};

pub(super) static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/engines");

const LOCAL: &str = "engines";
const ENGINE_FILE: &str = "engine.yaml";
pub(crate) const KNOWN_FILE: &str = "known-failures.yaml";

/// How to run one engine.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub(crate) struct EngineFile {
    /// The version of this file format.
    #[serde(rename = "format")]
    _format: Option<Word>,
    /// What the engine is.
    pub title: Option<String>,
    /// Shown wherever the score is.
    pub note: Option<String>,
    /// The command that installs it.
    pub install: Option<String>,
    /// The adapter and its arguments. `{dir}` is the engine's folder.
    pub command: Vec<String>,
    /// In place of a command: an engine that is part of spectab.
    pub embedded: Option<Embedded>,
    /// Variables for the adapter. `{dir}` is the engine's folder.
    pub env: Entries<String>,
    /// Cases for each start of the command.
    batch: Option<usize>,
    /// Seconds without a result.
    timeout: Option<f64>,
    /// The specs that it can be asked about, the default first.
    pub specs: Entries<Option<Usage>>,
}

phrases! {
    pub(crate) enum Embedded {
        Sqlite = "sqlite",
    }
}

/// How an engine is asked about one spec.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub(crate) struct Usage {
    /// The profile that the engine follows, if not the spec's default. `--profile` goes before it.
    pub profile: Option<Word>,
    /// The dialect of the spec that `text` is written in.
    dialect: Option<Word>,
    /// A template to render each batch with, in place of JSON Lines.
    pub template: Option<Word>,
    /// What the engine is judged on.
    checks: Option<Checks>,
    /// Cases that are never sent.
    unsupported: Vec<Exclusion>,
}

/// The cases that meet every condition given.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Exclusion {
    /// The case has this tag.
    tag: Option<Word>,
    /// The expected outcome is of this kind.
    expects: Option<Word>,
    /// This operator appears anywhere in the case.
    operator: Option<Word>,
    /// The id matches, as in a file of known failures.
    id: Option<Word>,
    /// Why the engine cannot be asked.
    reason: String,
}

/// An engine that has been found.
#[derive(Clone, Debug)]
pub(crate) struct EngineFolder {
    pub name: String,
    /// Where it is, unless it is built in.
    pub folder: Option<PathBuf>,
    pub file: EngineFile,
}

impl EngineFolder {
    /// The engines in `./engines` and the built-in ones.
    pub fn names() -> Vec<String> {
        let local = fs::read_dir(LOCAL).into_iter().flatten().flatten().map(|entry| entry.path());
        let local = local.filter(|folder| folder.join(ENGINE_FILE).is_file());
        let built_in = BUILT_IN
            .dirs()
            .map(|folder| folder.path().to_owned())
            .filter(|folder| BUILT_IN.contains(folder.join(ENGINE_FILE)));
        local
            .chain(built_in)
            .filter_map(|folder| Some(folder.file_name()?.to_str()?.to_owned()))
            .sorted()
            .dedup()
            .collect()
    }

    /// An engine by the path of its folder or of its file, or else by its name.
    pub fn find(wanted: &str) -> Result<Self> {
        let path = Path::new(wanted);
        let folder = if path.ends_with(ENGINE_FILE) { path.parent().unwrap_or(path) } else { path };
        if folder.join(ENGINE_FILE).is_file() || wanted.contains(['/', '\\']) {
            return Self::read(&Path::new(".").join(folder).components().collect::<PathBuf>());
        }
        let names = Self::names();
        let name = &names[names::require("engine", wanted, &names)?];
        match BUILT_IN.get_file(format!("{name}/{ENGINE_FILE}")) {
            Some(file) if !Path::new(LOCAL).join(name).join(ENGINE_FILE).is_file() => {
                Self::parse(name, None, &input::decode(&format!("<built in>/{name}/{ENGINE_FILE}"), file.contents())?)
            }
            _ => Self::read(&Path::new(LOCAL).join(name)),
        }
    }

    fn read(folder: &Path) -> Result<Self> {
        let file = input::read(&folder.join(ENGINE_FILE))?;
        let absolute = fs::canonicalize(folder).map_err(Error::io("read", folder))?;
        Self::parse(&absolute.file_name().unwrap_or_default().to_string_lossy(), Some(folder.to_owned()), &file)
    }

    fn parse(name: &str, folder: Option<PathBuf>, source: &Arc<SourceFile>) -> Result<Self> {
        let file: EngineFile = yaml::parse(source)?;
        let needs = match () {
            () if file.command.is_empty() == file.embedded.is_none() => "a `command`",
            () if file.specs.is_empty() => "at least one of `specs`",
            () if file.batch == Some(0) => "a `batch` of at least 1",
            () if file.timeout.is_some_and(|seconds| !(0.001..1e9).contains(&seconds)) => "a `timeout` of some seconds",
            () => return Ok(Self { name: name.to_owned(), folder, file }),
        };
        Err(Error::input(format!("{} needs {needs}", source.name)))
    }

    /// The engine of `--command`: a line for the system's shell.
    pub fn of_command(line: &str) -> Self {
        let shell = if cfg!(windows) { ["cmd", "/C", line] } else { ["sh", "-c", line] };
        let file = EngineFile { command: shell.map(str::to_owned).to_vec(), ..EngineFile::default() };
        Self { file, ..Self::unlisted(line) }
    }

    /// An engine with no folder of its own, whose known failures are in the current one.
    pub fn unlisted(name: &str) -> Self {
        Self { name: name.to_owned(), folder: Some(PathBuf::new()), file: EngineFile::default() }
    }

    pub fn timeout(&self) -> Duration {
        Duration::from_secs_f64(self.file.timeout.unwrap_or(30.0))
    }

    pub fn batch(&self) -> usize {
        self.file.batch.unwrap_or(2000)
    }

    /// Where the engine's known failures are, or would be written. For a built-in engine, that is under `./engines`.
    pub fn known_path(&self) -> PathBuf {
        self.folder.clone().unwrap_or_else(|| Path::new(LOCAL).join(&self.name)).join(KNOWN_FILE)
    }

    /// The text of the engine's known failures, if it has any. A file on disk goes before a built-in one.
    pub fn known_failures(&self) -> Result<Option<Arc<SourceFile>>> {
        let path = self.known_path();
        if path.exists() {
            return input::read(&path).map(Some);
        }
        let built_in = BUILT_IN.get_file(format!("{}/{KNOWN_FILE}", self.name)).filter(|_| self.folder.is_none());
        built_in
            .map(|file| input::decode(&format!("<built in>/{}/{KNOWN_FILE}", self.name), file.contents()))
            .transpose()
    }

    /// How the engine is asked about a spec. An engine of `--command` takes any.
    pub fn usage(&self, spec: &str) -> Result<Usage> {
        match self.file.specs.named(spec) {
            Some(usage) => Ok(usage.clone().unwrap_or_default()),
            None if self.file.specs.is_empty() => Ok(Usage::default()),
            None => {
                let problem =
                    Diagnostic::new(format!("the engine `{}` is not set up for the spec `{spec}`", self.name));
                Err(problem
                    .help(format!(
                        "it has {}; an engine.yaml lists them under `specs`",
                        self.file.specs.names().join(", ")
                    ))
                    .into())
            }
        }
    }
}

/// Which of a spec's cases an engine is asked, and in which words.
pub(crate) struct Support<'a> {
    spec: &'a Spec,
    dialect: Option<&'a Dialect>,
    exclusions: &'a [Exclusion],
    pub checks: Checks,
}

impl<'a> Support<'a> {
    pub fn new(spec: &'a Spec, usage: &'a Usage) -> Result<Self> {
        let at = |word: &Word| {
            let place = word.place.clone();
            move |problem: Diagnostic| problem.at(&place)
        };
        for exclusion in &usage.unsupported {
            exclusion
                .expects
                .iter()
                .try_for_each(|kind| names::require("kind", kind, Outcome::KINDS).map(drop).map_err(at(kind)))?;
            let operators = spec.operators.iter().map(|operator| &operator.name);
            exclusion
                .operator
                .iter()
                .try_for_each(|name| names::require("operator", name, operators.clone()).map(drop).map_err(at(name)))?;
            if [&exclusion.tag, &exclusion.expects, &exclusion.operator, &exclusion.id]
                .iter()
                .all(|condition| condition.is_none())
            {
                return Err(Error::input(format!(
                    "the rule `{}` needs one of tag, expects, operator and id",
                    exclusion.reason
                )));
            }
        }
        let dialect = usage.dialect.as_ref().map(|name| spec.dialect(name).map_err(at(name))).transpose()?;
        Ok(Self { spec, dialect, exclusions: &usage.unsupported, checks: usage.checks.unwrap_or(Checks::Values) })
    }

    /// The question for the engine, or why it cannot be asked.
    pub fn question<'c>(&self, case: &'c Case) -> Result<Cow<'c, Question>, String> {
        if let Some(exclusion) = self.exclusions.iter().find(|exclusion| exclusion.covers(case)) {
            return Err(exclusion.reason.clone());
        }
        let Some(dialect) = self.dialect else { return Ok(Cow::Borrowed(&case.question)) };
        let text = expr::print_in(self.spec, dialect, &case.tree);
        let text = text.ok_or_else(|| format!("The {} dialect cannot express it.", dialect.name))?;
        Ok(Cow::Owned(Question { text, ..case.question.clone() }))
    }
}

impl Exclusion {
    fn covers(&self, case: &Case) -> bool {
        let uses = |operator: &Word| {
            let mut found = false;
            case.tree.walk(&mut |each| {
                found |= matches!(each.view(), expr::View::Apply(name, _) if name.eq_ignore_ascii_case(operator))
            });
            found
        };
        self.tag.as_ref().is_none_or(|tag| case.tags.iter().any(|own| names::same(own, tag)))
            && self.expects.as_ref().is_none_or(|kind| case.expect.kind().eq_ignore_ascii_case(kind))
            && self.id.as_ref().is_none_or(|pattern| known::matches(pattern, &case.id))
            && self.operator.as_ref().is_none_or(uses)
    }
}
