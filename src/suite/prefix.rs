//! What a filter that starts with the spec's name rules out, so that one id is found without building all the others.
//!
//! It only ever says that no id of some cases can match. The filter itself still decides on those that are left.

use super::{
    id::{self, slug},
    selection::Selection,
};
use crate::{expr::Expr, spec::Spec};

/// The segments of an id that follow the spec's name. The last may be cut short. With none, nothing is ruled out.
#[derive(Clone, Default)]
pub(super) struct Prefix(Vec<String>);

impl Prefix {
    /// `shapes` are the names of the suite's shapes of data.
    pub fn of<'a>(spec: &'a Spec, shapes: impl Iterator<Item = &'a str>, selection: &Selection) -> Self {
        let (filter, name) = (selection.filter.as_deref().unwrap_or_default(), slug(&spec.name));
        let rest = filter.strip_suffix('$').unwrap_or(filter).strip_prefix(&name).and_then(|it| it.strip_prefix('/'));
        // A filter matches anywhere in an id, so it is a prefix only if no later segment could be its first.
        let may_start_later = || id::inner_segments(spec, shapes).any(|segment| segment.ends_with(&name));
        let rest = rest.filter(|rest| rest.contains('/') && !may_start_later());
        Self(rest.into_iter().flat_map(|rest| rest.split('/')).map(str::to_owned).collect())
    }

    /// Whether an id may have this segment at `at`, which counts from the one after the spec's name.
    fn allows_segment(&self, at: usize, segment: impl FnOnce() -> String) -> bool {
        match self.0.get(at) {
            None => true,
            Some(start) if at + 1 == self.0.len() => segment().starts_with(start),
            Some(whole) => segment() == *whole,
        }
    }

    pub fn allows_operator(&self, name: &str) -> bool {
        self.allows_segment(0, || slug(name))
    }

    pub fn allows_shape(&self, name: &str) -> bool {
        self.allows_segment(1, || slug(name))
    }

    /// `id` is the setting's part of an id.
    pub fn allows_setting(&self, id: &str) -> bool {
        id.split('/').enumerate().all(|(at, segment)| self.allows_segment(1 + at, || segment.to_owned()))
    }

    /// The same without the segments that a setting has more than a form, for asking about operands.
    pub fn without_setting(&self) -> Self {
        let kept = self.0.iter().enumerate().filter(|(at, _)| !(2..=id::SETTING_SEGMENTS).contains(at));
        Self(kept.map(|(_, segment)| segment.clone()).collect())
    }

    /// Whether the outermost operator may have this operand at `at`.
    pub fn allows_operand(&self, spec: &Spec, at: usize, operand: &Expr) -> bool {
        let is_allowed = |head| self.allows_segment(2 + at, || slug(head));
        id::possible_heads(spec, operand).is_none_or(|heads| heads.into_iter().any(is_allowed))
    }

    /// Whether the expression may have a case, by its outermost operator and the tops of its operands.
    pub fn allows(&self, spec: &Spec, expr: &Expr, bare: bool) -> bool {
        let allows_operand = |(at, operand)| self.allows_operand(spec, at, operand);
        self.0.is_empty()
            || (self.allows_operator(id::operator(expr, bare))
                && (bare || expr.args().iter().enumerate().all(allows_operand)))
    }
}
