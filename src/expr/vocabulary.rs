//! Which names may be taken for free variables, so that a misspelt word or function is still an error.

use itertools::Itertools;

use crate::{
    source::names,
    spec::{Spec, is_word_char},
};

/// What comes after a name.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Follower {
    /// An operator, a closing word or the end, as after any operand.
    Fitting,
    Parenthesis,
    Other,
}

/// The words of a spec.
pub(super) struct Vocabulary {
    /// Those that are a value on their own.
    values: Vec<String>,
    /// Those, and the ones that an operator starts with.
    openers: Vec<String>,
    all: Vec<String>,
}

impl Vocabulary {
    pub fn of(spec: &Spec) -> Self {
        let patterns = spec.operators.iter().flat_map(|operator| &operator.patterns);
        let of_operators = patterns.clone().flat_map(|pattern| pattern.tokens.concat());
        let of_values = spec.spellings.iter().flat_map(|word| word.tokens.clone());
        let values = spec.spellings.iter().map(|word| word.text.to_string()).collect_vec();
        let openers = patterns.filter_map(|pattern| pattern.tokens[0].first()).chain(&values).cloned().collect();
        Self { values, openers, all: of_operators.chain(of_values).unique().collect() }
    }

    /// A name that is only close to an operator's word, as `hot` is to `not`, is a slip if it is used as an operator.
    pub fn leaves_free(&self, name: &str, follower: Follower) -> bool {
        let is_word = self.all.iter().any(|word| names::same(word, name));
        let may_be_meant = match follower {
            Follower::Fitting => &self.values,
            Follower::Other => &self.openers,
            Follower::Parenthesis => return false,
        };
        let is_one_slip_from = |word: &str| strsim::osa_distance(&word.to_lowercase(), &name.to_lowercase()) <= 1;
        !is_word && !names::closest(name, may_be_meant).is_some_and(is_one_slip_from)
    }
}

/// The name that `text` starts with: a word that starts with no digit, or several with dots between, as in `t0.c1`.
pub(super) fn leading(text: &str) -> Option<&str> {
    let mut length = word_length(text)?;
    while let Some(more) = text[length..].strip_prefix('.').and_then(word_length) {
        length += 1 + more;
    }
    Some(&text[..length])
}

fn word_length(text: &str) -> Option<usize> {
    let starts_well = text.starts_with(|c: char| c.is_alphabetic() || c == '_');
    starts_well.then(|| text.find(|c| !is_word_char(c)).unwrap_or(text.len()))
}
