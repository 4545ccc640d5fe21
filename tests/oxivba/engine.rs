//! oxivba-core as an engine for the VBA suites.

use std::fmt::Write;

use oxivba_core::{RuntimeErrorKind, Value, execute, parse_module};
use spectab::{Engine, Input, Outcome, Question, Reply};

/// The types that have a function such as `LetByte`, which stands for a Let-coercion.
const LET_TYPES: [&str; 11] =
    ["Boolean", "Byte", "Integer", "Long", "LongLong", "Single", "Double", "Currency", "Date", "String", "Variant"];

const LET_STRING_4: &str =
    "Function LetString4(ByVal x As String) As String\nDim s As String * 4\ns = x\nLetString4 = s\nEnd Function\n";

pub struct Oxivba;

impl Engine for Oxivba {
    fn eval(&mut self, question: &Question) -> Reply {
        let source = match module(question) {
            Ok(source) => source,
            Err(reason) => return Reply::Unsupported(reason.into()),
        };
        let Ok(module) = parse_module(&source) else { return Outcome::Invalid.into() };
        match execute(&module, "Value", Vec::new()) {
            Ok(value) => outcome(value).into(),
            // How the engine meets a statement that it could not parse.
            Err(error) if error.kind == RuntimeErrorKind::Unsupported => Outcome::Invalid.into(),
            Err(_) => match execute(&module, "Raised", Vec::new()) {
                Ok(Value::Integer(number)) => Outcome::error(number.to_string()).into(),
                other => panic!("Err.Number is {other:?}"),
            },
        }
    }
}

/// `Value` evaluates the case, and `Raised` gives the number of its error.
fn module(question: &Question) -> Result<String, &'static str> {
    let mut source = "Function Value()\n".to_owned();
    for (name, Input { holds, init, .. }) in question.inputs.iter() {
        let (Outcome::Value(scalar), Some(init)) = (holds, init) else {
            return Err("A standard module cannot build this operand.");
        };
        let declared = match scalar.declared.as_deref().unwrap_or("Variant") {
            "array" => return Err("The engine does not check declared types before it runs."),
            "String * length" if scalar.value.is_empty() => return Err("A standard module cannot build this operand."),
            "String * length" => format!("String * {}", scalar.value.chars().count()),
            declared => declared.to_owned(),
        };
        writeln!(source, "Dim {name} As {declared}\n{name} = {init}").unwrap();
    }
    let raised = "Function Raised()\nOn Error Resume Next\nValue\nRaised = Err.Number\nEnd Function";
    Ok(format!("{source}Value = {}\nEnd Function\n{raised}\n{}", question.text, let_functions(&question.text)))
}

/// The definitions of those that `text` calls.
fn let_functions(text: &str) -> String {
    let called = LET_TYPES.iter().filter(|name| text.contains(&format!("Let{name}(")));
    let plain = called.map(|it| format!("Function Let{it}(ByVal x As {it}) As {it}\nLet{it} = x\nEnd Function\n"));
    plain.chain(text.contains("LetString4(").then(|| LET_STRING_4.to_owned())).collect()
}

fn outcome(value: Value) -> Outcome {
    match value {
        Value::Empty => Outcome::value("Empty", "Empty"),
        Value::Null => Outcome::value("Null", "Null"),
        Value::Boolean(truth) => Outcome::value("Boolean", if truth { "True" } else { "False" }),
        Value::Byte(number) => Outcome::value("Byte", number.to_string()),
        Value::Int16(number) => Outcome::value("Integer", number.to_string()),
        Value::Integer(number) => Outcome::value("Long", number.to_string()),
        Value::LongLong(number) => Outcome::value("LongLong", number.to_string()),
        Value::Single(number) => Outcome::value("Single", number.to_string()),
        Value::Double(number) => Outcome::value("Double", number.to_string()),
        Value::Date(days) => Outcome::value("Date", days.to_string()),
        Value::Currency(scaled) => Outcome::value("Currency", format!("{scaled}e-4")),
        Value::Error(number) => Outcome::value("Error", number.to_string()),
        Value::String(text) => Outcome::value("String", text),
        Value::Array(_) => Outcome::value("array", ""),
        Value::Record(_) => Outcome::value("UDT", ""),
        Value::Missing | Value::Nothing | Value::Object(_) => Outcome::value("Object", ""),
    }
}
