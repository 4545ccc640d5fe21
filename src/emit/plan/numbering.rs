//! The distinct inputs and outcomes of some cases, so that a file writes each once and refers to it by its place.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use tera::{ArgFromValue, Map, TeraResult, Value};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Arguments {
    /// The fields of a case that count as part of its outcome.
    #[serde(default)]
    with_outcome: Vec<String>,
}

#[derive(Serialize)]
pub(super) struct Numbered {
    inputs: Vec<Value>,
    outcomes: Vec<Value>,
    cases: Vec<Case>,
}

#[derive(Serialize)]
struct Case {
    #[serde(flatten, serialize_with = "super::entries")]
    fields: Map,
    /// By variable, a place in `inputs`.
    input_at: Value,
    outcome_at: usize,
}

/// Items without repeats, in the order in which they first came.
#[derive(Default)]
struct Distinct {
    items: Vec<Value>,
    places: HashMap<String, usize>,
}

impl Distinct {
    fn place(&mut self, item: &Value) -> TeraResult<usize> {
        let json = serde_json::to_string(item).map_err(tera::Error::message)?;
        Ok(*self.places.entry(json).or_insert_with(|| {
            self.items.push(item.clone());
            self.items.len() - 1
        }))
    }
}

pub(super) fn plan(cases: &[Value], arguments: Arguments) -> TeraResult<Numbered> {
    let (mut inputs, mut outcomes, mut numbered) = (Distinct::default(), Distinct::default(), Vec::new());
    for case in cases {
        let mut input_at = Map::new();
        for (name, input) in map_at(case, "inputs") {
            input_at.insert(name, inputs.place(&input)?.into());
        }
        let outcome_at = outcomes.place(&outcome(case, &arguments.with_outcome))?;
        numbered.push(Case { fields: Map::from_value(case)?, input_at: input_at.into(), outcome_at });
    }
    Ok(Numbered { inputs: inputs.items, outcomes: outcomes.items, cases: numbered })
}

/// Those of the `further` fields that the case has, and then what it expects.
fn outcome(case: &Value, further: &[String]) -> Value {
    let further = further.iter().filter_map(|name| Some((name.clone().into(), case.get_from_path(name)?.clone())));
    further.chain(map_at(case, "expect")).collect::<Map>().into()
}

fn map_at(case: &Value, field: &str) -> Map {
    case.get_from_path(field).and_then(Value::as_map).cloned().unwrap_or_default()
}
