//! What the text of a cell is: a value, a list of values, or prose.

use std::ops::Range;

use itertools::Itertools;

use super::page::Field;
use crate::source::diagnostic::{Diagnostic, clipped};

/// Words that make prose of a cell that has several.
const PROSE_WORDS: &str =
    "all any as depends except if is note operand operands other otherwise same see than the unless via when";

/// What parts the items of a list. A comma without a blank after it belongs to a number or a symbol.
const SEPARATORS: [&str; 3] = [", or ", " or ", ", "];

/// Where the items of `A, B or C` are. Nothing in brackets or quotation marks parts them.
pub(super) fn item_spans(text: &str) -> Vec<Range<usize>> {
    let (mut spans, mut start, mut depth, mut quoted) = (Vec::new(), 0, 0usize, false);
    let has_angles = text.contains('<') && text.contains('>') && !text.contains("< ") && !text.contains("<,");
    for (at, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' | '⟨' => depth += 1,
            ')' | ']' | '}' | '⟩' => depth = depth.saturating_sub(1),
            '<' if has_angles => depth += 1,
            '>' if has_angles => depth = depth.saturating_sub(1),
            '"' | '“' | '”' => quoted = !quoted,
            ',' | ' ' if at >= start && depth == 0 && !quoted => {
                let starts = |it: &&str| text.get(at..at + it.len()).is_some_and(|here| here.eq_ignore_ascii_case(it));
                if let Some(separator) = SEPARATORS.into_iter().find(starts) {
                    spans.push(start..at);
                    start = at + separator.len();
                }
            }
            _ => {}
        }
    }
    spans.push(start..text.len());
    if spans.iter().any(Range::is_empty) { std::iter::once(0..text.len()).collect() } else { spans }
}

pub(super) fn items(text: &str) -> Vec<&str> {
    item_spans(text).into_iter().map(|span| &text[span]).collect()
}

/// Whether a text is too much for the name of a value.
pub(super) fn is_prose(text: &str) -> bool {
    // The arguments of a call are not words.
    let call = text.split_once('(').filter(|(name, _)| !name.is_empty() && !name.contains(' ') && text.ends_with(')'));
    let words = call.map_or(text, |(name, _)| name).split(' ').collect_vec();
    let is_aside = text.contains(" (") || (text.starts_with('(') && !text.contains(','));
    let is_wordy = words.iter().any(|word| PROSE_WORDS.split(' ').any(|prose| word.eq_ignore_ascii_case(prose)));
    words.len() > 3
        || text.chars().count() > 60
        || (words.len() > 1 && (text.ends_with(['.', '?', '!']) || is_aside || is_wordy))
}

pub(super) fn is_sentence(text: &str) -> bool {
    text.ends_with(['.', '?', '!']) && text.contains(' ')
}

/// Whether the second text can only be the rest of the first.
pub(super) fn runs_on(start: &str, rest: &str) -> bool {
    let is_open = [",", " or", " and", " except", " than"].iter().any(|end| start.ends_with(end)) && start.len() > 1;
    let is_unclosed = start.matches('(').count() > start.matches(')').count() && start.contains(' ');
    // Among cells that start with a capital, one of several words that does not is no cell.
    let is_tail = start.starts_with(char::is_uppercase)
        && start.contains(' ')
        && !is_sentence(start)
        && rest.contains(' ')
        && (rest.starts_with("* ") || rest.split(' ').next().is_some_and(is_small_word));
    is_open || is_unclosed || is_tail
}

fn is_small_word(word: &str) -> bool {
    word.len() > 1 && word != "not" && word.trim_end_matches(',').chars().all(|c| c.is_lowercase() || c == '-')
}

/// Whether it is what most logics call one of their values.
pub(super) fn is_truth_value(text: &str) -> bool {
    ["true", "false", "t", "f", "null", "unknown"].iter().any(|value| text.eq_ignore_ascii_case(value))
}

/// Whether a text is what tables put where they have nothing to say, or where any value, or the one above, will do.
pub(super) fn is_placeholder(text: &str) -> bool {
    ["-", "--", "–", "—", "*", "?", "x", "_", "n/a", "...", "…", "\"", "〃"]
        .iter()
        .any(|mark| text.eq_ignore_ascii_case(mark))
}

/// The text without what looks like the mark of a footnote: `Null*`, `Null²`, `Null [2]`.
pub(super) fn unmarked(text: &str) -> &str {
    let bare = text.trim_end_matches(['*', '†', '‡', '?', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹']);
    bare.split(['[', '^']).next().unwrap_or(bare).trim_end()
}

/// Refuses a cell that cannot be read, whatever the values are.
pub(super) fn require_readable(field: &Field) -> Result<(), Diagnostic> {
    let flaw = field.doubt.or(field.text.is_empty().then_some("it is empty"));
    flaw.map_or(Ok(()), |why| Err(unreadable(field, why)))
}

pub(super) fn unreadable(field: &Field, why: impl Into<String>) -> Diagnostic {
    let cell = if field.text.is_empty() { "this cell".to_owned() } else { format!("`{}`", clipped(&field.text, 60)) };
    Diagnostic::new(format!("cannot read {cell}: {}", why.into())).at(&field.place)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn brackets_and_quotation_marks_hold_a_list_together() {
        assert_eq!(items("a, b OR c, or d"), ["a", "b", "c", "d"]);
        assert_eq!(items("f(1, 2), [x or y] or map<k, v>"), ["f(1, 2)", "[x or y]", "map<k, v>"]);
        assert_eq!(items("\"a, b\" or 1,5"), ["\"a, b\"", "1,5"]);
        assert_eq!(items("<, > or ="), ["<", ">", "="]);
    }
}
