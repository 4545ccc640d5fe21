//! Rewrites a file of known failures to match a run, keeping every reason, entry and comment that still holds.
//!
//! Each version of the new text is read back and held against the run's answers, as the next run would.

mod expressions;
mod ids;
mod rows;
mod text;

use std::{
    collections::{BTreeMap, BTreeSet, HashSet},
    fs,
    io::Write as _,
    path::Path,
    sync::Arc,
};

use itertools::Itertools;

use self::{
    ids::Passing,
    rows::RowFinder,
    text::{EntryText, Line, Text},
};
use super::{
    blame,
    example::size,
    groups::{Groups, Origin},
    judged::{Judged, PileId},
    known::{Entry, Known, KnownFile, Matches, Names, Stale, Uses, rows::EngineTables},
    verdict::Verdict,
};
use crate::{
    Case, Error, Level, Result, Spec,
    engine::{results::Got, support::Checks},
    source::diagnostic::SourceFile,
    spec::CellId,
};

/// A reason whose failures take no more patterns than this is listed by its ids.
const FEW_PATTERNS: usize = 4;

/// What blessing needs to know of a run.
pub(crate) struct Blessing {
    checks: Checks,
    passing: Passing,
    /// The passes with one operator, which rows must not contradict.
    passes: Vec<Answered>,
    failures: Vec<Failure>,
    /// The patterns that match a case that passes.
    broken: HashSet<usize>,
}

struct Answered {
    case: Case,
    got: Got,
}

struct Failure {
    answered: Answered,
    verdict: Verdict,
    /// Empty for a nested case.
    cells: Vec<CellId>,
    pile: PileId,
    /// The one that it is listed for, in this profile or the default one.
    reason: Option<Arc<str>>,
}

/// A run that has been judged against a file.
pub(crate) struct Judgement<'a> {
    pub known: &'a Known<'a>,
    pub level: Level,
    pub groups: &'a Groups,
    pub stale: &'a [Stale],
}

impl Blessing {
    pub fn new(checks: Checks) -> Self {
        Self { checks, passing: Passing::default(), passes: Vec::new(), failures: Vec::new(), broken: HashSet::new() }
    }

    /// `earlier` is an entry of another profile that gives a new failure its reason.
    pub fn observe(&mut self, spec: &Spec, judged: &Judged, earlier: Option<&Entry>) {
        let answered = || Answered { case: judged.case.clone(), got: judged.response.got.clone() };
        if let Some((mismatch, pile)) = judged.mismatch.zip(judged.pile) {
            let reason = judged.reason.clone().or(earlier.map(|entry| entry.reason.trim().into()));
            let (verdict, cells) = (mismatch.verdict(), judged.cells.clone());
            self.failures.push(Failure { answered: answered(), verdict, cells, pile, reason });
        } else if matches!(judged.verdict, Verdict::Pass | Verdict::UnexpectedPass) {
            self.broken.extend(judged.matches.iter().filter(|_| judged.verdict == Verdict::UnexpectedPass));
            self.passing.add(&judged.case.id);
            self.passes.extend((!blame::is_shared(spec, &judged.case)).then(answered));
        }
    }

    /// The new text of the file, or `None` if it needs no change.
    pub fn text(&self, run: &Judgement<'_>) -> Result<Option<String>> {
        let has_new = self.failures.iter().any(|it| run.groups.of(it.pile).origin != Origin::Known);
        if run.known.file.source.is_some() && run.stale.is_empty() && self.broken.is_empty() && !has_new {
            return Ok(None);
        }
        run.known.require_readable()?;
        let rewriter = Rewriter { blessing: self, run };
        let kept = rewriter.settled(&rewriter.without_what_is_wrong())?;
        let by_ids = rewriter.patterns(&kept)?;
        let mut causes = rewriter.causes(&kept, &by_ids)?;
        loop {
            let mut with_causes = kept.clone();
            with_causes.entries.extend(causes.clone());
            let text = rewriter.settled(&with_causes)?;
            let (rest, before) = (rewriter.patterns(&text)?, causes.len());
            let count = |patterns: &Patterns, reason: &str| patterns.get(reason).map_or(0, BTreeSet::len);
            causes.retain(|it| it.lines() + count(&rest, &it.reason) < count(&by_ids, &it.reason));
            if causes.len() == before {
                return Ok(Some(rewriter.with_ids(text, rest).to_string()));
            }
        }
    }
}

/// Patterns of ids by their reason.
type Patterns = BTreeMap<String, BTreeSet<String>>;

struct Rewriter<'a> {
    blessing: &'a Blessing,
    run: &'a Judgement<'a>,
}

impl Rewriter<'_> {
    fn spec(&self) -> &Spec {
        self.run.known.spec
    }

    fn reason<'f>(&'f self, failure: &'f Failure) -> &'f str {
        failure.reason.as_deref().unwrap_or(&self.run.groups.of(failure.pile).title)
    }

    fn new_entry(&self, reason: &str) -> EntryText {
        let profile = (self.spec().profiles.len() > 1).then(|| self.spec().profile.clone());
        EntryText { reason: reason.to_owned(), profile, level: Some(self.run.level), ..EntryText::default() }
    }

    fn without_what_is_wrong(&self) -> Text {
        let wrong = self.run.stale.iter().map(|stale| stale.position).chain(self.blessing.broken.iter().copied());
        Text::of(self.run.known.file, &wrong.map(|at| self.run.known.patterns[at].word.place.span.start).collect())
    }

    fn read_back<T>(&self, text: &Text, look: impl FnOnce(&Known<'_>) -> T) -> Result<T> {
        let file = KnownFile::parse(&SourceFile::new("the blessed known failures", text.to_string()))?;
        Ok(look(&Known::new(&file, self.spec(), &self.run.known.other_specs)?))
    }

    fn matches(&self, known: &Known<'_>, Answered { case, got }: &Answered, verdict: Verdict) -> Matches {
        known.matches(case, got, verdict, self.blessing.checks)
    }

    /// Rows work together, so the loss or the gain of one may leave another wrong. The counts come last.
    fn settled(&self, text: &Text) -> Result<Text> {
        match self.read_back(text, |known| self.corrected(known))? {
            (text, true) => Ok(text),
            (text, false) => self.settled(&text),
        }
    }

    /// The file with the right counts and without the causes that are wrong, and whether it had none of those.
    fn corrected(&self, known: &Known<'_>) -> (Text, bool) {
        let uses = Uses::of(known);
        self.blessing.failures.iter().for_each(|it| uses.add(&self.matches(known, &it.answered, it.verdict)));
        let unused = known.stale(&uses, self.run.level, true).into_iter().map(|stale| stale.position);
        let contradicted = self.blessing.passes.iter().flat_map(|pass| self.matches(known, pass, Verdict::Pass));
        let contradicted = contradicted.filter(|&at| !known.patterns[at].entry.flaky);
        let wrong = unused.chain(contradicted).chain(self.outdated_rows(known)).map(|at| &known.patterns[at]);
        let causes = wrong.filter(|pattern| matches!(pattern.names, Names::Cells | Names::Expression(_)));
        let dropped: HashSet<usize> = causes.map(|pattern| pattern.word.place.span.start).collect();
        let mut text = Text::of(known.file, &dropped);
        for (at, pattern) in known.patterns.iter().enumerate() {
            if matches!(pattern.names, Names::Count(_))
                && pattern.entry.level <= Some(self.run.level)
                && let Some(entry) = known.file.entries().element_offset(pattern.entry)
            {
                text.entries[entry].cases = Some(uses.get(at));
            }
        }
        (text, dropped.is_empty())
    }

    /// The rows that give none of the wrong answers with one operator in their cells. Nested ones may fit by chance.
    fn outdated_rows(&self, known: &Known<'_>) -> Vec<usize> {
        let (mut tried, mut fitting) = (HashSet::new(), HashSet::new());
        for failure in self.blessing.failures.iter().filter(|failure| !failure.cells.is_empty()) {
            tried.extend(failure.cells.iter().filter_map(|&cell| known.row_of(cell)));
            fitting.extend(self.matches(known, &failure.answered, failure.verdict));
        }
        tried.difference(&fitting).copied().collect()
    }

    /// The patterns for the failures that the text does not list.
    fn patterns(&self, text: &Text) -> Result<Patterns> {
        self.read_back(text, |known| {
            let failing = self.blessing.failures.iter().map(|it| {
                (
                    it.answered.case.id.as_str(),
                    self.reason(it),
                    self.matches(known, &it.answered, it.verdict).is_empty(),
                )
            });
            self.blessing.passing.patterns(&failing.sorted().collect_vec())
        })
    }

    /// An entry for each reason that would take many patterns, and has a cause that can be written down.
    fn causes(&self, kept: &Text, by_ids: &Patterns) -> Result<Vec<EntryText>> {
        let (spec, blessing) = (self.spec(), self.blessing);
        let (tables, unlisted) = self.read_back(kept, |known| {
            let unlisted =
                blessing.failures.iter().filter(|it| self.matches(known, &it.answered, it.verdict).is_empty());
            (known.tables.clone().unwrap_or_else(|| EngineTables::of(spec)), unlisted.collect_vec())
        })?;
        let mut finder = RowFinder::new(spec, tables, blessing);
        let mut entries = Vec::new();
        for (reason, patterns) in by_ids.iter().filter(|(_, patterns)| patterns.len() > FEW_PATTERNS) {
            let (own, others): (Vec<_>, Vec<_>) = unlisted.iter().partition(|failure| self.reason(failure) == reason);
            let rows = finder.rows(&own, patterns.len());
            let unexplained = own.iter().copied().filter(|failure| !finder.explains(failure)).collect_vec();
            let groups = unexplained.iter().map(|failure| self.run.groups.position(failure.pile)).unique();
            let smallest = groups.flat_map(|at| &self.run.groups.ranked[at].irreducible).collect_vec();
            let expressions = expressions::covering(spec, &smallest, &unexplained, &others);
            let example = own.iter().map(|failure| &failure.answered.case).min_by_key(|case| (case.level, size(case)));
            let Some(example) = example.filter(|_| !rows.is_empty() || !expressions.is_empty()) else { continue };
            // Rows say just what the engine gives, and so hold at every level.
            let level = Some(self.run.level).filter(|_| !expressions.is_empty() || example.level > Level::Core);
            let (spec, cases, ids) = (Some(spec.name.clone()), Some(0), vec![Line::of(&example.id)]);
            entries.push(EntryText { spec, level, rows, expressions, cases, ids, ..self.new_entry(reason) });
        }
        Ok(entries)
    }

    fn with_ids(&self, mut text: Text, patterns: Patterns) -> Text {
        for (reason, patterns) in patterns {
            let new = self.new_entry(&reason);
            let fits = |entry: &EntryText| {
                entry.reason == reason
                    && (entry.level == new.level || (entry.level.is_none() && entry.rows.is_empty()))
                    && (entry.profile.is_none() || entry.profile == new.profile)
            };
            let at = text.entries.iter().position(fits).unwrap_or_else(|| {
                let beside = text.entries.iter().rposition(|entry| entry.reason == reason);
                let at = beside.map_or(text.entries.len(), |at| at + 1);
                text.entries.insert(at, new.clone());
                at
            });
            text.entries[at].ids.extend(patterns.iter().map(|pattern| Line::of(pattern)));
        }
        text
    }
}

/// Replaces the file in one step.
pub(crate) fn save(path: &Path, text: &str) -> Result<()> {
    let write = || {
        let path = fs::canonicalize(path).unwrap_or_else(|_| Path::new(".").join(path));
        let folder = path.parent().unwrap_or(&path);
        fs::create_dir_all(folder)?;
        // Made as any other file is, since a temporary file's own permissions would hide it from other users.
        let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(text.as_bytes())?;
        file.persist(&path).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(Error::io("write", path))
}
