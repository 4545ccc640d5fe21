//! Selections such as `{tA, r0010, default: 0}`: a variable's address, and operators that are further arguments.

use itertools::Itertools;

use super::{Expr, Node, parse, print};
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
fn subject(argument: &str) -> &str {
    let rest = argument.trim_start_matches(|c: char| !c.is_alphabetic());
    match rest.split_once(':') {
        Some((name, _)) => name.trim_end(),
        None => &rest[..rest.chars().next().map_or(0, char::len_utf8)],
    }
}

/// The operators that are arguments, in the order in which they apply, each with the argument that leaves it out.
fn further(spec: &Spec) -> impl Iterator<Item = (OperatorId, &str)> {
    spec.operator_ids().filter_map(|id| Some((id, spec[id].omitted.as_deref()?)))
}

/// Its own arguments, and each lent one about a subject that it does not name.
fn completed<'a>(own: &[&'a str], lent: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let lacks = |lent: &&str| own.iter().all(|own| subject(own) != subject(lent));
    own.iter().copied().chain(lent.into_iter().filter(lacks)).collect()
}

/// The expression that these arguments select, or what is wrong with them.
pub(super) fn read(spec: &Spec, own: &[&str], lent: &[&str], variables: &[Expr]) -> Result<Expr, String> {
    let mut arguments = completed(own, lent.iter().copied());
    if let Some(twice) = arguments.iter().filter(|it| it.contains(':')).duplicates_by(|it| subject(it)).next() {
        return Err(format!("this selection has `{}` twice", subject(twice)));
    }
    let mut applied = Vec::new();
    for (id, omitted) in further(spec) {
        let given = arguments.iter().position(|it| subject(it) == subject(omitted)).map(|at| arguments.remove(at));
        if let Some(given) = given.filter(|given| tokens(given) != tokens(omitted)) {
            applied.push((id, operand_in(spec, id, given)?));
        }
    }
    let variable = variables.iter().find(|variable| has_address(variable, &arguments));
    let variable = variable.ok_or_else(|| format!("no input is written `{{{}}}`", arguments.join(", ")))?;
    let apply = |inner, (id, operand)| Expr::apply(spec, id, [inner].into_iter().chain(operand).collect());
    Ok(applied.into_iter().fold(variable.clone(), apply))
}

/// The second operand of an operator that is this argument, if it has two.
fn operand_in(spec: &Spec, id: OperatorId, argument: &str) -> Result<Option<Expr>, String> {
    let pattern = &spec[id].written;
    if pattern.arity() == 1 {
        let own = pattern.segments[1].trim_matches([',', ' ', '}']);
        let omitted = spec[id].omitted.as_deref().unwrap_or_default();
        return (tokens(own) == tokens(argument))
            .then_some(None)
            .ok_or_else(|| format!("write `{own}` or `{omitted}`"));
    }
    let value = argument.split_once(':').and_then(|(_, value)| parse(spec, value, &[]).ok());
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

fn selections<'e>(spec: &Spec, expr: &'e Expr, all: &mut Vec<&'e Expr>) {
    if is_selection(spec, expr) {
        return all.push(expr);
    }
    expr.args().iter().for_each(|arg| selections(spec, arg, all));
}

/// The expression behind a shared selection, if it has any and all of them are written in braces.
///
/// That one has what the first selection says of the table and of the further arguments, and whatever else all agree
/// on. Each selection keeps the arguments in which it differs.
pub(crate) fn print_shared(spec: &Spec, expr: &Expr) -> Option<String> {
    let (segments, mut all) = (&spec.shared.as_ref()?.pattern.segments, Vec::new());
    selections(spec, expr, &mut all);
    let texts = all.iter().map(|selection| print(spec, selection)).collect_vec();
    let omitted = || further(spec).map(|(_, omitted)| omitted);
    let whole: Vec<_> = texts.iter().map(|text| Some(completed(&split(text)?.0, omitted()))).collect::<Option<_>>()?;
    let is_further = |argument: &str| omitted().any(|it| subject(it) == subject(argument));
    let is_lent = |&(at, argument): &(usize, &&str)| {
        let all_have = |same: &dyn Fn(&str) -> bool| whole.iter().all(|other| other.iter().any(|it| same(it)));
        if at == 0 || is_further(argument) {
            all_have(&|it| subject(it) == subject(argument))
        } else {
            all_have(&|it| it == *argument)
        }
    };
    let lent = whole.first()?.iter().enumerate().filter(is_lent).map(|(_, argument)| *argument).collect_vec();
    let mut shortened = whole.iter().map(|arguments| {
        let mut own = arguments.iter().copied().filter(|it| !lent.contains(it)).collect_vec();
        // Some part of its address must stand between the braces.
        if own.iter().all(|it| is_further(it)) {
            own.splice(..0, arguments.iter().copied().rfind(|it| !is_further(it)));
        }
        Expr::named(format!("{{{}}}", own.join(", ")))
    });
    let inner = with_selections(spec, expr, &mut shortened);
    Some(format!("{}{{{}}}{}{}", segments[0], lent.join(", "), segments[1], print(spec, &inner)))
}

/// The tree with the next of `others` in the place of each selection.
fn with_selections(spec: &Spec, expr: &Expr, others: &mut impl Iterator<Item = Expr>) -> Expr {
    match expr.operator() {
        _ if is_selection(spec, expr) => others.next().unwrap_or_else(|| expr.clone()),
        Some(id) => Expr::apply(spec, id, expr.args().iter().map(|arg| with_selections(spec, arg, others)).collect()),
        None => expr.clone(),
    }
}
