//! VBA's arithmetic against the processor's, which shares no code with the oracle.

use proptest::prelude::*;
use spectab::{Oracle, Outcome};

use crate::{VBA_OPERATORS, seeded};

/// The type and the value, or the code of an error.
fn eval(text: &str) -> Result<(String, String), String> {
    match Oracle::new(&VBA_OPERATORS).eval(text).unwrap() {
        Outcome::Value(scalar) => Ok((scalar.type_name.into(), scalar.value.into())),
        Outcome::Error { code } => Err(code.into()),
        other => panic!("{text} is {other}"),
    }
}

fn whole(ty: &str, result: Option<impl ToString>) -> Result<(String, String), String> {
    result.map(|value| (ty.to_owned(), value.to_string())).ok_or_else(|| "6".to_owned())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn longlongs_are_exact_or_overflow(left: i64, right: i64, shift in 0..63_u32) {
        let right = (right >> shift) | 2;
        let results = [
            ("+", left.checked_add(right)),
            ("-", left.checked_sub(right)),
            ("*", left.checked_mul(right)),
            ("\\", left.checked_div(right)),
            ("Mod", left.checked_rem(right)),
        ];
        for (sign, result) in results {
            let text = format!(r#"CLngLng("{left}") {sign} CLngLng("{right}")"#);
            prop_assert_eq!(eval(&text), whole("LongLong", result), "{}", text);
        }
    }

    #[test]
    fn a_variant_integer_widens_to_the_narrowest_type(left: i16, right: i16, shift in 0..15_u32) {
        let right = right >> shift;
        let expected = match left.checked_mul(right) {
            Some(product) => whole("Integer", Some(product)),
            None => whole("Long", Some(i32::from(left) * i32::from(right))),
        };
        prop_assert_eq!(eval(&format!("CVar(CInt({left})) * CInt({right})")), expected);
    }

    #[test]
    fn singles_follow_ieee_754(left in prop::num::f32::NORMAL, right in prop::num::f32::NORMAL) {
        for (sign, result) in [("+", left + right), ("-", left - right), ("*", left * right), ("/", left / right)] {
            let got = eval(&format!("{left:E}! {sign} {right:E}!")).map(|(ty, value)| (ty, value.parse().unwrap()));
            let expected = if result.is_finite() { Ok(("Single".to_owned(), result)) } else { Err("6".to_owned()) };
            prop_assert_eq!(got, expected);
        }
    }

    #[test]
    fn a_product_of_currencies_is_rounded_half_to_even(left: i32, right in -50_000..50_000_i32) {
        let product = i64::from(left) * i64::from(right);
        let (floor, rest) = (product.div_euclid(10_000), product.rem_euclid(10_000));
        let units = floor + i64::from(rest > 5_000 || (rest == 5_000 && floor % 2 != 0));
        let text = format!(r#"CCur("{left}E-4") * CCur("{right}E-4")"#);
        prop_assert_eq!(eval(&text), eval(&format!(r#"CCur("{units}E-4")"#)));
    }
}
