//! A run's results as text, JSON and JUnit XML, and saved results as an HTML page.

pub(crate) mod html;
pub(crate) mod json;
pub(crate) mod junit;
pub(crate) mod text;

use itertools::Itertools;
use serde::Serialize;

use crate::{
    Case, Level, Outcome, Selection, Spec,
    run::{
        groups::{Example, Key},
        isolate::Deaths,
        tally::Tally,
    },
};

/// The engine that was judged.
#[derive(Serialize)]
pub(crate) struct About {
    pub name: String,
    pub title: Option<String>,
    pub version: Option<String>,
    /// A caveat that goes wherever the score does.
    pub note: Option<String>,
}

/// A known-failure pattern that no failure matches.
#[derive(Serialize)]
pub(crate) struct Stale {
    pub id: String,
    pub reason: String,
    /// Its file and line.
    pub place: String,
}

/// Everything about a run but the lists of its cases.
pub(crate) struct Summary<'a> {
    pub engine: About,
    pub spec: &'a Spec,
    pub selection: &'a Selection,
    /// The command of the run, without its selection and its output options.
    pub command: String,
    pub tally: &'a Tally,
    pub stale: Vec<Stale>,
    pub deaths: Option<&'a Deaths>,
    pub warnings: Vec<String>,
}

/// A word for a POSIX shell.
pub(crate) fn quoted(word: &str) -> String {
    let plain = !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric() || "-_./@:=+".contains(c));
    if plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// The command with the options that select these cases.
fn selecting(command: &str, selection: &Selection) -> String {
    let level = (selection.level != Level::Core).then(|| format!("--level {}", selection.level));
    let filter = selection.filter.as_ref().map(|filter| format!("--filter {}", quoted(filter)));
    let shard = selection.shard.map(|shard| format!("--shard {shard}"));
    [command.to_owned()].into_iter().chain(level).chain(filter).chain(shard).join(" ")
}

/// The command that runs one case again.
pub(crate) fn rerun(command: &str, id: &str, level: Level) -> String {
    selecting(command, &Selection { level, filter: Some(format!("{id}$")), shard: None })
}

impl Summary<'_> {
    /// A run succeeds if it judged something and found nothing new.
    pub fn succeeded(&self) -> bool {
        let counts = self.tally.counts;
        counts.judged() > 0 && counts.findings() == 0 && self.stale.is_empty() && self.deaths.is_none()
    }

    /// The command that shows a group's failure again.
    fn rerun(&self, key: &Key, example: &Case) -> String {
        if key.needs_the_batch() {
            selecting(&self.command, self.selection)
        } else {
            rerun(&self.command, &example.id, example.level)
        }
    }
}

/// What the variables of a case hold, one line for each.
fn input_lines(case: &Case) -> Vec<String> {
    let lines = case.inputs.iter().map(|(name, input)| match (&input.holds, &input.init) {
        (Outcome::Value(scalar), Some(init)) => {
            format!(
                "{name} = {init}{}",
                scalar.declared.iter().map(|declared| format!(", declared {declared}")).join("")
            )
        }
        (holds, _) => format!("{} = {holds}", input.written.as_deref().unwrap_or(name)),
    });
    lines.collect()
}

/// A failure as labelled lines.
fn fields(example: &Example) -> Vec<(&'static str, String)> {
    let Example { case, response } = example;
    let inputs = input_lines(case);
    let mut fields = vec![("case", case.text.clone())];
    fields.extend((!inputs.is_empty()).then(|| ("with", inputs.join("\n"))));
    fields.extend([("expected", case.expectation()), ("got", response.got.to_string())]);
    fields.extend(response.message.clone().map(|message| ("message", message)));
    fields.push(("by", case.cites.join("; ")));
    fields
}
