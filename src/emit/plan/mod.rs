//! The template filters that decide what goes where in a file, so that a template only prints.
//!
//! What is true of one language or engine comes from the template, as arguments. Cases and outcomes stay untyped, so
//! a field or a kind that a plan does not know reaches the template as it is. docs/standalone.md describes the results.

mod groups;
mod numbering;
mod procedures;
mod queries;
mod rules;

use serde::{Serialize, Serializer, de::DeserializeOwned};
use tera::{Kwargs, State, Tera, TeraResult, Value};

use super::filters::read;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("by_operands", |cases: &[Value], arguments: Kwargs, _: &State| {
        let terms = arguments.get::<Value>("terms")?.map_or(Ok(Vec::new()), |terms| read(&terms))?;
        let size = arguments.get::<usize>("size")?.unwrap_or(usize::MAX);
        Value::try_from_serializable(&groups::by_operands(cases, terms, size)?)
    });
    register_plan(tera, "in_procedures", procedures::plan);
    register_plan(tera, "as_queries", queries::plan);
    register_plan(tera, "numbered", numbering::plan);
}

/// A filter on cases whose keyword arguments are the fields of `A`.
fn register_plan<A, P>(tera: &mut Tera, name: &'static str, plan: fn(&[Value], A) -> TeraResult<P>)
where
    A: DeserializeOwned + 'static,
    P: Serialize + 'static,
{
    tera.register_filter(name, move |cases: &[Value], arguments: Kwargs, _: &State| {
        let arguments: tera::Map = arguments.iter().map(|(name, value)| (name.clone(), value.clone())).collect();
        Value::try_from_serializable(&plan(cases, read(&arguments.into())?)?)
    });
}

/// Tera's values are `Serialize`, but its maps are not.
fn entries<S: Serializer>(map: &tera::Map, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(map)
}
