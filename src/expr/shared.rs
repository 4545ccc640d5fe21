//! Writes an expression behind a first selection, which lends its arguments to all others.

use itertools::Itertools;

use super::{
    Expr, print,
    selection::{completed, further, is_selection, split, subject},
};
use crate::spec::Spec;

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
