//! Exact numbers and the ways to round them.

use std::{cmp::Ordering, num::NonZeroU64, str::FromStr, sync::Arc};

use bigdecimal::{BigDecimal, RoundingMode, ToPrimitive, Zero, num_bigint::BigInt};

use crate::source::names::phrases;

/// Beyond every range that a type can have, and far from overflowing an `i128`.
const HUGE: i128 = 1 << 120;

/// A number, never passed through a narrower representation than the one it came in.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Number {
    Integer(i64),
    Float(f64),
    Decimal(Arc<BigDecimal>),
}

/// A number as its floor and how the remainder compares with one half; `None` for a whole number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parts {
    pub floor: i128,
    pub remainder: Option<Ordering>,
}

phrases! {
    pub(crate) enum Rounding {
        HalfEven = "round half to even",
        HalfUp = "round half up",
        Truncate = "truncate",
    }
}

impl Parts {
    pub fn round(self, rounding: Rounding) -> i128 {
        let up = match (self.remainder, rounding) {
            (None, _) => false,
            (Some(_), Rounding::Truncate) => self.floor < 0,
            (Some(Ordering::Equal), Rounding::HalfEven) => self.floor % 2 != 0,
            (Some(Ordering::Equal), Rounding::HalfUp) => self.floor >= 0,
            (Some(remainder), _) => remainder == Ordering::Greater,
        };
        self.floor + i128::from(up)
    }
}

/// A number that is not zero, rounded to some significant digits.
pub(crate) struct Digits(BigDecimal);

impl Digits {
    /// A half goes away from zero.
    pub fn of(number: &Number, significant: i64) -> Option<Self> {
        let exact = number.exact();
        let significant = NonZeroU64::new(exact.digits().min(significant.try_into().ok()?))?;
        Some(Self(exact.with_precision_round(significant, RoundingMode::HalfUp).normalized()))
    }

    /// How many stand before the point; less than none if zeros follow the point.
    pub fn whole(&self) -> i64 {
        self.0.digits() as i64 - self.fraction()
    }

    /// How many stand after the point.
    pub fn fraction(&self) -> i64 {
        self.0.fractional_digit_count()
    }

    pub fn plain(&self) -> String {
        self.0.to_plain_string()
    }

    /// With one digit before the point, and at least `fewest` in the exponent.
    pub fn scientific(&self, fewest: i64) -> String {
        let significand = BigDecimal::new(self.0.as_bigint_and_scale().0.into_owned(), self.0.digits() as i64 - 1);
        format!("{}E{:+0width$}", significand.to_plain_string(), self.whole() - 1, width = fewest.min(9) as usize + 1)
    }
}

impl Number {
    /// Reads a sign, digits, a point and an exponent after `e` or `d`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if let Ok(integer) = text.parse() {
            return Some(Self::Integer(integer));
        }
        let (mantissa, exponent) = text.split_once(['e', 'E', 'd', 'D']).unwrap_or((text, "0"));
        let unsigned = mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = format!("{whole}{fraction}");
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        if !is_digits(&digits) || !is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) {
            return None;
        }
        let exponent: i64 =
            exponent.parse::<i32>().unwrap_or(if exponent.starts_with('-') { i32::MIN } else { i32::MAX }).into();
        // No type tells numbers apart past 2000 digits or 10^±1000; the last 1 keeps a tie from appearing.
        let significant = digits.trim_start_matches('0');
        let (kept, rest) = significant.split_at(significant.len().min(2000));
        let sticky = u8::from(rest.bytes().any(|digit| digit != b'0'));
        let magnitude = (significant.len() as i64 - fraction.len() as i64 + exponent).clamp(-1000, 1000);
        let sign = if mantissa.starts_with('-') { "-" } else { "" };
        let digits = BigInt::from_str(&format!("{sign}{kept}{sticky}")).ok()?;
        Some(Self::Decimal(Arc::new(BigDecimal::new(digits, kept.len() as i64 + 1 - magnitude).normalized())))
    }

    /// `units` times ten to the minus `scale`.
    pub fn scaled(units: i128, scale: u32) -> Self {
        Self::of_digits(units, scale.into())
    }

    /// Without trailing zeros, as `BigDecimal::normalized` would leave it.
    fn of_digits(mut digits: i128, mut scale: i64) -> Self {
        while digits != 0 && digits % 10 == 0 {
            (digits, scale) = (digits / 10, scale - 1);
        }
        Self::Decimal(Arc::new(BigDecimal::new(digits.into(), if digits == 0 { 0 } else { scale })))
    }

    pub(super) fn exact(&self) -> BigDecimal {
        match self {
            Self::Integer(integer) => BigDecimal::from(*integer),
            Self::Float(float) => BigDecimal::try_from(*float).unwrap_or_default(),
            Self::Decimal(decimal) => (**decimal).clone(),
        }
    }

    /// The parts of this number times ten to the `scale`.
    pub fn parts(&self, scale: u32) -> Parts {
        match *self {
            Self::Integer(integer) if scale == 0 => Parts { floor: integer.into(), remainder: None },
            Self::Float(float) if scale == 0 => {
                let floor = float.floor();
                let remainder = (float != floor).then(|| float.total_cmp(&(floor + 0.5)));
                Parts { floor: (floor as i128).clamp(-HUGE, HUGE), remainder }
            }
            _ => self.small_parts(scale).unwrap_or_else(|| self.large_parts(scale)),
        }
    }

    /// Its digits, and how many of them follow the point, if it is no float and has few enough.
    fn small(&self) -> Option<(i128, i64)> {
        match self {
            Self::Integer(integer) => Some(((*integer).into(), 0)),
            Self::Decimal(decimal) => {
                let (digits, scale) = decimal.as_bigint_and_scale();
                Some((digits.to_i128()?, scale))
            }
            Self::Float(_) => None,
        }
    }

    /// What `large_parts` gives, if that needs no more than 128 bits.
    fn small_parts(&self, scale: u32) -> Option<Parts> {
        let (digits, own_scale) = self.small()?;
        let shift = i64::from(scale) - own_scale;
        let power = 10_i128.checked_pow(shift.unsigned_abs().try_into().ok()?)?;
        let (floor, remainder) = if shift >= 0 {
            (digits.checked_mul(power)?, 0)
        } else {
            (digits.div_euclid(power), digits.rem_euclid(power))
        };
        let remainder = (remainder != 0).then(|| remainder.cmp(&(power - remainder)));
        Some(Parts { floor: floor.clamp(-HUGE, HUGE), remainder })
    }

    fn large_parts(&self, scale: u32) -> Parts {
        let (digits, own_scale) = self.exact().into_bigint_and_scale();
        let number = BigDecimal::new(digits, own_scale - i64::from(scale));
        let floor = number.with_scale_round(0, RoundingMode::Floor);
        let remainder = &number - &floor;
        let saturated = if number < BigDecimal::zero() { -HUGE } else { HUGE };
        Parts {
            floor: floor.to_i128().map_or(saturated, |floor| floor.clamp(-HUGE, HUGE)),
            remainder: (!remainder.is_zero()).then(|| remainder.double().cmp(&BigDecimal::from(1))),
        }
    }

    pub fn is_zero(&self) -> bool {
        matches!(self.parts(0), Parts { floor: 0, remainder: None })
    }

    /// Whether it is below zero, or is a float's negative zero.
    pub fn has_minus(&self) -> bool {
        if let Self::Float(float) = self { float.is_sign_negative() } else { self.parts(0).floor < 0 }
    }

    /// The nearest float of 32 or 64 bits; infinite when the number is out of range.
    pub fn nearest_float(&self, narrow: bool) -> f64 {
        match (self, narrow) {
            (Self::Integer(integer), true) => (*integer as f32).into(),
            (Self::Integer(integer), false) => *integer as f64,
            (Self::Float(float), true) => (*float as f32).into(),
            (Self::Float(float), false) => *float,
            // The standard library's reader rounds correctly, and only once.
            (Self::Decimal(decimal), true) => {
                decimal.to_scientific_notation().parse::<f32>().map_or(f64::NAN, f64::from)
            }
            (Self::Decimal(decimal), false) => decimal.to_scientific_notation().parse().unwrap_or(f64::NAN),
        }
    }

    /// The shortest text that reads back as this number. `narrow` says that a float has 32 bits.
    pub fn text(&self, narrow: bool) -> String {
        match *self {
            Self::Integer(integer) => integer.to_string(),
            Self::Decimal(ref decimal) => decimal.to_plain_string(),
            Self::Float(0.0) => "0".to_owned(),
            Self::Float(float) => match ((1e-5..1e16).contains(&float.abs()), narrow) {
                (true, true) => (float as f32).to_string(),
                (true, false) => float.to_string(),
                (false, true) => format!("{:E}", float as f32),
                (false, false) => format!("{float:E}"),
            },
        }
    }

    /// A float as the decimal that it prints as, if that has no more digits than its type vouches for.
    pub fn short_decimal(&self, narrow: bool) -> Option<Self> {
        let decimal = Self::parse(&self.text(narrow))?;
        (decimal.exact().normalized().digits() <= if narrow { 7 } else { 15 }).then_some(decimal)
    }

    /// Whether a binary and a decimal float of 64 bits both hold it exactly.
    pub fn is_exact_in_floats(&self) -> bool {
        let float = Self::Float(self.nearest_float(false));
        self.fits_in_floats() && float.compare(self).is_eq()
    }

    /// Whether every float of 64 bits tells it from any other such number.
    pub fn fits_in_floats(&self) -> bool {
        self.small().is_some_and(|(digits, _)| digits.unsigned_abs() < 10_u128.pow(15))
            || self.exact().normalized().digits() <= 15
    }

    /// The one form that all equal numbers have.
    pub fn canonical(&self) -> Self {
        match self.small() {
            Some((digits, scale)) => Self::of_digits(digits, scale),
            None => Self::Decimal(Arc::new(self.exact().normalized())),
        }
    }

    /// The order of two numbers, however each is stored.
    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Integer(own), Self::Integer(its)) => own.cmp(its),
            _ => self.exact().cmp(&other.exact()),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn machine_integers_give_what_big_decimals_do(
            digits in prop_oneof![-60_i128..60, any::<i64>().prop_map(i128::from), any::<i128>()],
            own_scale in -40_i64..40,
            scale in 0_u32..30,
        ) {
            let exact = BigDecimal::new(digits.into(), own_scale);
            let number = Number::Decimal(Arc::new(exact.clone()));
            prop_assert_eq!(number.parts(scale), number.large_parts(scale));
            prop_assert_eq!(number.canonical().text(false), exact.normalized().to_plain_string());
            prop_assert_eq!(number.fits_in_floats(), exact.normalized().digits() <= 15);
        }
    }
}
