//! The template filters on lists that Tera lacks.

use itertools::Itertools;
use tera::{Kwargs, State, Tera, TeraResult, Value};

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("chunks", |items: Vec<Value>, arguments: Kwargs, _: &State| -> TeraResult<Value> {
        let size = arguments.must_get::<usize>("size")?.max(1);
        Ok(items.chunks(size).map(|chunk| Value::from(chunk.to_vec())).collect_vec().into())
    });
    tera.register_filter("flatten", |lists: Vec<Vec<Value>>, _: Kwargs, _: &State| Value::from(lists.concat()));
    tera.register_filter("distinct", |items: Vec<Value>, _: Kwargs, _: &State| {
        Value::from(items.into_iter().unique_by(|item| serde_json::to_string(item).ok()).collect_vec())
    });
    tera.register_filter("position", |item: Value, arguments: Kwargs, _: &State| -> TeraResult<usize> {
        let among = arguments.must_get::<&[Value]>("among")?;
        among.iter().position(|other| *other == item).ok_or_else(|| tera::Error::message("it is not in `among`"))
    });
}
