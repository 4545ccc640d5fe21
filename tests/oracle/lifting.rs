//! An operator over columns of any type gives, record by record, what it gives on scalars.

use spectab::{Input, Oracle, Outcome, Recordset};

use crate::VBA;

fn column(ty: &str, values: &[&str]) -> Outcome {
    let records = values.iter().enumerate().map(|(row, value)| ([row.to_string()], *value));
    Outcome::Recordset(Recordset::new(ty, ["K"], records))
}

fn eval(text: &str, a: Outcome, b: Outcome) -> Outcome {
    Oracle::new(&VBA).eval_with(text, &[("a", Input::from(a)), ("b", Input::from(b))]).unwrap()
}

#[test]
fn bits_and_conversions_apply_to_each_record() {
    let (bytes, doubles) = (|| column("Byte", &["12", "255"]), || column("Double", &["10.5", "-1"]));
    assert_eq!(eval("a And b", bytes(), doubles()), column("Long", &["8", "255"]));
    assert_eq!(eval("Not a", bytes(), doubles()), column("Byte", &["243", "0"]));
    assert_eq!(eval("CInt(b) Xor 1", bytes(), doubles()), column("Integer", &["11", "-2"]));
}

#[test]
fn the_null_rule_applies_to_a_null_record() {
    let (a, b) = (column("Long", &["Null", "Null", "6"]), column("Long", &["0", "3", "3"]));
    assert_eq!(eval("a And b", a, b), column("Long", &["0", "Null", "2"]));
}

#[test]
fn an_error_in_one_record_is_that_of_the_whole() {
    let (a, b) = (column("Double", &["1", "1e300"]), column("String", &["x", "1"]));
    assert_eq!(eval("Not a", a.clone(), b.clone()), Outcome::error("6"));
    // Nothing says which record is evaluated first.
    assert_eq!(eval("a Or b", a, b).to_string(), "any of: error 13; error 6");
}

#[test]
fn an_empty_column_has_the_type_that_any_record_would() {
    assert_eq!(eval("a Or b", column("Byte", &[]), column("Integer", &[])), column("Integer", &[]));
}
