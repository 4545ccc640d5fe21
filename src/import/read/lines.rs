//! The lines of plain text, with their places.

use std::sync::Arc;

use itertools::Itertools;

use crate::source::diagnostic::{Place, SourceFile};

/// A line that is not blank.
#[derive(Clone, Copy)]
pub(super) struct Line<'t> {
    pub text: &'t str,
    /// Where it is in the file.
    pub start: usize,
    pub after_blank: bool,
}

/// Without what is fenced as code.
pub(super) fn lines_of(text: &str) -> Vec<Line<'_>> {
    let (mut lines, mut start, mut in_code, mut after_blank) = (Vec::new(), 0, false, true);
    for text in text.split(['\n', '\u{c}']) {
        in_code ^= text.matches("```").count() == 1;
        let is_blank = in_code || text.contains("```") || text.trim().is_empty();
        lines.extend((!is_blank).then_some(Line { text, start, after_blank }));
        after_blank = is_blank;
        start += text.len() + 1;
    }
    lines
}

impl Line<'_> {
    pub fn place(&self, file: &Arc<SourceFile>) -> Place {
        let indent = self.text.len() - self.text.trim_start().len();
        Place::new(file, self.start + indent..self.start + self.text.trim_end().len())
    }

    /// Whether it is an item of a list, or leads up to something.
    pub fn is_running_text(&self) -> bool {
        let words = self.text.split_whitespace().take(3).collect_vec();
        let is_bullet = words[0].chars().exactly_one().is_ok_and(|c| "§•◦▪·-–".contains(c) || c >= '\u{f000}');
        (is_bullet && words.len() > 2) || self.text.trim_end().ends_with(':')
    }
}
