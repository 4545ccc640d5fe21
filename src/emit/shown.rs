//! Cases as templates see them: what `Serialize` gives, in Tera's values.
//!
//! Most parts of a case are parts of many others. Each is converted once and then shared, which also lets a plan know
//! it again by its address.

use foldhash::HashMap;
use serde::Serialize;
use tera::{Map, Value, value::Key};

use crate::{
    Case, Error, Question, Result,
    expr::{Expr, View},
};

/// Past this much JSON, the parts that have been converted are forgotten, so that memory stays flat.
const REMEMBERED_BYTES: usize = 1 << 20;

/// Room for the fields of most cases.
const FIELDS: usize = 7;

pub(crate) struct Shown {
    /// Whether `tree` and `cites` are left out.
    is_brief: bool,
    by_json: HashMap<Box<[u8]>, Value>,
    bytes: usize,
    scratch: Vec<u8>,
}

fn failure(cause: impl ToString) -> Error {
    Error::input(format!("a case cannot be given to a template: {}", cause.to_string()))
}

impl Shown {
    pub fn new(is_brief: bool) -> Self {
        Self { is_brief, by_json: HashMap::default(), bytes: 0, scratch: Vec::new() }
    }

    pub fn question(&mut self, question: &Question) -> Result<Value> {
        Ok(self.fields(question)?.into())
    }

    /// With `question` in place of its own, which may be in another language.
    pub(super) fn case(&mut self, case: &Case, question: &Question) -> Result<Value> {
        let mut fields = self.fields(question)?;
        fields.insert(Key::Str("level"), case.level.name().into());
        self.add(&mut fields, "expect", Some(&case.expect))?;
        self.add(&mut fields, "refusal", case.refusal.as_ref())?;
        self.add(&mut fields, "errors", case.errors.as_ref())?;
        self.add(&mut fields, "cites", Some(&case.cites).filter(|_| !self.is_brief))?;
        Ok(fields.into())
    }

    fn fields(&mut self, question: &Question) -> Result<Map> {
        let mut fields = Map::with_capacity(FIELDS);
        fields.insert(Key::Str("id"), question.id.as_str().into());
        fields.insert(Key::Str("text"), question.text.as_str().into());
        if !self.is_brief {
            fields.insert(Key::Str("tree"), self.tree(&question.tree)?);
        }
        if !question.inputs.is_empty() {
            fields.insert(Key::Str("inputs"), self.inputs(question)?);
        }
        self.add(&mut fields, "tags", Some(&question.tags).filter(|tags| !tags.is_empty()))?;
        if let Some(placement) = &question.placement {
            fields.insert(Key::Str("position"), placement.position.as_str().into());
            fields.insert(Key::Str("data"), placement.data.as_str().into());
            fields.insert(Key::Str("storage"), placement.storage.as_str().into());
            self.add(&mut fields, "tables", Some(&placement.tables))?;
            fields.insert(Key::Str("query"), Value::try_from_serializable(&placement.query).map_err(failure)?);
        }
        self.add(&mut fields, "filter", question.filter.as_ref())?;
        Ok(fields)
    }

    fn tree(&mut self, tree: &Expr) -> Result<Value> {
        let View::Apply(operator, args) = tree.view() else { return self.part(tree) };
        let mut operands = Vec::with_capacity(args.len());
        for arg in args {
            operands.push(self.with_json(arg, arg.json().map_err(failure)?)?);
        }
        Ok(Map::from([(Key::Str("op"), operator.into()), (Key::Str("args"), operands.into())]).into())
    }

    fn inputs(&mut self, question: &Question) -> Result<Value> {
        let mut inputs = Map::with_capacity(question.inputs.iter().count());
        for ((name, input), (_, json)) in question.inputs.iter().zip(question.inputs.json()) {
            inputs.insert(Key::String(name.into()), self.with_json(input, json.as_bytes())?);
        }
        Ok(inputs.into())
    }

    fn add(&mut self, fields: &mut Map, name: &'static str, part: Option<&impl Serialize>) -> Result<()> {
        if let Some(part) = part {
            fields.insert(Key::Str(name), self.part(part)?);
        }
        Ok(())
    }

    fn part(&mut self, part: &impl Serialize) -> Result<Value> {
        let mut json = std::mem::take(&mut self.scratch);
        json.clear();
        serde_json::to_writer(&mut json, part).map_err(failure)?;
        let value = self.with_json(part, &json);
        self.scratch = json;
        value
    }

    fn with_json(&mut self, part: &impl Serialize, json: &[u8]) -> Result<Value> {
        if let Some(known) = self.by_json.get(json) {
            return Ok(known.clone());
        }
        if self.bytes > REMEMBERED_BYTES {
            self.by_json.clear();
            self.bytes = 0;
        }
        let value = Value::try_from_serializable(part).map_err(failure)?;
        self.bytes += json.len();
        self.by_json.insert(json.into(), value.clone());
        Ok(value)
    }
}
