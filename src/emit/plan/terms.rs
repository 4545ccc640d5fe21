//! Finds the entries of `spec.terms` that stand in the text of a case.

use foldhash::HashMap;
use smallvec::SmallVec;
use tera::{TeraResult, Value};

use super::fields;

/// By its first word, each term with the code that builds it. The longest comes first.
#[derive(Default)]
pub(super) struct Terms<'a>(HashMap<&'a str, Vec<(&'a str, &'a Value)>>);

fn divides(c: char) -> bool {
    c.is_whitespace() || matches!(c, '(' | ')' | ',')
}

fn first_word(text: &str) -> &str {
    text.split(divides).next().unwrap_or_default()
}

impl<'a> Terms<'a> {
    pub fn new(terms: &'a [Value]) -> TeraResult<Self> {
        let mut by_first_word = HashMap::<_, Vec<_>>::default();
        for term in terms {
            let init = fields::get(term, "init").and_then(Value::as_str);
            let init = init.ok_or_else(|| tera::Error::message("a term needs an `init`"))?;
            by_first_word.entry(first_word(init)).or_default().extend((!init.is_empty()).then_some((init, term)));
        }
        by_first_word.values_mut().for_each(|terms| terms.sort_by_key(|(init, _)| std::cmp::Reverse(init.len())));
        Ok(Self(by_first_word))
    }

    /// Those that are operands in `text`, in its order.
    pub fn in_text(&self, text: &str) -> SmallVec<[&'a Value; 4]> {
        let (mut found, mut rest) = (SmallVec::new(), text);
        while !rest.is_empty() && !self.0.is_empty() {
            let stands_here = |(init, _): &&(&str, _)| {
                *init != text && rest.strip_prefix(init).is_some_and(|after| after.chars().next().is_none_or(divides))
            };
            let word = first_word(rest);
            let term = self.0.get(word).and_then(|terms| terms.iter().find(stands_here));
            found.extend(term.map(|&(_, term)| term));
            rest = rest[term.map_or(word, |(init, _)| init).len()..].trim_start_matches(divides);
        }
        found
    }
}
