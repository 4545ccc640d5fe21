//! A file of known failures, taken apart so that lines can be dropped and added, with its comments kept.

use std::{
    collections::{BTreeMap, HashSet},
    fmt,
    ops::RangeBounds,
    slice,
};

use itertools::Itertools;

use crate::{
    Level,
    judge::known::{Entry, KnownFile},
    source::{limits, yaml::Word},
};

#[derive(Clone)]
pub(super) struct Text {
    header: Vec<String>,
    pub entries: Vec<EntryText>,
    footer: Vec<String>,
}

#[derive(Clone, Default)]
pub(super) struct EntryText {
    pub comments: Vec<String>,
    pub reason: String,
    pub spec: Option<String>,
    pub profile: Option<String>,
    pub level: Option<Level>,
    pub flaky: bool,
    /// Each with the name of its table.
    pub rows: Vec<(String, Line)>,
    pub expressions: Vec<Line>,
    pub cases: Option<usize>,
    pub ids: Vec<Line>,
}

/// An item of a list as YAML, with the comment after it.
#[derive(Clone)]
pub(super) struct Line {
    text: String,
    above: Vec<String>,
}

impl Line {
    pub fn of(text: &str) -> Self {
        Self { text: scalar(text), above: Vec::new() }
    }

    pub fn row(fields: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { text: format!("[{}]", fields.into_iter().map(|it| field(it.as_ref())).join(", ")), above: Vec::new() }
    }
}

/// The comment on the rest of a word's line.
fn comment_after(word: &Word) -> Option<&str> {
    let rest = word.place.file.text[word.place.span.end..].lines().next()?;
    Some(rest.trim_start_matches([' ', '\t', ']', '}', ',']).trim_end()).filter(|rest| rest.starts_with('#'))
}

/// The words that may have a comment of their own after them, or a `#` in them.
fn words(entry: &Entry) -> impl Iterator<Item = &Word> {
    let lines = entry.ids().iter().chain(&entry.expressions).chain(entry.rows().flat_map(|(_, row)| row));
    lines.chain([&entry.reason]).chain(&entry.spec).chain(&entry.profile)
}

/// The comments on lines without such a word, by their offsets. Each goes to what is kept next after it.
struct Comments(BTreeMap<usize, String>);

impl Comments {
    fn of(file: &KnownFile) -> Self {
        let spans = file.entries().iter().flat_map(words).map(|word| (word.place.span.start, word.place.span.end));
        let (spans, mut comments, mut offset) = (spans.collect::<BTreeMap<_, _>>(), BTreeMap::new(), 0);
        for line in file.source.iter().flat_map(|source| source.text.split_inclusive('\n')) {
            let indented = offset + line.len() - line.trim_start().len();
            let has_word = spans.range(..offset + line.len()).next_back().is_some_and(|(_, &end)| end > indented);
            let start = line.match_indices('#').find(|&(at, _)| at == 0 || line[..at].ends_with([' ', '\t']));
            comments.extend(start.filter(|_| !has_word).map(|(at, _)| (offset, line[at..].trim_end().to_owned())));
            offset += line.len();
        }
        Self(comments)
    }

    fn take(&mut self, range: impl RangeBounds<usize>) -> Vec<String> {
        self.0.extract_if(range, |_, _| true).map(|(_, comment)| comment).collect()
    }

    /// A line that was written as these words, in an entry that starts at `start`.
    fn around(&mut self, line: Line, start: usize, words: &[Word]) -> Line {
        let above = self.take(start.min(words[0].place.span.start)..words[0].place.span.start);
        Line { text: [line.text.as_str()].into_iter().chain(words.last().and_then(comment_after)).join("  "), above }
    }
}

impl EntryText {
    /// Without the lines whose first word starts at one of the `dropped` offsets.
    fn of(entry: &Entry, dropped: &HashSet<usize>, comments: &mut Comments) -> Self {
        let start = words(entry).map(|word| word.place.span.start).min().unwrap_or_default();
        let keys = [&entry.reason].into_iter().chain(&entry.spec).chain(&entry.profile);
        let mut text = Self {
            comments: comments.take(..start).into_iter().chain(keys.filter_map(comment_after).map_into()).collect(),
            reason: entry.reason.trim().to_owned(),
            spec: entry.spec.as_ref().map(Word::to_string),
            profile: entry.profile.as_ref().map(Word::to_string),
            level: entry.level,
            flaky: entry.flaky,
            cases: entry.cases,
            ..Self::default()
        };
        let is_kept = |word: &&Word| !dropped.contains(&word.place.span.start);
        for (table, row) in entry.rows().filter(|(_, row)| is_kept(&&row[0])) {
            text.rows.push((table.to_string(), comments.around(Line::row(row), start, row)));
        }
        for (lines, written) in [(&mut text.expressions, &entry.expressions[..]), (&mut text.ids, entry.ids())] {
            lines.extend(
                written.iter().filter(is_kept).map(|it| comments.around(Line::of(it), start, slice::from_ref(it))),
            );
        }
        let end = words(entry).map(|word| word.place.span.end).max().unwrap_or_default();
        text.comments.extend(comments.take(..end));
        text
    }

    pub fn lines(&self) -> usize {
        self.rows.len() + self.expressions.len() + self.ids.len()
    }
}

impl Text {
    /// It has an entry for each of the file's, even one that is left without lines.
    pub fn of(file: &KnownFile, dropped: &HashSet<usize>) -> Self {
        let source = file.source.as_ref().map_or("", |source| &source.text);
        let list = source.match_indices("failures").find(|&(at, _)| at == 0 || source[..at].ends_with('\n'));
        let mut comments = Comments::of(file);
        let header = comments.take(..=list.map_or(source.len(), |(at, _)| at));
        let entries = file.entries().iter().map(|entry| EntryText::of(entry, dropped, &mut comments)).collect();
        Self { header, entries, footer: comments.take(..) }
    }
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

/// The same for a name, which may stand between brackets. Other readers of YAML would retype some words.
fn field(text: &str) -> String {
    let plain = text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && text.chars().all(|c| c.is_alphanumeric() || " -_".contains(c))
        && !["null", "true", "false", "yes", "no", "on", "off", "y", "n"].contains(&text.to_lowercase().as_str());
    if plain { text.to_owned() } else { serde_json::Value::from(text).to_string() }
}

fn write_list(f: &mut fmt::Formatter<'_>, indent: &str, key: &str, lines: &[&Line]) -> fmt::Result {
    lines.first().map_or(Ok(()), |_| writeln!(f, "{indent}{key}:"))?;
    for Line { text, above } in lines {
        above.iter().try_for_each(|comment| writeln!(f, "{indent}  {comment}"))?;
        writeln!(f, "{indent}  - {text}")?;
    }
    Ok(())
}

impl fmt::Display for EntryText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.comments.iter().try_for_each(|comment| writeln!(f, "  {comment}"))?;
        writeln!(f, "  - reason: {}", scalar(&self.reason))?;
        self.spec.iter().try_for_each(|spec| writeln!(f, "    spec: {}", field(spec)))?;
        self.profile.iter().try_for_each(|profile| writeln!(f, "    profile: {}", scalar(profile)))?;
        self.level.iter().try_for_each(|level| writeln!(f, "    level: {level}"))?;
        if self.flaky {
            writeln!(f, "    flaky: true")?;
        }
        self.rows.first().map_or(Ok(()), |_| writeln!(f, "    rows:"))?;
        for table in self.rows.iter().map(|(table, _)| table).unique() {
            let rows = self.rows.iter().filter(|(own, _)| own == table).map(|(_, row)| row);
            write_list(f, "      ", &field(table), &rows.collect_vec())?;
        }
        write_list(f, "    ", "expressions", &self.expressions.iter().collect_vec())?;
        let cases = self.cases.filter(|_| !self.expressions.is_empty());
        cases.iter().try_for_each(|count| writeln!(f, "    cases: {count}"))?;
        write_list(f, "    ", "ids", &self.ids.iter().collect_vec())
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.header.iter().try_for_each(|comment| writeln!(f, "{comment}"))?;
        let entries = self.entries.iter().filter(|entry| entry.lines() > 0).collect_vec();
        writeln!(f, "format: {}\nfailures:{}", limits::FORMAT, if entries.is_empty() { " []" } else { "" })?;
        entries.iter().try_for_each(|entry| entry.fmt(f))?;
        self.footer.iter().try_for_each(|comment| writeln!(f, "{comment}"))
    }
}
