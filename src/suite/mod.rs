//! Lazy, deterministic enumeration of cases.

mod binder;
mod case;
mod cites;
mod drafts;
mod id;
mod layout;
mod legible;
mod plan;
mod pool;
mod samples;
pub(crate) mod standard;
mod stream;

use std::str::FromStr;

pub(crate) use case::{Answerer, PRECEDENCE};
pub use case::{Case, Question};
pub(crate) use cites::cite;
pub(crate) use drafts::Draft;

use crate::{
    Error, Result,
    source::names::phrases,
    spec::{Catalog, Finding, Spec},
};

phrases! {
    /// How much of a spec's suite to take. Each level includes those before it.
    pub enum Level {
        /// Every cell and row of every table.
        Core = "core",
        /// Boundary values in all pairs, and nested expressions.
        Full = "full",
        /// Millions of cases.
        Deep = "deep",
    }
}

impl FromStr for Level {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self::named("level", text)?)
    }
}

/// One of several parts of a suite that together are exactly the suite. A case's part follows from its id alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    number: u64,
    count: u64,
}

/// Reads `I/N`, with I from 1 to N.
impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let read = || {
            let (number, count) = text.split_once('/')?;
            Some(Self { number: number.trim().parse().ok()?, count: count.trim().parse().ok()? })
        };
        let shard = read().filter(|shard| (1..=shard.count).contains(&shard.number));
        shard.ok_or_else(|| Error::input(format!("a shard is I/N with I from 1 to N, not `{text}`")))
    }
}

impl std::fmt::Display for Shard {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.number, self.count)
    }
}

/// Which cases of a suite to take.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Selection {
    /// The highest level.
    pub level: Level,
    /// Only cases whose id contains this text, or ends in it if it ends in `$`.
    pub filter: Option<String>,
    /// Only cases of this shard.
    pub shard: Option<Shard>,
}

impl From<Level> for Selection {
    fn from(level: Level) -> Self {
        Self { level, filter: None, shard: None }
    }
}

impl Selection {
    pub(crate) fn takes(&self, id: &str) -> bool {
        let matches =
            |filter: &String| filter.strip_suffix('$').map_or_else(|| id.contains(filter), |end| id.ends_with(end));
        self.filter.as_ref().is_none_or(matches)
            && self.shard.is_none_or(|shard| id::stable_hash(id) % shard.count == shard.number - 1)
    }
}

/// The cases of a spec.
///
/// ```
/// use spectab::{Catalog, Level, Suite};
///
/// let spec = Catalog::built_in().load("dpm-xl", None)?;
/// let case = Suite::new(&spec)?.cases(Level::Core).find(|case| case.id == "dpm-xl/or/literal/false,true").unwrap();
/// assert_eq!((case.text.as_str(), case.expect.to_string()), ("false or true", "Boolean true".into()));
/// # Ok::<(), spectab::Error>(())
/// ```
pub struct Suite<'s> {
    spec: &'s Spec,
    groups: Vec<plan::Group>,
}

impl<'s> Suite<'s> {
    /// The suite that a spec's `samples`, `sets` and `suite` describe.
    pub fn new(spec: &'s Spec) -> Result<Self> {
        match plan::resolve(spec) {
            (groups, findings) if findings.is_empty() => Ok(Self { spec, groups }),
            (_, findings) => Err(Error::inputs(findings.into_iter().map(|finding| finding.diagnostic).collect())),
        }
    }

    /// The spec that the cases come from.
    pub fn spec(&self) -> &'s Spec {
        self.spec
    }

    /// The selected cases, always in the same order. Those that are not selected are not evaluated.
    pub fn cases(&self, selection: impl Into<Selection>) -> impl Iterator<Item = Case> + Send {
        let mut answerer = Answerer::new(self.spec);
        self.drafts(selection.into()).map(move |draft| draft.finish(&mut answerer))
    }

    /// The selected cases, not yet evaluated.
    pub(crate) fn drafts(&self, selection: Selection) -> impl Iterator<Item = Draft<'_>> + Send {
        drafts::drafts(self.spec, &self.groups, selection.level).filter(move |draft| selection.takes(&draft.id))
    }
}

impl Catalog {
    /// Everything that is wrong with a profile of a spec, its suite included. An error is a file that cannot be read.
    pub fn check(&self, name: &str, profile: Option<&str>) -> Result<Vec<Finding>> {
        Ok(findings(&self.load_leniently(name, profile)?))
    }
}

/// The spec's own findings and those of its suite, in the order of their places.
pub(crate) fn findings(spec: &Spec) -> Vec<Finding> {
    let mut findings = spec.findings.clone();
    // Without one of its operators or values, the suite would only repeat that fault many times over.
    let whole = spec.operators.len() == spec.written.operators.len() && spec.tables.len() == spec.written.tables.len();
    if whole {
        findings.extend(plan::resolve(spec).1);
    }
    findings.sort_by_cached_key(|finding| {
        finding.diagnostic.labels.first().map(|(place, _)| (place.file.name.clone(), place.span.start))
    });
    findings
}
