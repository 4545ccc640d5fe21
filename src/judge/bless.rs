//! Rewrites a file of known failures to match a run, keeping every reason, entry and comment that still holds.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap, HashSet},
    fmt::Write as _,
    fs,
    io::Write as _,
    path::Path,
};

use itertools::Itertools;

use super::{
    groups::Key,
    known::{Entry, Known, KnownFile},
    verdict::Verdict,
};
use crate::{
    Error, Level, Result, Spec,
    run::{runner::Finished, tally::Judged},
    source::{diagnostic::SourceFile, limits, yaml::Word},
};

/// Past this many segments, a `*` is not tried in every combination of places.
const STARRED_SEGMENTS: usize = 6;

/// What blessing needs to know of a run.
#[derive(Default)]
pub(crate) struct Blessing {
    /// The ids of passing cases without their last segment, and how they end.
    passing: HashMap<String, HashSet<u64>>,
    failing: Vec<(String, Key, super::known::Matches)>,
    /// The patterns that match a case that passes.
    broken: HashSet<usize>,
}

/// An entry that is about to be written.
#[derive(Default)]
struct Draft {
    comments: Vec<String>,
    reason: String,
    profile: Option<String>,
    level: Option<Level>,
    flaky: bool,
    /// Each pattern and the comment on its line.
    ids: Vec<(String, String)>,
}

fn split(id: &str) -> (&str, &str) {
    id.rsplit_once('/').unwrap_or((id, ""))
}

impl Blessing {
    /// `earlier` is an entry of another profile that gives a new failure its reason.
    pub fn observe(&mut self, judged: &Judged, earlier: Option<&Entry>) {
        let id = &judged.case.id;
        match (judged.verdict, &judged.key) {
            (Verdict::Pass | Verdict::UnexpectedPass, _) => {
                self.broken.extend(judged.matches.iter().filter(|_| judged.verdict == Verdict::UnexpectedPass));
                let (folder, last) = split(id);
                self.passing.entry(folder.to_owned()).or_default().insert(crate::expr::fingerprint(last));
            }
            (_, Some(key)) => {
                let key = earlier.map_or_else(|| key.clone(), |entry| Key::Known(entry.reason.trim().into()));
                self.failing.push((id.clone(), key, judged.matches.clone()));
            }
            (_, None) => {}
        }
    }

    /// The new text of the file, or `None` if it needs no change.
    pub fn text(
        &self,
        old: Option<&SourceFile>,
        file: &KnownFile,
        known: &Known<'_>,
        spec: &Spec,
        level: Level,
        run: &Finished,
    ) -> Option<String> {
        let stale = known.stale(&run.used, level).into_iter().map(|pattern| pattern.word);
        let broken = self.broken.iter().map(|&at| known.patterns[at].word);
        let dropped: HashSet<usize> = stale.chain(broken).map(|word| word.place.span.start).collect();
        let reason = |key: &Key| run.moves.get(key).unwrap_or(key).title();
        let all = self
            .failing
            .iter()
            .map(|(id, key, matches)| (id.as_str(), reason(key), matches.iter().all(|at| self.broken.contains(at))));
        let patterns = self.patterns(&all.sorted().collect_vec());
        if old.is_some() && dropped.is_empty() && patterns.is_empty() {
            return None;
        }
        let text = old.map_or("", |old| &old.text);
        let (header, mut drafts) = kept(text, file.entries(), &dropped);
        let profile = (spec.profiles.len() > 1).then(|| spec.profile.clone());
        for (reason, patterns) in patterns {
            let fits = |draft: &Draft| {
                draft.reason == reason
                    && draft.level.is_none_or(|own| own == level)
                    && (draft.profile.is_none() || draft.profile == profile)
            };
            let at = drafts.iter().position(fits).unwrap_or_else(|| {
                drafts.push(Draft {
                    reason: reason.clone(),
                    profile: profile.clone(),
                    level: Some(level),
                    ..Draft::default()
                });
                drafts.len() - 1
            });
            drafts[at].ids.extend(patterns.into_iter().map(|pattern| (pattern, String::new())));
        }
        Some(written(&header, &drafts))
    }

    /// Few patterns for each reason, which cover the failures that need one and no case that passes or has another reason.
    fn patterns(&self, failures: &[(&str, String, bool)]) -> BTreeMap<String, BTreeSet<String>> {
        // What each pattern would match: one reason's failures only, or `None`.
        let mut purity: HashMap<String, Option<&str>> = HashMap::new();
        let mut covers: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        for pattern in self.passing.keys().flat_map(|folder| generalised(folder)) {
            purity.insert(pattern, None);
        }
        let mut note = |pattern: String, reason, needing: &[usize]| {
            let pure = purity.entry(pattern.clone()).or_insert(Some(reason));
            *pure = pure.filter(|&own| own == reason);
            if pure.is_some() {
                covers.entry(pattern).or_default().extend(needing);
            }
        };
        let by_folder = (0..failures.len()).into_group_map_by(|&at| (split(failures[at].0).0, failures[at].1.as_str()));
        for (&(folder, reason), members) in &by_folder {
            let needing = members.iter().copied().filter(|&at| failures[at].2).collect_vec();
            generalised(folder).into_iter().for_each(|pattern| note(pattern, reason, &needing));
        }
        // The same operands often fail under every operator.
        let mut passing_under_any: HashMap<String, Vec<&HashSet<u64>>> = HashMap::new();
        self.passing
            .iter()
            .for_each(|(folder, lasts)| passing_under_any.entry(any_operator(folder)).or_default().push(lasts));
        for (at, (id, reason, needs)) in failures.iter().enumerate() {
            let (folder, last) = split(id);
            let mut passing = passing_under_any.get(&any_operator(folder)).into_iter().flatten();
            if !passing.any(|lasts| lasts.contains(&crate::expr::fingerprint(last))) {
                note(any_operator(id), reason, &Vec::from_iter(needs.then_some(at)));
            }
        }
        let pure = covers.into_iter().filter(|(pattern, _)| purity[pattern].is_some());
        let widest = pure.sorted_by_key(|(pattern, members)| {
            (usize::MAX - members.len(), pattern.matches('*').count(), pattern.len())
        });
        let mut open: Vec<bool> = failures.iter().map(|failure| failure.2).collect();
        let mut chosen: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        for (pattern, members) in widest {
            if members.iter().filter(|&&at| open[at]).count() > 1 {
                members.iter().for_each(|&at| open[at] = false);
                chosen.entry(failures[members[0]].1.clone()).or_default().insert(pattern);
            }
        }
        for ((id, reason, _), _) in failures.iter().zip(open).filter(|(_, open)| *open) {
            chosen.entry(reason.clone()).or_default().insert((*id).to_owned());
        }
        chosen
    }
}

fn any_operator(id: &str) -> String {
    id.split('/').enumerate().map(|(at, segment)| if at == 1 { "*" } else { segment }).join("/")
}

/// Each prefix of a folder of ids, with a `*` in each combination of its inner segments.
fn generalised(folder: &str) -> Vec<String> {
    let segments = folder.split('/').collect_vec();
    let prefixes = (1..=segments.len()).flat_map(|length| {
        let inner = length.saturating_sub(2).min(STARRED_SEGMENTS);
        (0..1_usize << inner).map(move |stars| (length, stars << 1))
    });
    let starred = |stars: usize, at: usize| at <= STARRED_SEGMENTS && (stars >> at) & 1 == 1;
    prefixes
        .map(|(length, stars)| {
            (0..length).map(|at| format!("{}/", if starred(stars, at) { "*" } else { segments[at] })).collect()
        })
        .collect()
}

/// The comments at the top of the old file, and its entries without the dropped patterns.
fn kept(text: &str, entries: &[Entry], dropped: &HashSet<usize>) -> (Vec<String>, Vec<Draft>) {
    let after = |word: &Word| {
        let rest = text[word.place.span.end..]
            .lines()
            .next()
            .unwrap_or_default()
            .trim_start_matches([' ', '\t', ']', '}', ',']);
        if rest.starts_with('#') { format!("  {}", rest.trim_end()) } else { String::new() }
    };
    let draft = |entry: &Entry| Draft {
        comments: [Some(&entry.reason), entry.profile.as_ref()]
            .into_iter()
            .flatten()
            .map(|word| after(word).trim().to_owned())
            .filter(|comment| !comment.is_empty())
            .collect(),
        reason: entry.reason.trim().to_owned(),
        profile: entry.profile.as_ref().map(Word::to_string),
        level: entry.level,
        flaky: entry.flaky,
        ids: entry
            .ids
            .iter()
            .filter(|id| !dropped.contains(&id.place.span.start))
            .map(|id| (id.to_string(), after(id)))
            .collect(),
    };
    let mut drafts = entries.iter().map(draft).collect_vec();
    let ends = entries
        .iter()
        .map(|entry| entry.ids.iter().chain([&entry.reason]).map(|word| word.place.span.end).max())
        .collect_vec();
    let (mut header, mut offset, mut in_header) = (Vec::new(), 0, true);
    for line in text.split_inclusive('\n') {
        in_header &= !line.starts_with("failures");
        let in_reason = entries.iter().any(|entry| entry.reason.place.span.contains(&offset));
        if line.trim_start().starts_with('#') && !in_reason {
            match ends.iter().position(|&end| Some(offset) < end).filter(|_| !in_header) {
                Some(at) => drafts[at].comments.push(line.trim().to_owned()),
                None => header.push(line.trim().to_owned()),
            }
        }
        offset += line.len();
    }
    (header, drafts)
}

/// A YAML scalar that reads back as `text`.
fn scalar(text: &str) -> String {
    let plain = text.starts_with(char::is_alphabetic)
        && text.contains(['/', ' '])
        && !text.ends_with([':', ' '])
        && !text.contains(char::is_control)
        && !text.contains(": ")
        && !text.contains(" #");
    if plain { text.to_owned() } else { serde_json::Value::from(text).to_string() }
}

fn written(header: &[String], drafts: &[Draft]) -> String {
    let mut text: String = header.iter().map(|comment| format!("{comment}\n")).collect();
    let drafts = drafts.iter().filter(|draft| !draft.ids.is_empty()).collect_vec();
    let mut write = || -> std::fmt::Result {
        writeln!(text, "format: {}\nfailures:{}", limits::FORMAT, if drafts.is_empty() { " []" } else { "" })?;
        for draft in &drafts {
            draft.comments.iter().try_for_each(|comment| writeln!(text, "  {comment}"))?;
            writeln!(text, "  - reason: {}", scalar(&draft.reason))?;
            draft.profile.iter().try_for_each(|profile| writeln!(text, "    profile: {}", scalar(profile)))?;
            draft.level.iter().try_for_each(|level| writeln!(text, "    level: {level}"))?;
            if draft.flaky {
                writeln!(text, "    flaky: true")?;
            }
            writeln!(text, "    ids:")?;
            draft.ids.iter().try_for_each(|(id, comment)| writeln!(text, "      - {}{comment}", scalar(id)))?;
        }
        Ok(())
    };
    write().unwrap_or_default();
    text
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
