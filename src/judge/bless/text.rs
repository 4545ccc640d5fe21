//! A file of known failures, taken apart so that lines can be dropped and added, with its comments kept.

use std::{collections::HashSet, fmt};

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
pub(super) struct Line(String);

impl Line {
    pub fn of(text: &str) -> Self {
        Self(scalar(text))
    }

    pub fn row(fields: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self(format!("[{}]", fields.into_iter().map(|it| field(it.as_ref())).join(", ")))
    }
}

/// The comment on the rest of a word's line.
fn comment_after(word: &Word) -> Option<&str> {
    let rest = word.place.file.text[word.place.span.end..].lines().next()?;
    Some(rest.trim_start_matches([' ', '\t', ']', '}', ',']).trim_end()).filter(|rest| rest.starts_with('#'))
}

fn commented(Line(text): Line, last: &Word) -> Line {
    Line([text.as_str()].into_iter().chain(comment_after(last)).join("  "))
}

impl EntryText {
    /// Without the lines whose first word starts at one of the `dropped` offsets.
    fn of(entry: &Entry, dropped: &HashSet<usize>) -> Self {
        let is_kept = |word: &Word| !dropped.contains(&word.place.span.start);
        let lines =
            |words: &[Word]| words.iter().filter(|it| is_kept(it)).map(|it| commented(Line::of(it), it)).collect();
        let rows = entry.rows().filter(|(_, row)| is_kept(&row[0]));
        let keys = [Some(&entry.reason), entry.spec.as_ref(), entry.profile.as_ref()].into_iter().flatten();
        Self {
            comments: keys.filter_map(comment_after).map_into().collect(),
            reason: entry.reason.trim().to_owned(),
            spec: entry.spec.as_ref().map(Word::to_string),
            profile: entry.profile.as_ref().map(Word::to_string),
            level: entry.level,
            flaky: entry.flaky,
            rows: rows
                .map(|(table, row)| (table.to_string(), commented(Line::row(row), &row[row.len() - 1])))
                .collect(),
            expressions: lines(&entry.expressions),
            cases: entry.cases,
            ids: lines(entry.ids()),
        }
    }

    pub fn lines(&self) -> usize {
        self.rows.len() + self.expressions.len() + self.ids.len()
    }
}

impl Text {
    /// It has an entry for each of the file's, even one that is left without lines.
    pub fn of(file: &KnownFile, dropped: &HashSet<usize>) -> Self {
        let (old, source) = (file.entries(), file.source.as_ref().map_or("", |source| &source.text));
        let mut text = Self { header: Vec::new(), entries: old.iter().map(|it| EntryText::of(it, dropped)).collect() };
        let end = |entry: &Entry| {
            let words = entry.ids().iter().chain(&entry.expressions).chain(entry.rows().flat_map(|(_, row)| row));
            words.chain([&entry.reason]).map(|word| word.place.span.end).max()
        };
        let (ends, mut offset, mut in_header) = (old.iter().map(end).collect_vec(), 0, true);
        for line in source.split_inclusive('\n') {
            in_header &= !line.starts_with("failures");
            let in_reason = old.iter().any(|entry| entry.reason.place.span.contains(&offset));
            if line.trim_start().starts_with('#') && !in_reason {
                match ends.iter().position(|&end| Some(offset) < end).filter(|_| !in_header) {
                    Some(at) => text.entries[at].comments.push(line.trim().to_owned()),
                    None => text.header.push(line.trim().to_owned()),
                }
            }
            offset += line.len();
        }
        text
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
    lines.iter().try_for_each(|Line(text)| writeln!(f, "{indent}  - {text}"))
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
        entries.iter().try_for_each(|entry| entry.fmt(f))
    }
}
