//! VBA's bit rules and rounding against Rust's own operators.

use proptest::prelude::*;
use spectab::{Oracle, Outcome};

use crate::{VBA, seeded};

/// The type and the value, or the error.
fn eval(text: &str) -> String {
    match Oracle::new(&VBA).eval(text).unwrap() {
        Outcome::Value(scalar) => format!("{} {}", scalar.type_name, scalar.value),
        other => other.to_string(),
    }
}

macro_rules! agree {
    ($name:literal, $left:expr, $a:expr, $right:expr, $b:expr) => {{
        let (left, a, right, b) = ($left, $a, $right, $b);
        for (operator, result) in [("And", a & b), ("Or", a | b), ("Xor", a ^ b), ("Eqv", !(a ^ b)), ("Imp", !a | b)] {
            assert_eq!(eval(&format!("{left} {operator} {right}")), format!("{} {result}", $name), "{operator}");
        }
    }};
}

/// A whole number of ten-thousandths, rounded half to even in integer arithmetic.
fn rounded(units: i64) -> i64 {
    let (floor, rest) = (units.div_euclid(10_000), units.rem_euclid(10_000));
    floor + i64::from(rest > 5000 || (rest == 5000 && floor % 2 != 0))
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn each_integral_type_works_in_its_own_width(a: i64, b: i64) {
        macro_rules! in_width {
            ($($name:literal $function:literal $ty:ty),+) => {$(
                let (a, b) = (a as $ty, b as $ty);
                let (left, right) = (format!("{}(\"{a}\")", $function), format!("{}(\"{b}\")", $function));
                agree!($name, &left, a, &right, b);
                assert_eq!(eval(&format!("Not {left}")), format!("{} {}", $name, !a));
            )+};
        }
        in_width!("Byte" "CByte" u8, "Integer" "CInt" i16, "Long" "CLng" i32, "LongLong" "CLngLng" i64);
    }

    #[test]
    fn the_narrower_operand_keeps_its_value(byte: u8, integer: i16, long: i32, wide: i64, truth: bool) {
        agree!("Integer", format!("CByte({byte})"), i16::from(byte), format!("CInt({integer})"), integer);
        agree!("Integer", truth, -i16::from(truth), format!("CByte({byte})"), i16::from(byte));
        agree!("Long", format!("CInt({integer})"), i32::from(integer), format!("CLng({long})"), long);
        agree!("LongLong", format!("CLngLng(\"{wide}\")"), wide, format!("CLng({long})"), i64::from(long));
    }

    #[test]
    fn hex_and_octal_literals_are_twos_complement(short: u16, long in 0x1_0000_u32.., wide: u64) {
        assert_eq!(eval(&format!("&H{short:X}")), format!("Integer {}", short as i16));
        assert_eq!(eval(&format!("&O{short:o}&")), format!("Long {short}"));
        assert_eq!(eval(&format!("&h{long:x}")), format!("Long {}", long as i32));
        assert_eq!(eval(&format!("&H{wide:X}^")), format!("LongLong {}", wide as i64));
    }

    #[test]
    fn doubles_round_half_to_even(quarters in -8_000_000_000_i64..8_000_000_000) {
        let double = quarters as f64 / 4.0;
        assert_eq!(eval(&format!("{double:?} And -1")), format!("Long {}", double.round_ties_even() as i32));
    }

    #[test]
    fn fixed_types_and_strings_never_pass_through_a_double(units: i64, nudge in 4999..=5001_i64) {
        let units = units / 20_000 * 10_000 + nudge;
        let text = format!("\"{units}e-4\"");
        // What a negative Currency becomes as a LongLong is an open point.
        let currency = (units >= 0).then(|| format!("CCur({text})"));
        for operand in currency.into_iter().chain([format!("CDec({text})"), text]) {
            assert_eq!(eval(&format!("{operand} Or CLngLng(0)")), format!("LongLong {}", rounded(units)));
        }
    }
}
