//! Messages that point at places in files, in the manner of rustc.

use std::{ops::Range, sync::Arc};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use itertools::Itertools;

/// A decoded text and the name that messages call it by.
#[derive(Debug)]
pub(crate) struct SourceFile {
    pub name: String,
    pub text: String,
}

impl SourceFile {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Self> {
        Arc::new(Self { name: name.into(), text: text.into() })
    }
}

/// A range of bytes in a file.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub file: Arc<SourceFile>,
    pub span: Range<usize>,
}

impl Place {
    /// A place, cut to lie inside the file and on character boundaries.
    pub fn new(file: &Arc<SourceFile>, span: Range<usize>) -> Self {
        let start = file.text.floor_char_boundary(span.start);
        Self { file: file.clone(), span: start..file.text.ceil_char_boundary(span.end.max(start).min(file.text.len())) }
    }

    /// From the start of this place to the end of `last`.
    pub fn through(&self, last: &Place) -> Self {
        Self::new(&self.file, self.span.start..last.span.end.max(self.span.end))
    }

    pub fn line(&self) -> usize {
        self.file.text[..self.span.start].matches('\n').count() + 1
    }

    pub fn column(&self) -> usize {
        self.file.text[..self.span.start].chars().rev().take_while(|&c| c != '\n').count() + 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    Warning,
}

/// A cause, the places concerned (the first is the main one), and advice.
#[derive(Clone, Debug)]
pub(crate) struct Diagnostic {
    pub message: String,
    pub labels: Vec<(Place, String)>,
    pub notes: Vec<String>,
    pub help: Option<String>,
}

impl From<String> for Diagnostic {
    fn from(message: String) -> Self {
        Self::new(message)
    }
}

impl From<&str> for Diagnostic {
    fn from(message: &str) -> Self {
        Self::new(message)
    }
}

impl Diagnostic {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), labels: Vec::new(), notes: Vec::new(), help: None }
    }

    pub fn at(self, place: &Place) -> Self {
        self.label(place, "")
    }

    pub fn label(mut self, place: &Place, label: impl Into<String>) -> Self {
        self.labels.push((place.clone(), label.into()));
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn render(&self, severity: Severity, styled: bool) -> String {
        let level = if severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(&self.message));
        for file in self.labels.iter().map(|(place, _)| &place.file).unique_by(|file| Arc::as_ptr(file)) {
            let labels = self.labels.iter().enumerate().filter(|(_, (place, _))| Arc::ptr_eq(&place.file, file));
            let annotations = labels.map(|(index, (place, label))| {
                let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
                kind.span(place.span.clone()).label((!label.is_empty()).then_some(label))
            });
            group = group.element(Snippet::source(&file.text).path(&file.name).annotations(annotations));
        }
        group = group.elements(self.notes.iter().map(|note| Level::NOTE.message(printable(note))));
        group = group.elements(self.help.iter().map(|help| Level::HELP.message(printable(help))));
        if styled { Renderer::styled() } else { Renderer::plain() }.render(&[group])
    }
}

/// Replaces control characters, so that text from a file or an engine cannot drive the terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}")
}

/// At most `limit` characters of `text`, marked where it was cut.
pub(crate) fn clipped(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

/// "1 cell", "2 cells".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
