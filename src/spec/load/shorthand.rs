//! Writes out the older kinds of table that give values as open tables, so that the oracle has one way to evaluate both.
//!
//! Their labels, rows and cells stay as they are written, because overlays, citations and known failures name them.

use itertools::Itertools;

use super::listing::Written;
use crate::{
    source::{names, yaml::Word},
    spec::{
        Axis, Formula, INTERVAL_PARTS, Kind, Open, Part, ResultType, Rule, Source, Spec, Table, Yield, file,
        load::results::error_code,
    },
    value::{Datum, Value},
};

/// Gives a truth, choice, order, tolerance or radius table its parts and its yields. Any other stays as it is.
pub(super) fn write_out(spec: &Spec, table: &mut Table, written: &file::Table, rows: &[Written<'_>]) {
    let sources = match (table.kind, table.result_type) {
        (Kind::Radius, _) => {
            let formulas = radius_formulas(written, rows);
            table.results = formulas.iter().map(|formula| formula.text.trim().into()).collect();
            formulas.into_iter().map(Source::Formula).collect()
        }
        (_, Some(ty)) => (0..spec[ty].values.len()).map(|at| Source::Constant(Value::label(ty, at as u16))).collect(),
        (Kind::Choice, None) => Vec::new(),
        _ => return,
    };
    // A choice among several types is given the type of its result as a further operand.
    let result = table.result_type.map_or(ResultType::OfOperand(table.axes.len()), ResultType::Fixed);
    let mut open = Open::new(Vec::new(), result);
    open.parts = table.axes.iter().map(|axis| parts(spec, axis)).collect();
    open.yields = sources.into_iter().map(Yield::of).collect();
    if table.kind == Kind::Choice {
        open.phrases = vec![
            (Rule::First, Yield::of(Source::Operand(0))),
            (Rule::Second, Yield::of(Source::Operand(1))),
            (Rule::Third, Yield::of(Source::Operand(2))),
            (Rule::Null, Yield::of(Source::Missing)),
        ];
    }
    table.open = Some(Box::new(open));
}

/// Returns what each position of an axis stands for. An axis without types, such as that of an order, is about two
/// operands at once, and so has no parts.
fn parts(spec: &Spec, axis: &Axis) -> Vec<Part> {
    let Some(&ty) = axis.types.first() else { return Vec::new() };
    match spec[ty].values.len() {
        0 if spec[ty].missing.is_some() => vec![Part::Rest, Part::Missing],
        0 => vec![Part::Rest],
        count => (0..count).map(|at| Part::Value(Datum::Label(at as u16))).collect(),
    }
}

/// Returns each formula in the rows of a radius table, and each operand's radius, which is a mistake for `mutate` to try.
fn radius_formulas(written: &file::Table, rows: &[Written<'_>]) -> Vec<Formula> {
    let is_phrase = |text: &str| {
        let phrases = [Rule::Unspecified.name(), Rule::Invalid.name(), ""];
        names::find(text, phrases).is_some() || error_code(text).is_some()
    };
    let own = rows.iter().map(|row| row.result).chain(&written.otherwise).filter(|it| !is_phrase(it.trim())).cloned();
    let radii =
        [INTERVAL_PARTS[1], INTERVAL_PARTS[3]].map(|name| Word { text: name.into(), ..written.section.clone() });
    own.chain(radii).unique_by(|it| it.trim().to_owned()).map(|it| Formula::unread(&it)).collect()
}
