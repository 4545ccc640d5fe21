//! The samples of each type: plain values, both sides of every bound that the tables have, and texts that fit or just
//! miss each pattern.

use std::cmp::Ordering;

use foldhash::HashMap;
use itertools::Itertools;

use super::patterns;
use crate::{
    expr::{self, Expr},
    oracle::Evaluator,
    spec::{Class, Part, Spec},
    suite::plan::{samples::Samples, standard::classes},
    value::{Datum, Direction, Exact, Holds, Type, TypeId, Value},
};

/// The first two differ, and no common operation gives the same for them as another does.
const PLAIN_WHOLE: [&str; 6] = ["7", "3", "-5", "0", "1", "-1"];
const PLAIN_FRACTIONS: [&str; 9] = ["7.5", "3", "-5.25", "0", "0.1", "-0", "NaN", "Infinity", "-Infinity"];
const PLAIN_TEXTS: [&str; 5] = ["b", "ab", "", "10", "9"];
/// Halves on both sides of even and of zero, and what lies beyond a half.
const ROUNDED: [&str; 8] = ["0.5", "1.5", "2.5", "2.75", "-0.5", "-1.5", "-2.5", "-2.75"];
/// Of a finite type with more values, only so many are plain.
const MOST_PLAIN: usize = 16;

/// A value with the expression that gives it: a literal or a word if there is one, and otherwise a variable.
#[derive(Clone)]
pub(crate) struct Operand {
    pub value: Value,
    pub expr: Expr,
    /// Whether the spec lists it among its `samples`.
    pub is_written: bool,
}

#[derive(Default)]
struct OfType {
    plain: Vec<Operand>,
    /// The plain ones come first.
    all: Vec<Operand>,
    /// All, with the numbers from the least to the greatest.
    ascending: Vec<Operand>,
}

#[derive(Default)]
pub(crate) struct Pool(HashMap<TypeId, OfType>);

impl Operand {
    pub fn of_type(spec: &Spec, ty: TypeId) -> Self {
        Self { value: Value::unknown(ty), expr: Expr::of_type(spec, ty), is_written: false }
    }

    pub fn of(spec: &Spec, value: Value) -> Option<Self> {
        let expr = expr::spelling_of(spec, &value).or_else(|| variable(spec, &value))?;
        Some(Self { value, expr, is_written: false })
    }

    /// Returns a variable that holds its value. A type and a word that raises an error stay as they are.
    pub fn as_variable(&self, spec: &Spec) -> Expr {
        if self.value.is_unknown() {
            return self.expr.clone();
        }
        variable(spec, &self.value).unwrap_or_else(|| self.expr.clone())
    }
}

fn variable(spec: &Spec, value: &Value) -> Option<Expr> {
    classes::variable(spec, value.ty, value.ty, &spec[value.ty].text_of(&value.datum))
}

impl Pool {
    /// It is empty for a spec without open tables.
    pub fn of(spec: &Spec, samples: &Samples) -> Self {
        let mut pool = Self::default();
        if !spec.has_open_tables() {
            return pool;
        }
        let bounds = bounds(spec);
        for ty in classes::value_types(spec) {
            let operands =
                |data: Vec<Datum>| data.into_iter().filter_map(|datum| Operand::of(spec, Value { ty, datum }));
            let written = samples.written_operands(spec, ty);
            let mut plain = distinct(spec, operands(plain_data(&spec[ty])));
            // The spec's own spelling goes before one that is found, and is the only way to an opaque value.
            for operand in &mut plain {
                *operand = written.iter().find(|it| it.value == operand.value).unwrap_or(operand).clone();
            }
            let found = operands(further_data(spec, &spec[ty], &bounds));
            let all = distinct(spec, plain.iter().cloned().chain(written).chain(found));
            let ascending = all.iter().cloned().sorted_by(|a, b| order(&a.value, &b.value)).collect();
            pool.0.insert(ty, OfType { plain, all, ascending });
        }
        pool
    }

    pub fn plain(&self, ty: TypeId) -> &[Operand] {
        self.0.get(&ty).map_or(&[], |own| &own.plain)
    }

    pub fn all(&self, ty: TypeId) -> &[Operand] {
        self.0.get(&ty).map_or(&[], |own| &own.all)
    }

    pub fn ascending(&self, ty: TypeId) -> &[Operand] {
        self.0.get(&ty).map_or(&[], |own| &own.ascending)
    }

    /// Returns the sample of a type that is the same number as a value, or else the next one below it.
    pub fn nearest<'p>(&'p self, ty: TypeId, to: &'p Operand) -> Option<&'p Operand> {
        if ty == to.value.ty {
            return Some(to);
        }
        let all = self.ascending(ty);
        let above = all.partition_point(|sample| order(&sample.value, &to.value).is_le());
        all.get(above.checked_sub(1)?).filter(|sample| number(&sample.value).and(number(&to.value)).is_some())
    }
}

/// Returns the number that a value is, or `None` for NaN and for what is no number.
fn number(value: &Value) -> Option<Exact> {
    value.datum.exact().filter(|number| !number.is_nan())
}

/// Numbers come before all other values, which have no order.
fn order(a: &Value, b: &Value) -> Ordering {
    match (number(a), number(b)) {
        (Some(a), Some(b)) => a.compare(&b).unwrap_or(Ordering::Equal).then(b.has_minus().cmp(&a.has_minus())),
        (a, b) => a.is_none().cmp(&b.is_none()),
    }
}

fn distinct(spec: &Spec, operands: impl Iterator<Item = Operand>) -> Vec<Operand> {
    let key = |it: &Operand| (spec[it.value.ty].text_of(&it.value.datum), it.is_written.then(|| it.expr.fingerprint()));
    let mut all = operands.unique_by(key).collect_vec();
    // Two spellings of one value both stay only if the spec lists both.
    let written = all.iter().filter(|it| it.is_written).map(|it| it.value.clone()).collect_vec();
    all.retain(|it| it.is_written || !written.contains(&it.value));
    all
}

fn plain_data(ty: &Type) -> Vec<Datum> {
    let mut data = match ty.holds {
        _ if !ty.values.is_empty() => (0..ty.values.len().min(MOST_PLAIN) as u16).map(Datum::Label).collect(),
        Holds::Text => PLAIN_TEXTS.map(|text| ty.of_text(text)).to_vec(),
        Holds::Opaque => vec![ty.of_text("")],
        Holds::Integer => PLAIN_WHOLE.iter().filter_map(|text| ty.read(text)).collect(),
        _ => PLAIN_FRACTIONS.iter().filter_map(|text| ty.read(text)).collect(),
    };
    data.extend(ty.bounds().iter().flatten().filter_map(|end| ty.exactly(end)));
    data.extend(ty.missing.clone());
    data
}

fn further_data(spec: &Spec, ty: &Type, bounds: &[Exact]) -> Vec<Datum> {
    if !ty.values.is_empty() {
        return (0..ty.values.len() as u16).map(Datum::Label).collect();
    }
    if ty.holds == Holds::Text {
        let classes = spec.tables.iter().flat_map(|table| table.open_classes());
        let texts = classes.filter_map(Class::pattern).flat_map(patterns::samples);
        let constants = constants(spec).into_iter().filter(|value| matches!(value.datum, Datum::Text(_)));
        return texts.map(|text| ty.of_text(&text)).chain(constants.map(|value| value.datum)).collect();
    }
    let mut data = ROUNDED.iter().filter_map(|text| ty.read(text)).collect_vec();
    data.extend(bounds.iter().flat_map(|bound| around(ty, bound)));
    data
}

/// Returns the values that the tables name: in rows, and as those parts of formulas that have no variable.
fn constants(spec: &Spec) -> Vec<Value> {
    let mut evaluator = Evaluator::new(spec);
    let mut values = Vec::new();
    for table in &spec.tables {
        let Some(open) = table.written_open() else { continue };
        for (axis, parts) in table.axes.iter().zip(&open.parts) {
            for (&ty, part) in axis.types.iter().zip(parts) {
                if let Part::Value(datum) = part {
                    values.push(Value { ty, datum: datum.clone() });
                }
            }
        }
        values.extend(open.formulas().flat_map(|formula| formula.nodes()).filter_map(|term| evaluator.constant(term)));
    }
    values
}

/// Returns the numbers at which something may change: the constants with either sign, the ends of each type, and the
/// numbers from which a float has no room for every whole number or for all of its digits.
fn bounds(spec: &Spec) -> Vec<Exact> {
    let mut bounds = vec![Exact::Small(0)];
    for number in constants(spec).iter().filter_map(|value| value.datum.exact()) {
        bounds.push(number.negate());
        bounds.push(number);
    }
    for ty in spec.type_ids().map(|ty| &spec[ty]) {
        bounds.extend(ty.bounds().into_iter().flatten());
        let of_precision = match ty.holds {
            Holds::Float32 => [2_f64.powi(24), -2_f64.powi(24), f32::MIN_POSITIVE.into()],
            Holds::Float64 => [2_f64.powi(53), -2_f64.powi(53), f64::MIN_POSITIVE],
            Holds::Integer if ty.is_unbounded => [2_f64.powi(64), -2_f64.powi(64), 2_f64.powi(128)],
            _ => continue,
        };
        bounds.extend(of_precision.map(Exact::from));
    }
    bounds.into_iter().filter(Exact::is_finite).unique().collect()
}

/// Returns the values of a type that lie next to a bound, and the bound itself if the type has it.
fn around(ty: &Type, bound: &Exact) -> Vec<Datum> {
    let one = Exact::Small(1);
    let mut numbers = vec![bound.clone()];
    numbers.push(bound.round(Direction::Up).add(&one.negate()));
    numbers.push(bound.round(Direction::Down).add(&one));
    let mut steps = vec![Exact::from(0.5)];
    match ty.holds {
        Holds::Float32 => {
            let nearest = bound.nearest_f32();
            numbers.extend([nearest.next_down(), nearest, nearest.next_up()].map(|it| Exact::from(f64::from(it))));
        }
        Holds::Float64 => {
            let nearest = bound.nearest_f64();
            numbers.extend([nearest.next_down(), nearest, nearest.next_up()].map(Exact::from));
        }
        Holds::Fixed => steps.extend(Exact::Small(10).power(&Exact::Small(-i64::from(ty.scale)))),
        _ => {}
    }
    numbers.extend(steps.iter().flat_map(|step| [bound.add(step), bound.add(&step.negate())]));
    numbers.iter().filter_map(|number| ty.exactly(number)).collect()
}
