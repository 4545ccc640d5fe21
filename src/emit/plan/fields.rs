//! Reading and making Tera's maps without going through JSON, which would take longer than printing them.

use tera::{Map, Value, value::Key};

pub(super) fn get<'a>(map: &'a Value, name: &str) -> Option<&'a Value> {
    entries(map).find(|(key, _)| key.as_str() == Some(name)).map(|(_, value)| value)
}

/// Empty where there is no such text.
pub(super) fn text<'a>(map: &'a Value, name: &str) -> &'a str {
    get(map, name).and_then(Value::as_str).unwrap_or_default()
}

/// Empty where there is no such list.
pub(super) fn list<'a>(map: &'a Value, name: &str) -> &'a [Value] {
    get(map, name).and_then(Value::as_array).unwrap_or_default()
}

fn entries(map: &Value) -> impl Iterator<Item = (&Key<'static>, &Value)> + Clone {
    map.as_map().into_iter().flatten()
}

/// The variables of a case, with what each holds.
pub(super) fn inputs(case: &Value) -> impl Iterator<Item = (&Key<'static>, &Value)> + Clone {
    get(case, "inputs").into_iter().flat_map(entries)
}

pub(super) fn map<const N: usize>(fields: [(&'static str, Value); N]) -> Value {
    Map::from(fields.map(|(name, value)| (Key::Str(name), value))).into()
}

/// A copy of a map with further fields, which replace any of their names.
pub(super) fn extended(map: &Value, fields: impl IntoIterator<Item = (&'static str, Value)>) -> Value {
    let mut map = map.as_map().cloned().unwrap_or_default();
    map.extend(fields.into_iter().map(|(name, value)| (Key::Str(name), value)));
    map.into()
}

pub(super) fn array<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Value {
    items.into_iter().map(Into::into).collect::<Vec<Value>>().into()
}
