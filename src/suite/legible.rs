//! Finds syntax that reads back as something else, since a case's text would then not mean its expectation.

use itertools::{Itertools, iproduct};

use super::samples;
use crate::{
    expr::{self, Expr},
    source::diagnostic::Diagnostic,
    spec::{Finding, FindingKind, Meaning, OperatorId, Spec, is_word_char},
};

/// The values of each operand that are tried, from each end of its type.
const VALUES: usize = 16;

/// Tries each operator on its values, and on each operator that is enclosed in symbols and so gets no parentheses.
pub(super) fn findings(spec: &Spec) -> Vec<Finding> {
    let operators = spec.operators.iter().enumerate().filter_map(|(at, operator)| {
        let Meaning::Truth(table) = operator.meaning else { return None };
        let values = spec[table].axes.iter().map(|axis| {
            let mut all = samples::values(spec, axis.types[0]).collect_vec();
            all.drain(VALUES.min(all.len())..all.len().saturating_sub(VALUES).max(VALUES.min(all.len())));
            Some(all).filter(|all| !all.is_empty())
        });
        Some((OperatorId(at as u16), values.collect::<Option<Vec<_>>>()?))
    });
    let operators = operators.collect_vec();
    let with = |(operator, values): &(OperatorId, Vec<Vec<Expr>>), hole: usize, arg: &Expr| {
        let args = values.iter().enumerate().map(|(at, values)| if at == hole { arg } else { &values[0] });
        Expr::apply(spec, *operator, args.cloned().collect())
    };
    let is_enclosed = |id: OperatorId| {
        let pattern = &spec[id].written;
        !pattern.starts_with_operand() && !pattern.ends_with_operand() && !pattern.segments[0].starts_with(is_word_char)
    };
    let enclosed = operators.iter().filter(|(id, _)| is_enclosed(*id)).take(VALUES);
    let enclosed = enclosed.map(|operator| with(operator, 0, &operator.1[0][0])).collect_vec();
    let finding = |operator: &(OperatorId, Vec<Vec<Expr>>)| {
        let plain =
            operator.1.iter().enumerate().flat_map(|(hole, values)| values.iter().map(move |value| (hole, value)));
        let mut trials =
            plain.chain(iproduct!(0..operator.1.len(), &enclosed)).map(|(hole, arg)| with(operator, hole, arg));
        let text = trials.find_map(|trial| {
            let text = expr::print(spec, &trial);
            (!expr::parse(spec, &text, &[]).is_ok_and(|read| read.fingerprint() == trial.fingerprint())).then_some(text)
        })?;
        let name = &spec[operator.0].name;
        let problem = Diagnostic::new(format!("`{name}` would be written `{text}`, which does not read back as that"))
            .at(&spec.written.operators.named(name)?.syntax.place)
            .help("its symbols clash with a value or with another operator; spell one of them otherwise");
        Some(Finding::new(FindingKind::Mistake, problem))
    };
    operators.iter().filter_map(finding).collect()
}
