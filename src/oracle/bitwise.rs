//! The mechanism "apply a bit table to every bit", with the type tables and Null rules around it.

use smallvec::SmallVec;

use super::eval::{Evaluator, Options, Stop, combine, only, stop};
use crate::{
    spec::{Answer, Bitwise, NullClass, Rule, TableId},
    value::{Datum, Holds, Number, Type, TypeId, Value},
};

/// An operand after conversion; `None` is Null.
type Bits = Option<i128>;

impl Evaluator<'_> {
    pub(super) fn bitwise(&mut self, tables: Bitwise, operands: &[&Value]) -> Options<Value> {
        let guards = tables.guard.into_iter().flat_map(|guard| operands.iter().map(move |operand| (guard, operand.ty)));
        let checked: SmallVec<[Options<()>; 2]> = guards.map(|(guard, ty)| self.check(guard, ty)).collect();
        combine(&checked.iter().map(|options| &options[..]).collect::<SmallVec<[_; 2]>>(), |_| {
            let answers = self.look_types(tables.effective, operands.iter().map(|operand| operand.ty));
            let each = answers.iter().flat_map(|answer| match *answer {
                Answer::Type { result, via } => self.in_type(tables, operands, result, via),
                _ => only(Err(stop(tables.effective, answer))),
            });
            each.collect()
        })
    }

    fn in_type(&mut self, tables: Bitwise, operands: &[&Value], result: TypeId, via: TypeId) -> Options<Value> {
        let converted: SmallVec<[Options<Bits>; 2]> =
            operands.iter().map(|operand| self.bits_of(operand, via)).collect();
        let ty = &self.spec[via];
        combine(&converted.iter().map(|options| &options[..]).collect::<SmallVec<[_; 2]>>(), |bits| {
            let bits: SmallVec<[Bits; 2]> = bits.iter().map(|bits| **bits).collect();
            let outcomes = match tables.nulls {
                _ if !bits.contains(&None) => only(self.each_bit(tables.bits, ty, &bits).map(Some)),
                Some(nulls) => self.null_rule(nulls, tables.bits, ty, &bits),
                None => only(Err(Stop::Unspecified)),
            };
            outcomes.into_iter().map(|bits| self.value_of(bits?, result)).collect()
        })
    }

    fn bits_of(&mut self, operand: &Value, via: TypeId) -> Options<Bits> {
        if self.spec[operand.ty].holds == Holds::Nothing {
            return only(Ok(None));
        }
        let integral = self.spec[via].holds == Holds::Integer;
        let bits = |value: Result<Value, Stop>| match value?.datum {
            Datum::Number(Number::Integer(integer)) if integral => Ok(Some(integer.into())),
            _ => Err(Stop::Unspecified),
        };
        if operand.ty == via {
            return only(bits(Ok(operand.clone())));
        }
        self.convert(operand, via).into_iter().map(bits).collect()
    }

    fn null_rule(&mut self, nulls: TableId, bit_table: TableId, ty: &Type, operands: &[Bits]) -> Options<Bits> {
        let class = |bits: &Bits| match *bits {
            None => NullClass::Null,
            Some(0) => NullClass::Zero,
            Some(-1) => NullClass::MinusOne,
            Some(bits) if bits == ty.max && ty.min == 0 => NullClass::AllOnes,
            Some(_) => NullClass::Other,
        };
        let answers = self.look(nulls, operands.iter().map(|bits| class(bits) as usize));
        let apply = |answer: &Answer| match answer {
            Answer::Rule(Rule::Null) => Ok(None),
            Answer::Rule(Rule::Zero) => Ok(Some(0)),
            Answer::Rule(Rule::Operand) => Ok(operands.iter().flatten().next().copied()),
            Answer::Rule(Rule::NullAsZero) => self.each_bit(bit_table, ty, operands).map(Some),
            other => Err(stop(nulls, other)),
        };
        answers.iter().map(apply).collect()
    }

    /// Null counts as zero here. Only the rows that some bit meets are consulted.
    fn each_bit(&mut self, table: TableId, ty: &Type, operands: &[Bits]) -> Result<i128, Stop> {
        let width = ty.max - ty.min;
        if ty.holds != Holds::Integer || width & (width + 1) != 0 {
            return Err(Stop::Unspecified);
        }
        let mut result = 0;
        for row in 0..1_usize << operands.len() {
            let wanted = (0..operands.len()).rev().map(|shift| (row >> shift) & 1);
            let matching = |mask, (bits, bit): (&Bits, usize)| {
                mask & if bit == 1 { bits.unwrap_or(0) } else { !bits.unwrap_or(0) }
            };
            let mask = operands.iter().zip(wanted.clone()).fold(width, matching);
            if mask != 0 {
                match self.look(table, wanted) {
                    [Answer::Label(bit)] => result |= mask * i128::from(*bit),
                    [answer] => return Err(stop(table, answer)),
                    _ => return Err(Stop::Unspecified),
                }
            }
        }
        Ok(ty.wrap(result))
    }

    fn value_of(&self, bits: Bits, result: TypeId) -> Result<Value, Stop> {
        let ty = &self.spec[result];
        let value = match (bits, ty.holds) {
            (None, _) => self.spec.type_holding(Holds::Nothing).map(|null| Value::label(null, 0)),
            (Some(bits), Holds::Truth) => Some(Value::label(result, (bits != 0).into())),
            (Some(bits), Holds::Integer) => {
                ty.hold(&Number::Integer(bits as i64)).map(|number| Value::number(result, number))
            }
            _ => None,
        };
        value.ok_or(Stop::Unspecified)
    }
}
