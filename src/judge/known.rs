//! Known failures: the cases that an engine is expected to get wrong, by id or prefix, with reasons.

use std::{path::Path, sync::Arc};

use foldhash::HashMap;
use serde::Deserialize;
use smallvec::SmallVec;

use super::verdict::Verdict;
use crate::{
    Level, Result, Spec,
    source::{
        diagnostic::{Diagnostic, SourceFile},
        input, names,
        yaml::{self, Word},
    },
    suite::pattern,
};

/// The failures that an engine is known to have.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct KnownFile {
    /// The version of this file format.
    #[serde(default, rename = "format")]
    _format: Option<Word>,
    /// One entry for each reason.
    #[serde(default)]
    pub failures: Option<Vec<Entry>>,
}

/// Cases that fail for one reason.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Entry {
    /// Why they fail.
    pub reason: Word,
    /// The only profile that the entry speaks of.
    pub profile: Option<Word>,
    /// The highest level that the entry speaks of.
    pub level: Option<Level>,
    /// Whether the cases may also pass, since the engine's answer is a matter of chance.
    #[serde(default)]
    pub flaky: bool,
    /// Ids, or their first segments. A `*` stands for any text within a segment.
    pub ids: Vec<Word>,
}

impl KnownFile {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&input::read(path)?)
    }

    pub fn parse(file: &Arc<SourceFile>) -> Result<Self> {
        let known = yaml::parse::<Option<Self>>(file)?.unwrap_or_default();
        match known.entries().iter().flat_map(|entry| &entry.ids).find(|id| id.trim().is_empty()) {
            Some(blank) => Err(Diagnostic::new("an id cannot be blank").at(&blank.place).into()),
            None => Ok(known),
        }
    }

    pub fn entries(&self) -> &[Entry] {
        self.failures.as_deref().unwrap_or_default()
    }
}

/// One of an entry's `ids`.
pub(crate) struct Pattern<'a> {
    pub entry: &'a Entry,
    pub word: &'a Word,
}

/// The patterns of a file that speak of one profile of one spec.
pub(crate) struct Known<'a> {
    pub patterns: Vec<Pattern<'a>>,
    /// The positions of the patterns that have no `*`, by their text.
    plain: HashMap<&'a str, SmallVec<[usize; 1]>>,
    starred: Vec<usize>,
}

/// The positions of the patterns that match a case.
pub(crate) type Matches = SmallVec<[usize; 2]>;

impl<'a> Known<'a> {
    /// Patterns that start with one of `other_specs` are left out. Any other belongs here, if only to be found stale.
    pub fn new(file: &'a KnownFile, spec: &Spec, other_specs: &[&str]) -> Result<Self> {
        let mut known = Self { patterns: Vec::new(), plain: HashMap::default(), starred: Vec::new() };
        let mut absent: HashMap<&str, bool> = HashMap::default();
        for (entry, word) in file.entries().iter().flat_map(|entry| entry.ids.iter().map(move |word| (entry, word))) {
            let first = word.trim().split('/').next().unwrap_or_default();
            if first != spec.name && other_specs.contains(&first) {
                continue;
            }
            if let Some(profile) = &entry.profile {
                if *absent.entry(profile).or_insert_with(|| spec.predates(profile)) {
                    continue;
                }
                let at =
                    names::require("profile", profile, &spec.profiles).map_err(|problem| problem.at(&profile.place))?;
                if spec.profiles[at] != spec.profile {
                    continue;
                }
            }
            let list = known.patterns.len();
            if word.contains('*') {
                known.starred.push(list)
            } else {
                known.plain.entry(pattern::trimmed(word)).or_default().push(list)
            }
            known.patterns.push(Pattern { entry, word });
        }
        Ok(known)
    }

    /// The patterns that match a case, the most specific first.
    pub fn matches(&self, id: &str, level: Level) -> Matches {
        if self.patterns.is_empty() {
            return Matches::new();
        }
        let prefixes = [id].into_iter().chain(id.rmatch_indices('/').map(|(end, _)| &id[..end]));
        let plain = prefixes.filter_map(|prefix| self.plain.get(prefix)).flatten();
        let starred = self.starred.iter().filter(|&&at| pattern::matches(self.patterns[at].word, id));
        plain
            .chain(starred)
            .copied()
            .filter(|&at| self.patterns[at].entry.level.is_none_or(|highest| level <= highest))
            .collect()
    }

    /// The entry that speaks for a case with these matches. Chance goes before any other reason.
    pub fn entry(&self, matches: &Matches) -> Option<&'a Entry> {
        matches.iter().map(|&at| self.patterns[at].entry).min_by_key(|entry| !entry.flaky)
    }

    /// The patterns that a run at `level` should have had a use for, and had none.
    pub fn stale(&self, used: &[bool], level: Level) -> Vec<&Pattern<'a>> {
        let unused = self.patterns.iter().zip(used).filter(|(_, used)| !**used).map(|(pattern, _)| pattern);
        unused.filter(|pattern| pattern.entry.level.is_none_or(|own| own <= level)).collect()
    }
}

impl Entry {
    /// The verdict on a case that this entry lists.
    pub fn verdict(&self, unlisted: Verdict) -> Verdict {
        match unlisted {
            Verdict::Pass if !self.flaky => Verdict::UnexpectedPass,
            Verdict::Fail | Verdict::Crash | Verdict::Timeout => Verdict::KnownFailure,
            other => other,
        }
    }
}
