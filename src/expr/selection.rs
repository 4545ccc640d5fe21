//! Selections such as `{tA, r0010, default: 0}`: a variable's address, and operators that are further arguments.

use itertools::Itertools;

use super::{Expr, Node};
use crate::spec::{OperatorId, Spec, tokens};

/// The arguments of the selection that `text` starts with, and its length.
pub(super) fn split(text: &str) -> Option<(Vec<&str>, usize)> {
    text.strip_prefix('{')?;
    let (mut arguments, mut start, mut depth, mut quote) = (Vec::new(), 1, 0_usize, None);
    for (at, c) in text.char_indices().skip(1) {
        match (c, quote) {
            (_, Some(open)) => quote = quote.filter(|_| c != open),
            ('"' | '\'', _) => quote = Some(c),
            (',' | '}', _) if depth == 0 => {
                arguments.push(text[start..at].trim());
                start = at + 1;
                if c == '}' {
                    return Some((arguments, start));
                }
            }
            ('(' | '[' | '{', _) => depth += 1,
            (')' | ']' | '}', _) => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    None
}

/// What an argument is about: its name before a colon, or else its first letter, as the `r` of `(r0010, r0030)`.
pub(super) fn subject(argument: &str) -> &str {
    let rest = argument.trim_start_matches(|c: char| !c.is_alphabetic());
    match rest.split_once(':') {
        Some((name, _)) => name.trim_end(),
        None => &rest[..rest.chars().next().map_or(0, char::len_utf8)],
    }
}

/// The operators that are arguments, in the order in which they apply, each with the argument that leaves it out.
pub(super) fn further(spec: &Spec) -> impl Iterator<Item = (OperatorId, &str)> {
    spec.operator_ids().filter_map(|id| Some((id, spec[id].omitted.as_deref()?)))
}

/// Its own arguments, and each lent one about a subject that it does not name.
pub(super) fn completed<'a>(own: &[&'a str], lent: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let lacks = |lent: &&str| own.iter().all(|own| subject(own) != subject(lent));
    own.iter().copied().chain(lent.into_iter().filter(lacks)).collect()
}

/// The expression that these arguments select, or what is wrong with them. `parse` reads the value of an argument.
pub(super) fn read(
    spec: &Spec,
    own: &[&str],
    lent: &[&str],
    variables: &[Expr],
    parse: impl Fn(&str) -> Option<Expr>,
) -> Result<Expr, String> {
    let mut arguments = completed(own, lent.iter().copied());
    if let Some(twice) = arguments.iter().filter(|it| it.contains(':')).duplicates_by(|it| subject(it)).next() {
        return Err(format!("this selection has `{}` twice", subject(twice)));
    }
    let mut applied = Vec::new();
    for (id, omitted) in further(spec) {
        let given = arguments.iter().position(|it| subject(it) == subject(omitted)).map(|at| arguments.remove(at));
        if let Some(given) = given.filter(|given| tokens(given) != tokens(omitted)) {
            applied.push((id, operand_in(spec, id, given, &parse)?));
        }
    }
    let variable = variables.iter().find(|variable| has_address(variable, &arguments));
    let variable = variable.ok_or_else(|| format!("no input is written `{{{}}}`", arguments.join(", ")))?;
    let apply = |inner, (id, operand)| Expr::apply(spec, id, [inner].into_iter().chain(operand).collect());
    Ok(applied.into_iter().fold(variable.clone(), apply))
}

/// The second operand of an operator that is this argument, if it has two.
fn operand_in(
    spec: &Spec,
    id: OperatorId,
    argument: &str,
    parse: impl Fn(&str) -> Option<Expr>,
) -> Result<Option<Expr>, String> {
    let pattern = &spec[id].written;
    if pattern.arity() == 1 {
        let own = pattern.segments[1].trim_matches([',', ' ', '}']);
        let omitted = spec[id].omitted.as_deref().unwrap_or_default();
        return (tokens(own) == tokens(argument))
            .then_some(None)
            .ok_or_else(|| format!("write `{own}` or `{omitted}`"));
    }
    let value = argument.split_once(':').and_then(|(_, value)| parse(value));
    let literal = value.filter(|value| value.operator().is_none());
    literal.map(Some).ok_or_else(|| format!("`{}` takes a literal", subject(argument)))
}

/// Whether the arguments are those of the variable's text, in any order, or are its name.
fn has_address(variable: &Expr, arguments: &[&str]) -> bool {
    let Node::Variable(variable) = variable.node() else { return false };
    let sorted = |arguments: &[&str]| arguments.iter().map(|it| tokens(it)).sorted().collect_vec();
    arguments == [variable.name.as_str()]
        || split(&variable.text).is_some_and(|(own, _)| sorted(&own) == sorted(arguments))
}

/// Whether it is a variable, with or without further arguments.
pub(super) fn is_selection(spec: &Spec, expr: &Expr) -> bool {
    match expr.node() {
        Node::Variable(_) => true,
        Node::Apply { operator, args, .. } => spec[*operator].omitted.is_some() && is_selection(spec, &args[0]),
        Node::Literal(_) => false,
    }
}

/// A selection's text without its braces, for a further argument to follow.
pub(super) fn opened(text: &str) -> &str {
    text.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')).unwrap_or(text)
}
