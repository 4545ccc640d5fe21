//! Arithmetic on intervals: the primitive gives the centre, and a formula of the spec the radius.

use smallvec::SmallVec;

use crate::{
    oracle::{
        alternatives::{Alternatives, Stop, for_each, only, stop, then, unspecified},
        applied::{Applied, OperandTypes},
        eval::Evaluator,
    },
    spec::{Formula, INTERVAL_PARTS, Order, TableId},
    value::{Datum, Interval, Number, Primitive, TypeId, Value},
};

impl Evaluator<'_> {
    pub(in crate::oracle) fn on_intervals(
        &mut self,
        applied: &Applied<'_>,
        types: OperandTypes,
        primitive: Primitive,
        operands: &[&Value],
    ) -> Alternatives<Value> {
        let value = |interval| Value { ty: types.result, datum: Datum::Interval(interval) };
        if primitive == Primitive::Widen {
            let reported = operands[0].as_number().zip(applied.decimals);
            let interval = reported.and_then(|(centre, decimals)| Interval::reported(centre, decimals));
            return only(interval.map(value).ok_or(Stop::Unspecified));
        }
        let Some(table) = applied.operator.steps.primitives().and_then(|tables| tables.radius) else {
            return unspecified();
        };
        let Some([centre, radius]) = self.spec[types.result].parts else { return unspecified() };
        let mut intervals: SmallVec<[&Interval; 2]> = SmallVec::new();
        for operand in operands {
            let Datum::Interval(interval) = &operand.datum else { return unspecified() };
            intervals.push(interval);
        }
        let centres: SmallVec<[_; 2]> = intervals.iter().map(|interval| &interval.centre).collect();
        let types_of_centres = OperandTypes { via: centre, result: centre, ..types };
        let centres = self.on_numbers(applied, types_of_centres, primitive, &centres);
        then(centres, |centre| {
            let Some(centre) = centre.as_number() else { return unspecified() };
            then(self.radii(table, radius, &intervals), |radius| only(Ok(value(Interval::new(centre, &radius)))))
        })
    }

    /// The table goes by the order of the centres. A single one is compared with zero.
    fn radii(&mut self, table: TableId, ty: TypeId, operands: &[&Interval]) -> Alternatives<Number> {
        let spec = self.spec;
        let numbers = operands.iter().flat_map(|interval| [&interval.centre, &interval.radius]);
        let mut variables: SmallVec<[_; 4]> = SmallVec::new();
        for (name, number) in INTERVAL_PARTS.into_iter().zip(numbers) {
            variables.extend(spec[ty].hold(number).map(|held| (name, Value::number(ty, held))));
        }
        let other = operands.get(1).map_or(&Number::Integer(0), |second| &second.centre);
        let answers = self.look(table, [Order::from(operands[0].centre.compare(other)) as usize]);
        for_each(answers, |answer| match spec[table].open.as_ref().and_then(|open| open.yield_of(answer)?.formula()) {
            Some(formula) => only(self.radius_by(table, formula, &variables).ok_or(Stop::Unspecified)),
            None => only(Err(stop(table, answer))),
        })
    }

    /// Returns `None` unless the formula gives one number. Its operators are only its means, so the cells that they
    /// consult are forgotten, and their errors are not those of the whole.
    fn radius_by(&mut self, table: TableId, formula: &Formula, variables: &[(&str, Value)]) -> Option<Number> {
        let results = self.aside(|it| it.inside(table, |it| it.over_arguments(formula, &[], variables)))?;
        if let [Ok(radius)] = &results[..] { radius.as_number().cloned() } else { None }
    }
}
