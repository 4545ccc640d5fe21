//! A spec of types alone through the public harness: the array API example against the lattice that its page draws.

use std::process::ExitCode;

use spectab::{Engine, Expr, Harness, Inputs, Level, Outcome, Question, Reply, View};

fn main() -> ExitCode {
    Harness::new("array-api", || Lattice).tables("examples").level(Level::Full).run()
}

/// Each type and those just above it. A Python scalar lies below the least array types that take it.
const ABOVE: [(&str, &[&str]); 12] = [
    ("int", &["i1", "u1", "float"]),
    ("float", &["f4", "complex"]),
    ("complex", &["c8"]),
    ("i1", &["i2"]),
    ("i2", &["i4"]),
    ("i4", &["i8"]),
    ("u1", &["u2", "i2"]),
    ("u2", &["u4", "i4"]),
    ("u4", &["u8", "i8"]),
    ("f4", &["f8", "c8"]),
    ("f8", &["c16"]),
    ("c8", &["c16"]),
];

fn at_least(ty: &str) -> Vec<&str> {
    let above = ABOVE.iter().filter(|(own, _)| *own == ty).flat_map(|(_, above)| *above);
    above.flat_map(|above| at_least(above)).chain([ty]).collect()
}

fn join<'a>(a: &'a str, b: &'a str) -> Option<&'a str> {
    let common: Vec<_> = at_least(a).into_iter().filter(|ty| at_least(b).contains(ty)).collect();
    common.iter().copied().find(|least| common.iter().all(|ty| at_least(least).contains(ty)))
}

fn type_of<'a>(expr: &'a Expr, inputs: &'a Inputs) -> Option<&'a str> {
    match expr.view() {
        View::Apply(_, [a, b]) => join(type_of(a, inputs)?, type_of(b, inputs)?),
        View::Variable(name) => match &inputs.get(name)?.holds {
            Outcome::Value(scalar) => Some(&scalar.type_name),
            _ => None,
        },
        _ => None,
    }
}

struct Lattice;

impl Engine for Lattice {
    fn eval(&mut self, question: &Question) -> Reply {
        type_of(&question.tree, &question.inputs).map_or(Outcome::Invalid, Outcome::of_type).into()
    }
}
