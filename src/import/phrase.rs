//! What the text of a cell is: a value, a list of values, or prose.

use itertools::Itertools;

use super::page::Field;
use crate::{
    source::diagnostic::{Diagnostic, clipped},
    spec::sets,
};

/// Words that make a sentence of a cell that has several.
const PROSE_WORDS: &str = "all any as depends except if is note otherwise same see the unless when";

/// The items of `A, B or C`. A comma without a blank after it belongs to a number or a symbol.
pub(super) fn items(text: &str) -> Vec<&str> {
    let items = sets::split(text, "or").into_iter().flat_map(|item| item.trim_end_matches(',').split(", "));
    let items = items.map(str::trim).collect_vec();
    let is_bracketed = text.starts_with(['(', '{', '[', '<', '⟨']);
    if items.len() == 1 || is_bracketed || items.contains(&"") { vec![text] } else { items }
}

/// Whether a text is too much for the name of a value.
pub(super) fn is_prose(text: &str) -> bool {
    let words = text.split(' ').collect_vec();
    let is_sentence = text.ends_with(['.', '?', '!'])
        || text.contains(" (")
        || words.iter().any(|word| PROSE_WORDS.split(' ').any(|prose| word.eq_ignore_ascii_case(prose)));
    words.len() > 3 || text.chars().count() > 60 || (words.len() > 1 && is_sentence)
}

/// The text without what looks like the mark of a footnote: `Null*`, `Null²`, `Null [2]`.
pub(super) fn unmarked(text: &str) -> &str {
    let bare = text.trim_end_matches(['*', '†', '‡', '?', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹']);
    bare.split(['[', '^']).next().unwrap_or(bare).trim_end()
}

/// Why a cell cannot be read, whatever the values are.
pub(super) fn flaw(field: &Field) -> Option<Diagnostic> {
    field.doubt.or(field.text.is_empty().then_some("it is empty")).map(|why| unreadable(field, why))
}

pub(super) fn unreadable(field: &Field, why: impl Into<String>) -> Diagnostic {
    let cell = if field.text.is_empty() { "this cell".to_owned() } else { format!("`{}`", clipped(&field.text, 60)) };
    Diagnostic::new(format!("cannot read {cell}: {}", why.into())).at(&field.place)
}
