//! The primitive operations on numbers: exactly, and as IEEE 754 rounds them.

use std::sync::Arc;

use bigdecimal::{BigDecimal, Signed, Zero, num_bigint::BigInt};

use super::Number;
use crate::source::names::phrases;

/// More digits than any type has. A quotient that goes on is cut here.
const QUOTIENT_DIGITS: u64 = 60;

phrases! {
    /// What a `primitive` table answers.
    pub(crate) enum Primitive {
        Add = "add",
        Subtract = "subtract",
        Multiply = "multiply",
        Divide = "divide",
        /// Cut towards zero.
        Quotient = "quotient",
        /// With the sign of the dividend.
        Remainder = "remainder",
        AbsoluteRemainder = "absolute remainder",
        Power = "power",
        Negate = "negate",
        Keep = "keep",
        Absolute = "absolute value",
        Least = "least",
        Greatest = "greatest",
        /// Half a unit of the last place that the operand was reported to becomes its radius.
        Widen = "to an interval",
        Concatenate = "concatenate",
        Compare = "compare",
    }
}

phrases! {
    /// Operands for which arithmetic alone has no result.
    pub(crate) enum Situation {
        ByZero = "by zero",
        ZeroByZero = "zero by zero",
        LeastByMinusOne = "least by -1",
        ZeroToNegative = "zero to a negative power",
        NegativeToFraction = "negative to a fractional power",
    }
}

impl Primitive {
    pub fn arity(self) -> usize {
        if matches!(self, Self::Negate | Self::Keep | Self::Absolute | Self::Widen) { 1 } else { 2 }
    }

    /// Whether its result may need more digits than its operands have.
    pub fn may_round(self) -> bool {
        !matches!(self, Self::Negate | Self::Keep | Self::Absolute | Self::Least | Self::Greatest)
    }

    /// `least` is the smallest value of the type, if that is an integer type.
    pub fn situation(self, operands: &[&Number], least: Option<i128>) -> Option<Situation> {
        let [left, right] = operands else { return None };
        let is = |number: &Number, whole: i128| matches!(number, Number::Integer(own) if i128::from(*own) == whole);
        let is_negative = |number: &Number| number.has_minus() && !number.is_zero();
        match self {
            Self::Divide | Self::Quotient | Self::Remainder | Self::AbsoluteRemainder if right.is_zero() => {
                Some(if left.is_zero() { Situation::ZeroByZero } else { Situation::ByZero })
            }
            Self::Quotient | Self::Remainder | Self::AbsoluteRemainder => {
                (least.is_some_and(|least| is(left, least)) && is(right, -1)).then_some(Situation::LeastByMinusOne)
            }
            Self::Power if left.is_zero() && is_negative(right) => Some(Situation::ZeroToNegative),
            Self::Power if is_negative(left) && right.parts(0).remainder.is_some() => {
                Some(Situation::NegativeToFraction)
            }
            _ => None,
        }
    }

    /// The result with no rounding that any type could show. `None` if there is none.
    pub fn exact(self, operands: &[&Number]) -> Option<Number> {
        let result = match (self, &operands.iter().map(|it| it.exact()).collect::<Vec<_>>()[..]) {
            (Self::Negate, [operand]) => -operand,
            (Self::Keep, [operand]) => operand.clone(),
            (Self::Absolute, [operand]) => operand.abs(),
            (Self::Least, [left, right]) => left.min(right).clone(),
            (Self::Greatest, [left, right]) => left.max(right).clone(),
            (Self::Add, [left, right]) => left + right,
            (Self::Subtract, [left, right]) => left - right,
            (Self::Multiply, [left, right]) => left * right,
            (Self::Power, [_, _]) => return self.in_floats(operands).filter(|it| it.is_finite()).map(Number::Float),
            (_, [_, right]) if right.is_zero() => return None,
            (Self::Divide, [left, right]) => divided(left, right),
            (Self::Quotient, [left, right]) => divided(&(left - left % right), right),
            (Self::Remainder, [left, right]) => left % right,
            (Self::AbsoluteRemainder, [left, right]) => (left % right).abs(),
            _ => return None,
        };
        Some(Number::Decimal(Arc::new(result)))
    }

    /// The result in 64 bits, infinite if it is too large. To round that to 32 bits is to compute in 32.
    pub fn in_floats(self, operands: &[&Number]) -> Option<f64> {
        let float = |at: usize| operands[at].nearest_float(false);
        let result = match (self, operands.len()) {
            (Self::Negate, 1) => -float(0),
            (Self::Add, 2) => float(0) + float(1),
            (Self::Subtract, 2) => float(0) - float(1),
            (Self::Multiply, 2) => float(0) * float(1),
            (Self::Divide, 2) if float(1) != 0.0 => float(0) / float(1),
            (Self::Power, 2) => exact_power(float(0), float(1))?,
            _ => self.exact(operands)?.nearest_float(false),
        };
        (!result.is_nan()).then_some(result)
    }
}

/// A last digit 1 stands for whatever was cut, so that no tie appears.
fn divided(left: &BigDecimal, right: &BigDecimal) -> BigDecimal {
    let shift = (QUOTIENT_DIGITS + right.digits()) as u32;
    let ((dividend, left_scale), (divisor, right_scale)) = (left.as_bigint_and_scale(), right.as_bigint_and_scale());
    let dividend = dividend.as_ref() * BigInt::from(10).pow(shift);
    let cut = (&dividend % divisor.as_ref()).signum() * divisor.signum();
    BigDecimal::new(dividend / divisor.as_ref() * 10 + cut, left_scale - right_scale + i64::from(shift) + 1)
}

/// Libraries round a power each in its own way, so it is known only where nothing is rounded or it is far too large.
fn exact_power(base: f64, exponent: f64) -> Option<f64> {
    const MOST_SQUARE_ROOTS: usize = 4;
    if base.is_infinite() || exponent.is_infinite() || (base < 0.0 && exponent.abs() > f64::from(i32::MAX)) {
        return None;
    }
    if exponent == 0.0 || base == 0.0 || base.abs() == 1.0 {
        return Some(base.powf(exponent)).filter(|power| power.is_finite());
    }
    if base.abs().log2() * exponent > f64::from(f64::MAX_EXP) + 0.001 {
        return Some(f64::INFINITY);
    }
    let (mut base, mut exponent) = (base, exponent);
    for _ in 0..MOST_SQUARE_ROOTS {
        if exponent.fract() != 0.0 {
            let root = base.sqrt();
            (base, exponent) =
                (exact_product(root, root).filter(|&square| square == base).map(|_| root)?, exponent * 2.0);
        }
    }
    // Beyond this, no base but 0 and 1 stays both exact and in range.
    if exponent.fract() != 0.0 || exponent.abs() > f64::from(f64::MAX_EXP) {
        return None;
    }
    let power = (1..exponent.abs() as u32).try_fold(base, |power, _| exact_product(power, base))?;
    if exponent > 0.0 {
        return Some(power);
    }
    let inverse = 1.0 / power;
    (inverse.is_normal() && exact_product(inverse, power) == Some(1.0)).then_some(inverse)
}

/// The product, unless it had to be rounded or is too small for that to show. It may be infinite.
fn exact_product(left: f64, right: f64) -> Option<f64> {
    let product = left * right;
    let is_exact = product.abs() > f64::MIN_POSITIVE / f64::EPSILON.powi(2) && left.mul_add(right, -product) == 0.0;
    (is_exact || product.is_infinite()).then_some(product)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exact(primitive: Primitive, left: &str, right: &str) -> Option<Number> {
        primitive.exact(&[&Number::parse(left).unwrap(), &Number::parse(right).unwrap()])
    }

    #[test]
    fn whole_division_agrees_with_the_processor() {
        for (left, right) in itertools::iproduct!([-7_i64, -6, 0, 1, 7, i64::MAX], [-3_i64, -1, 2, 7, i64::MIN]) {
            let of = |primitive| exact(primitive, &left.to_string(), &right.to_string()).unwrap().parts(0);
            assert_eq!(of(Primitive::Quotient).floor, i128::from(left / right));
            assert!(of(Primitive::Quotient).remainder.is_none());
            assert_eq!(of(Primitive::Remainder).floor, i128::from(left % right));
            assert_eq!(of(Primitive::AbsoluteRemainder).floor, i128::from(left % right).abs());
        }
        assert_eq!(exact(Primitive::Quotient, "1", "0"), None);
    }

    #[test]
    fn a_quotient_that_is_cut_is_no_tie() {
        use std::cmp::Ordering::*;
        let half = |left, right| exact(Primitive::Divide, left, right).unwrap().parts(0).remainder;
        let nearly = format!("1.{}", "9".repeat(90));
        assert_eq!([half("1", "2"), half("1", &nearly), half("-1", &nearly)], [Equal, Greater, Less].map(Some));
    }

    #[test]
    fn a_power_is_known_only_where_nothing_is_rounded() {
        let known = [(2.0, 10.0, 1024.0), (-2.0, -3.0, -0.125), (16.0, 0.75, 8.0), (0.0, 0.0, 1.0), (0.1, 1.0, 0.1)];
        for (base, exponent, power) in known {
            assert_eq!(exact_power(base, exponent), Some(power));
        }
        assert_eq!([exact_power(10.0, 309.0), exact_power(2.0, 1024.0)], [Some(f64::INFINITY); 2]);
        for (base, exponent) in [(0.6, 4.0), (2.0, 0.5), (10.0, -1.0), (10.0, 23.0), (2.0, -1074.0), (2.0, -1024.0)] {
            assert_eq!(exact_power(base, exponent), None, "{base} ^ {exponent}");
        }
    }
}
