//! What each of the two words of `diff` stands for, and which specs of the two sides face each other.

use std::path::{Path, PathBuf};

use itertools::Itertools;
use tempfile::TempDir;

use super::git;
use crate::{
    Catalog, Error, Result, Spec, Suite,
    source::{
        diagnostic::{Diagnostic, SourceFile},
        names,
    },
};

/// A tables folder, a git revision, or one spec.
pub(crate) struct Side {
    catalog: Catalog,
    /// The spec, if the side is only one.
    spec: Option<String>,
    profile: Option<String>,
    /// Whether the word names a spec. Then its profile is not that of the other side.
    named: bool,
    copy: Option<Extracted>,
}

/// The files of a revision.
struct Extracted {
    _scratch: TempDir,
    folder: PathBuf,
    /// `REVISION:PATH`.
    name: String,
}

impl Extracted {
    /// The error with the revision in place of the temporary folder.
    fn renamed(&self, error: &Error) -> Error {
        let rename = |text: &str| text.replace(&*self.folder.to_string_lossy(), &self.name);
        let each = error.diagnostics().iter().cloned().map(|mut diagnostic| {
            diagnostic.message = rename(&diagnostic.message);
            for (place, _) in &mut diagnostic.labels {
                place.file = SourceFile::new(rename(&place.file.name), &place.file.text);
            }
            diagnostic
        });
        Error::inputs(each.collect())
    }
}

impl Side {
    /// `tables` is where specs that are named are found, and which folder of a revision is read.
    pub fn new(word: &str, tables: Option<&Path>) -> Result<Self> {
        let catalog = tables.map_or_else(Catalog::discover, Catalog::folder);
        let known = catalog.iter().flat_map(Catalog::names).map(str::to_owned).collect_vec();
        let (name, profile) = word.split_once('@').map_or((word, None), |(name, profile)| (name, Some(profile)));
        let commit = git::commit(word);
        match (Path::new(word).is_dir(), commit.as_ref().ok().and_then(Option::as_deref), names::find(name, &known)) {
            (true, None, None) => {
                // The root of a project stands for its tables.
                let inner = Path::new(word).join("spec-tables");
                Self::folder(if inner.is_dir() { &inner } else { Path::new(word) })
            }
            (false, Some(commit), None) => Self::revision(word, commit, tables),
            (false, None, Some(at)) => Ok(Self {
                catalog: catalog?,
                spec: Some(known[at].clone()),
                profile: profile.filter(|profile| !profile.is_empty()).map(str::to_owned),
                named: true,
                copy: None,
            }),
            (false, None, None) => {
                catalog?;
                let mut problem = names::unknown("spec", name, &known);
                problem.message = format!("`{word}` is no folder, no git revision and no spec");
                problem.notes.extend(Path::new(word).is_file().then(|| "it is a file; name its folder".to_owned()));
                problem
                    .notes
                    .extend(commit.err().map(|error| format!("no revision can be read here: {}", error.message())));
                Err(problem.into())
            }
            (folder, commit, spec) => {
                let readings = [
                    folder.then(|| format!("./{word} for the folder")),
                    commit.map(|_| format!("{word}~0 for the git revision")),
                    spec.map(|_| format!("{name}@PROFILE for the spec, or {name}@ for its default profile")),
                ];
                let problem = Diagnostic::new(format!("`{word}` is ambiguous"));
                Err(problem.help(format!("write {}", readings.iter().flatten().join("; "))).into())
            }
        }
    }

    fn folder(path: &Path) -> Result<Self> {
        let catalog = Catalog::folder(path)?;
        let spec = catalog.names().next().filter(|_| path.join("spec.yaml").is_file()).map(str::to_owned);
        Ok(Self { catalog, spec, profile: None, named: false, copy: None })
    }

    fn revision(word: &str, commit: &str, tables: Option<&Path>) -> Result<Self> {
        let scratch = TempDir::with_prefix("spectab-").map_err(Error::io("write to", &std::env::temp_dir()))?;
        let (folder, path) = git::extract(word, commit, tables, scratch.path())?;
        let copy = Extracted { _scratch: scratch, folder, name: format!("{word}:{path}") };
        let side = Self::folder(&copy.folder).map_err(|error| copy.renamed(&error))?;
        Ok(Self { copy: Some(copy), ..side })
    }

    /// Loads a spec that is fit to give cases.
    fn load(&self, name: &str, profile: Option<&str>) -> Result<Spec> {
        let name = self.spec.as_deref().unwrap_or(name);
        let loaded = self.catalog.load(name, profile).and_then(|spec| Suite::new(&spec).map(drop).map(|()| spec));
        let Some(copy) = &self.copy else { return loaded };
        let spec = loaded.map_err(|error| copy.renamed(&error))?;
        let inside = spec.folder.as_ref().and_then(|folder| folder.strip_prefix(&copy.folder).ok());
        Ok(Spec { folder: inside.map(|inside| Path::new(&copy.name).join(inside)), ..spec })
    }

    fn has(&self, name: &str) -> bool {
        self.spec.is_some() || names::find(name, self.catalog.names()).is_some()
    }
}

/// The old and the new version of each spec to compare. Of two folders or revisions, one may lack a spec.
pub(crate) fn pairs(sides: &[Side; 2], spec: Option<&str>, profile: Option<&str>) -> Result<Vec<[Option<Spec>; 2]>> {
    let mut all = specs_meant(sides, spec)?;
    if let (Some(profile), true) = (profile, all.len() > 1) {
        all = with_profile(sides, all, profile)?;
    }
    let pair = |name: &str| {
        let load = |side: &Side, other: &Side| {
            let profile = side.profile.as_deref().or(profile).or(other.profile.as_deref().filter(|_| !side.named));
            side.has(name).then(|| side.load(name, profile)).transpose()
        };
        // Ids start with the spec's name, which a copy of its folder may not have kept.
        let name = sides.iter().rev().find(|side| side.named).and_then(|side| side.spec.as_deref()).unwrap_or(name);
        let both = [load(&sides[0], &sides[1])?, load(&sides[1], &sides[0])?];
        Ok(both.map(|spec| spec.map(|spec| Spec { name: name.to_owned(), ..spec })))
    };
    all.into_iter().sorted().map(pair).collect()
}

/// The spec of `--spec`, or else the one that a side is, or else all of either side.
fn specs_meant<'s>(sides: &'s [Side; 2], spec: Option<&str>) -> Result<Vec<&'s str>> {
    let all = sides.iter().rev().flat_map(|side| side.catalog.names()).unique_by(|name| name.to_lowercase());
    let all = all.collect_vec();
    if let Some(spec) = spec {
        let mut named = sides.iter().filter(|side| side.named).filter_map(|side| side.spec.as_deref());
        if let Some(other) = named.find(|named| !names::same(named, spec)) {
            return Err(Error::input(format!("--spec says `{spec}`, and a side says `{other}`")));
        }
        return Ok(vec![all[names::require("spec", spec, &all)?]]);
    }
    let Some(name) = sides.iter().rev().find_map(|side| side.spec.as_deref()) else { return Ok(all) };
    // A copy of a spec's folder may have any name, if the other side has only one spec that it could be.
    let other = sides.iter().find(|side| !side.has(name)).map(|side| side.catalog.names().collect_vec());
    match other.as_deref() {
        None => Ok(vec![name]),
        Some(&[only]) if sides.iter().all(|side| !side.named) => Ok(vec![only]),
        Some(others) => {
            let problem = Diagnostic::new(format!("the other side has no spec `{name}`"));
            Err(problem.help(format!("it has {}; choose one with --spec", others.join(", "))).into())
        }
    }
}

/// Those of the specs that have the profile on either side. It is an error if none has.
fn with_profile<'s>(sides: &[Side; 2], mut specs: Vec<&'s str>, profile: &str) -> Result<Vec<&'s str>> {
    let mut profiles = Vec::new();
    for (name, side) in specs.iter().cartesian_product(sides).filter(|(name, side)| side.has(name)) {
        profiles.extend(side.load(name, None)?.profiles.into_iter().map(|profile| (*name, profile)));
    }
    names::require("profile", profile, profiles.iter().map(|(_, profile)| profile).unique())?;
    specs.retain(|name| profiles.iter().any(|(its, own)| its == name && names::same(own, profile)));
    Ok(specs)
}
