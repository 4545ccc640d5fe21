//! The distinct inputs and outcomes of some cases, so that a file writes each once and refers to it by its place.

use foldhash::HashMap;
use serde::Deserialize;
use tera::{Map, TeraResult, Value};

use super::{distinct::Distinct, fields};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Arguments {
    /// The fields of a case that count as part of its outcome.
    #[serde(default)]
    with_outcome: Vec<String>,
}

/// What the cases expect, each with those of the `further` fields that its case has.
struct Outcomes<'a> {
    further: Vec<String>,
    parts: Distinct<'a>,
    /// By the places of its parts, the place of an outcome in `whole`.
    places: HashMap<Vec<Option<usize>>, usize>,
    whole: Vec<Value>,
}

pub(super) fn plan(cases: &[Value], arguments: Arguments) -> TeraResult<Value> {
    let (mut inputs, mut numbered, parts) = (Distinct::default(), Vec::new(), Distinct::default());
    let mut outcomes = Outcomes { further: arguments.with_outcome, parts, places: HashMap::default(), whole: vec![] };
    for case in cases {
        let mut input_at = Map::new();
        for (name, input) in fields::inputs(case) {
            input_at.insert(name.clone(), inputs.place(input)?.into());
        }
        let outcome_at = outcomes.place(case)?;
        numbered.push(fields::extended(case, [("input_at", input_at.into()), ("outcome_at", outcome_at.into())]));
    }
    let inputs = fields::array(inputs.items.into_iter().cloned());
    Ok(fields::map([("inputs", inputs), ("outcomes", outcomes.whole.into()), ("cases", numbered.into())]))
}

impl<'a> Outcomes<'a> {
    fn place(&mut self, case: &'a Value) -> TeraResult<usize> {
        let mut key = Vec::new();
        for name in self.further.iter().map(String::as_str).chain(["expect"]) {
            key.push(fields::get(case, name).map(|part| self.parts.place(part)).transpose()?);
        }
        let place = *self.places.entry(key).or_insert(self.whole.len());
        if place == self.whole.len() {
            self.whole.push(self.outcome(case));
        }
        Ok(place)
    }

    fn outcome(&self, case: &Value) -> Value {
        let further = self.further.iter().filter_map(|it| Some((it.clone().into(), fields::get(case, it)?.clone())));
        let expected = fields::get(case, "expect").and_then(Value::as_map).cloned().unwrap_or_default();
        further.chain(expected).collect::<Map>().into()
    }
}
