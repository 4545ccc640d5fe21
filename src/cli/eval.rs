//! `spectab eval`.

use std::{
    cell::LazyCell,
    io::{self, Write},
};

use clap::Args;
use itertools::Itertools;
use serde_json::{Map, Value, json};

use super::{
    Status,
    options::{Format, Tables},
    terminal,
};
use crate::{
    Error, ErrorKind, Input, Oracle, Result, Spec,
    source::{
        diagnostic::{Severity, printable},
        input,
    },
};

/// Ask the oracle, in the spec's own syntax.
#[derive(Args)]
#[command(after_help = "Examples:
  spectab eval vba 'CByte(5) And True' --explain
  spectab eval dpm-xl 'true or true xor true'
  spectab eval vba --format json < expressions.txt")]
pub(super) struct Eval {
    /// The spec.
    spec: String,
    /// The expression [default: one for each line of stdin]
    #[arg(allow_hyphen_values = true)]
    expr: Option<String>,
    /// Show each step with its table row, its section and any erratum.
    #[arg(long)]
    explain: bool,
    /// What the expression's variables hold, as the `inputs` of a case.
    #[arg(long, value_name = "JSON")]
    inputs: Option<String>,
    #[command(flatten)]
    tables: Tables,
    /// The form of the output.
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Format,
}

impl Eval {
    pub fn run(self) -> Result<Status> {
        let spec = self.tables.load(&self.spec)?;
        let oracle = Oracle::new(&spec);
        let bad_inputs = |cause| Error::input(format!("--inputs is not the `inputs` of a case: {cause}"));
        let named: Map<String, Value> =
            serde_json::from_str(self.inputs.as_deref().unwrap_or("{}")).map_err(bad_inputs)?;
        let inputs = named
            .iter()
            .map(|(name, input)| Ok((name.as_str(), serde_json::from_value(input.clone()).map_err(bad_inputs)?)));
        let inputs = inputs.collect::<Result<Vec<_>>>()?;
        let lines: Box<dyn Iterator<Item = io::Result<String>>> = match &self.expr {
            Some(text) => Box::new([Ok(text.clone())].into_iter()),
            None => Box::new(input::decoded(io::stdin().lock())?),
        };
        let (mut status, heirs) = (Status::Well, LazyCell::new(|| self.heirs(&spec)));
        for (at, line) in lines.enumerate() {
            let line = line?;
            let answer = match self.answer(oracle, &line, &inputs) {
                Err(error) if error.kind() == ErrorKind::Syntax => {
                    status = Status::Failed;
                    let mut diagnostic = error.diagnostics()[0].clone();
                    if let Some(heir) = heirs.iter().find(|heir| Oracle::new(heir).eval_with(&line, &inputs).is_ok()) {
                        diagnostic =
                            diagnostic.help(format!("`{}` extends `{}`, and reads this", heir.name, spec.name));
                    }
                    diagnostic.notes.extend(self.expr.is_none().then(|| format!("on line {} of the input", at + 1)));
                    terminal::diagnose(&diagnostic, Severity::Error);
                    let column = diagnostic.labels.first().map(|(place, _)| place.column());
                    match self.format {
                        Format::Json => json!({"kind": "syntax-error", "message": error.message(), "line": at + 1, "column": column}).to_string(),
                        Format::Text if self.expr.is_some() => break,
                        Format::Text => printable(&format!("syntax error: {}", error.message())),
                    }
                }
                other => other?,
            };
            writeln!(io::stdout(), "{answer}")?;
        }
        Ok(status)
    }

    /// The specs that extend this one and load, the nearest first.
    fn heirs(&self, spec: &Spec) -> Vec<Spec> {
        let Ok(catalog) = self.tables.catalog() else { return Vec::new() };
        let others = catalog.names().filter(|name| *name != spec.name).filter_map(|name| catalog.load(name, None).ok());
        others.filter(|other| other.extends(&spec.name)).sorted_by_key(|heir| heir.lineage.len()).collect()
    }

    fn answer(&self, oracle: Oracle<'_>, text: &str, inputs: &[(&str, Input)]) -> Result<String> {
        Ok(match (self.format, self.explain) {
            (Format::Text, true) => printable(&oracle.explain(text, inputs)?.to_string()),
            (Format::Text, false) => printable(&oracle.eval_with(text, inputs)?.to_string()),
            (Format::Json, true) => json!(oracle.explain(text, inputs)?).to_string(),
            (Format::Json, false) => json!(oracle.eval_with(text, inputs)?).to_string(),
        })
    }
}
