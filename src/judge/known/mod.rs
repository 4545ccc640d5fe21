//! Known failures: the cases that an engine is expected to get wrong, by their ids or by their cause, with reasons.

pub(super) mod expressions;
mod file;
pub(super) mod rows;

use std::sync::atomic::{AtomicUsize, Ordering};

use foldhash::HashMap;
use itertools::Itertools;
use serde::Serialize;
use smallvec::SmallVec;

pub(crate) use self::file::{Entry, KnownFile};
use self::rows::EngineTables;
use super::{blame, verdict::Verdict};
use crate::{
    Case, Expr, Level, Result, Spec,
    engine::{results::Got, support::Checks},
    source::{
        diagnostic::{Diagnostic, counted},
        names,
        yaml::Word,
    },
    spec::CellId,
    suite::pattern,
};

/// One line of an entry.
pub(crate) struct Pattern<'a> {
    pub entry: &'a Entry,
    /// The id, the expression or the first field of the row. For a count, the reason.
    pub(super) word: &'a Word,
    text: String,
    pub(super) names: Names,
}

pub(super) enum Names {
    Ids,
    Cells,
    Expression(Expr),
    /// The failures that any expression of the entry stands for, of which there should be so many.
    Count(usize),
    /// Nothing, for this reason. The spec may have been edited since, so it is stale and no error.
    Nothing(String),
}

/// The patterns of a file that speak of one profile of one spec.
pub(crate) struct Known<'a> {
    pub(super) file: &'a KnownFile,
    pub(super) spec: &'a Spec,
    pub(super) other_specs: Vec<String>,
    pub patterns: Vec<Pattern<'a>>,
    /// The positions of the ids that have no `*`, by their text.
    plain: HashMap<&'a str, SmallVec<[usize; 1]>>,
    starred: Vec<usize>,
    /// Those of the expressions and the counts.
    by_expression: Vec<usize>,
    by_cell: HashMap<CellId, usize>,
    pub(super) tables: Option<EngineTables>,
    /// A file that was blessed before the engine had a profile of its own speaks of the default one.
    in_default: Option<Box<Self>>,
}

/// The positions of the patterns that match a case.
pub(crate) type Matches = SmallVec<[usize; 2]>;

/// For each pattern, how many cases it has matched.
pub(crate) struct Uses(Vec<AtomicUsize>);

/// A pattern that no longer says what the engine does.
#[derive(Serialize)]
pub(crate) struct Stale {
    /// The pattern.
    pub id: String,
    pub reason: String,
    /// Its file and line.
    pub place: String,
    pub problem: String,
    #[serde(skip)]
    pub(super) position: usize,
}

impl Uses {
    pub fn of(known: &Known<'_>) -> Self {
        Self(known.patterns.iter().map(|_| AtomicUsize::new(0)).collect())
    }

    pub fn add(&self, matches: &Matches) {
        for &at in matches {
            self.0[at].fetch_add(1, Ordering::Relaxed);
        }
    }

    pub fn get(&self, pattern: usize) -> usize {
        self.0[pattern].load(Ordering::Relaxed)
    }
}

impl<'a> Known<'a> {
    /// What speaks of one of `other_specs` is left out. Anything else belongs here, if only to be found stale.
    pub fn new(file: &'a KnownFile, spec: &'a Spec, other_specs: &[impl AsRef<str>]) -> Result<Self> {
        let others = other_specs.iter().map(|name| name.as_ref().to_owned()).collect_vec();
        let default = spec.profiles.first().filter(|&default| *default != spec.profile);
        let in_default = default.map(|default| Self::in_profile(file, spec, default, others.clone())).transpose()?;
        Ok(Self { in_default: in_default.map(Box::new), ..Self::in_profile(file, spec, &spec.profile, others)? })
    }

    fn in_profile(file: &'a KnownFile, spec: &'a Spec, profile: &str, other_specs: Vec<String>) -> Result<Self> {
        let is_other = |name: &str| name != spec.name && other_specs.iter().any(|other| other == name);
        let mut known = Self {
            file,
            spec,
            other_specs: other_specs.clone(),
            patterns: Vec::new(),
            plain: HashMap::default(),
            starred: Vec::new(),
            by_expression: Vec::new(),
            by_cell: HashMap::default(),
            tables: None,
            in_default: None,
        };
        let mut speaks_of_profile = HashMap::default();
        for entry in file.entries() {
            let ids = entry.ids().iter().filter(|id| !is_other(id.trim().split('/').next().unwrap_or_default()));
            let (ids, has_causes) = (ids.collect_vec(), entry.spec.as_ref().is_some_and(|name| !is_other(name.trim())));
            if ids.is_empty() && !has_causes {
                continue;
            }
            if let Some(named) = &entry.profile {
                let speaks = speaks_of_profile.entry(&named.text).or_insert_with(|| is_profile(spec, named, profile));
                if !speaks.clone()? {
                    continue;
                }
            }
            ids.into_iter().for_each(|id| known.add_id(entry, id));
            if has_causes {
                entry.rows().for_each(|(table, row)| known.add_row(entry, table, row));
                known.add_expressions(entry);
            }
        }
        Ok(known)
    }

    fn add_id(&mut self, entry: &'a Entry, word: &'a Word) {
        if word.contains('*') {
            self.starred.push(self.patterns.len());
        } else {
            self.plain.entry(pattern::trimmed(word)).or_default().push(self.patterns.len());
        }
        self.patterns.push(Pattern { entry, word, text: word.to_string(), names: Names::Ids });
    }

    fn add_row(&mut self, entry: &'a Entry, table: &Word, row: &'a [Word]) {
        let names = match self.require_spec(entry).and_then(|()| rows::resolve(self.spec, table, row)) {
            Ok(cells) => {
                let tables = self.tables.get_or_insert_with(|| EngineTables::of(self.spec));
                for (cell, answers) in cells {
                    tables.change(cell, answers);
                    self.by_cell.insert(cell, self.patterns.len());
                }
                Names::Cells
            }
            Err(problem) => Names::Nothing(problem.message),
        };
        self.patterns.push(Pattern {
            entry,
            word: &row[0],
            text: format!("{table} [{}]", row.iter().join(", ")),
            names,
        });
    }

    fn add_expressions(&mut self, entry: &'a Entry) {
        let first = self.patterns.len();
        for word in &entry.expressions {
            let read = self.require_spec(entry).map_err(Into::into).and_then(|()| expressions::parse(self.spec, word));
            let names = read.map_or_else(|error| Names::Nothing(error.message().to_owned()), Names::Expression);
            self.patterns.push(Pattern { entry, word, text: word.to_string(), names });
        }
        if let Some(count) = entry.cases {
            let text = format!("cases: {count}");
            self.patterns.push(Pattern { entry, word: &entry.reason, text, names: Names::Count(count) });
        }
        self.by_expression.extend(first..self.patterns.len());
    }

    fn require_spec(&self, entry: &Entry) -> Result<(), Diagnostic> {
        entry.spec.iter().try_for_each(|name| names::require("spec", name.trim(), [&self.spec.name]).map(drop))
    }

    /// The patterns that match an id, the most specific first.
    pub fn matching(&self, id: &str, level: Level) -> Matches {
        if self.patterns.is_empty() {
            return Matches::new();
        }
        let prefixes = [id].into_iter().chain(id.rmatch_indices('/').map(|(end, _)| &id[..end]));
        let plain = prefixes.filter_map(|prefix| self.plain.get(prefix)).flatten();
        let starred = self.starred.iter().filter(|&&at| pattern::matches(self.patterns[at].word, id));
        plain.chain(starred).copied().filter(|&at| self.reaches(at, level)).collect()
    }

    fn reaches(&self, pattern: usize, level: Level) -> bool {
        self.patterns[pattern].entry.level.is_none_or(|highest| level <= highest)
    }

    /// The patterns that say that this case fails, given its answer and the verdict that it would get without them.
    pub fn matches(&self, case: &Case, got: &Got, verdict: Verdict, checks: Checks) -> Matches {
        if matches!(verdict, Verdict::Unsupported | Verdict::Unspecified) {
            return Matches::new();
        }
        let mut matches = self.matching(&case.id, case.level);
        let by_cause = self.by_rows(case, got, verdict, checks).into_iter().chain(self.by_expressions(case, verdict));
        matches.extend(by_cause.filter(|&at| self.reaches(at, case.level)));
        matches
    }

    /// The rows that give a wrong answer, or that would have given another than the right one. In a nested case an
    /// engine may take a short cut past its own fault, so a pass there says nothing.
    fn by_rows(&self, case: &Case, got: &Got, verdict: Verdict, checks: Checks) -> Matches {
        let Some(tables) = &self.tables else { return Matches::new() };
        let by_its_tables = match verdict {
            _ if !case.cells.iter().any(|&cell| tables.has_changed(cell)) => return Matches::new(),
            Verdict::Fail | Verdict::Crash => Verdict::Pass,
            Verdict::Pass if !blame::is_shared(self.spec, case) => Verdict::Fail,
            _ => return Matches::new(),
        };
        let (own, cells) = tables.judge(case, got, checks);
        cells.iter().filter(|_| own == by_its_tables).map(|cell| self.by_cell[cell]).unique().collect()
    }

    fn by_expressions(&self, case: &Case, verdict: Verdict) -> Matches {
        let mut matches = Matches::new();
        for &at in self.by_expression.iter().filter(|_| !matches!(verdict, Verdict::Pass | Verdict::Undecided)) {
            let is_of_entry = |&last: &usize| std::ptr::eq(self.patterns[last].entry, self.patterns[at].entry);
            let fits = match &self.patterns[at].names {
                Names::Expression(smallest) => expressions::reduces_to(&case.tree, smallest),
                Names::Count(_) => matches.last().is_some_and(is_of_entry),
                _ => false,
            };
            matches.extend(fits.then_some(at));
        }
        matches
    }

    /// The entry that speaks for a case with these matches. Chance goes before any other reason.
    pub fn entry(&self, matches: &Matches) -> Option<&'a Entry> {
        matches.iter().map(|&at| self.patterns[at].entry).min_by_key(|entry| !entry.flaky)
    }

    /// The pattern of the row that has this cell.
    pub(super) fn row_of(&self, cell: CellId) -> Option<usize> {
        self.by_cell.get(&cell).copied()
    }

    /// A line that cannot be read may be a slip, and to drop it would lose its reason.
    pub(super) fn require_readable(&self) -> Result<(), Diagnostic> {
        self.patterns.iter().try_for_each(|pattern| match &pattern.names {
            Names::Nothing(why) => {
                Err(Diagnostic::new(why.clone()).at(&pattern.word.place).help("correct or remove it, and bless again"))
            }
            _ => Ok(()),
        })
    }

    pub fn names_causes(&self) -> bool {
        self.tables.is_some() || !self.by_expression.is_empty()
    }

    /// An entry whose rows the case consults, or whose expression it has.
    pub fn cause_in(&self, case: &Case) -> Option<&'a Entry> {
        let by_rows = case.cells.iter().filter_map(|&cell| self.row_of(cell));
        let mut patterns = by_rows.chain(self.by_expressions(case, Verdict::Fail));
        patterns.find(|&at| self.reaches(at, case.level)).map(|at| self.patterns[at].entry)
    }

    /// The entry that lists a case for the spec's default profile, if the run is in another.
    pub fn in_default_profile(&self, case: &Case) -> Option<&'a Entry> {
        let known = self.in_default.as_ref()?;
        known.entry(&known.matching(&case.id, case.level))
    }

    /// What to say of so many new failures that are listed for the default profile.
    pub fn profile_warning(&self, count: usize) -> Option<String> {
        let (failures, default) = (counted(count, "failure"), &self.spec.profiles[0]);
        (count > 0).then(|| {
            format!(
                "the known failures list {failures} only for the profile {default}; --bless carries the reasons over"
            )
        })
    }

    /// The patterns of ids that have had no use though a run at `level` reaches them, each with how its ids start.
    pub fn unused_ids(&self, uses: &Uses, level: Level) -> impl Iterator<Item = (usize, &'a str)> {
        let is_due = move |it: &Pattern<'_>| matches!(it.names, Names::Ids) && it.is_reached(level);
        let unused = self.patterns.iter().enumerate().filter(move |&(at, it)| is_due(it) && uses.get(at) == 0);
        unused.map(|(at, it)| (at, pattern::start(it.word)))
    }

    /// The patterns that a run at `level` should have had another use for. An id counts as used by a case that was not
    /// selected, but only a `whole` run shows that no case has a cause.
    pub fn stale(&self, uses: &Uses, level: Level, whole: bool) -> Vec<Stale> {
        let stale = self.patterns.iter().enumerate().filter_map(|(position, pattern)| {
            let is_reached = pattern.is_reached(level);
            let problem = pattern.problem(uses.get(position), is_reached, is_reached && whole)?;
            let place = format!("{}:{}", pattern.word.place.file.name, pattern.word.place.line());
            Some(Stale { id: pattern.text.clone(), reason: pattern.entry.reason.to_string(), place, problem, position })
        });
        stale.collect()
    }
}

impl Pattern<'_> {
    /// Whether a run at `level` has all the cases that it may stand for.
    fn is_reached(&self, level: Level) -> bool {
        self.entry.level.is_none_or(|own| own <= level)
    }

    fn problem(&self, uses: usize, is_reached: bool, is_complete: bool) -> Option<String> {
        let unused = || format!("no failure matches {}", self.text);
        match &self.names {
            Names::Ids => (uses == 0 && is_reached).then(unused),
            Names::Cells | Names::Expression(_) => (uses == 0 && is_complete).then(unused),
            &Names::Count(count) => (uses > count || (uses < count && is_complete))
                .then(|| format!("the expressions stand for {}, not {count}", counted(uses, "failure"))),
            Names::Nothing(why) => Some(format!("{}: {why}", self.text)),
        }
    }
}

/// Whether a name is that of this profile. One that a copy of the spec does not have yet is that of none.
fn is_profile(spec: &Spec, name: &Word, profile: &str) -> Result<bool, Diagnostic> {
    if spec.predates(name) {
        return Ok(false);
    }
    let at = names::require("profile", name, &spec.profiles).map_err(|problem| problem.at(&name.place))?;
    Ok(spec.profiles[at] == profile)
}
