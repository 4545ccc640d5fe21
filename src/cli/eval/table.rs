//! What `spectab eval` prints for an expression with free variables.

use std::iter::zip;

use itertools::Itertools;
use serde_json::{Map, Value, json};

use crate::{
    Input, Oracle, Outcome, Result, Spec,
    expr::OpenExpr,
    suite::{Assignment, tabulate},
};

/// The word for a record that a filter leaves out, as in the tables.
const DROPPED: &str = "dropped";

pub(super) struct Table<'a> {
    oracle: Oracle<'a>,
    names: Vec<String>,
    rows: Vec<Assignment>,
}

impl<'a> Table<'a> {
    pub fn of(spec: &'a Spec, open: &OpenExpr) -> Result<Self> {
        let names = open.free.iter().map(ToString::to_string).collect();
        Ok(Self { oracle: Oracle::new(spec), names, rows: tabulate(spec, open)? })
    }

    pub fn text(&self, explain: bool) -> String {
        let of_column = |at: usize| self.rows.iter().map(move |row| row.inputs[at].holds.type_name());
        let is_mixed = (0..self.names.len()).map(|at| !of_column(at).all_equal()).collect_vec();
        let cells_of =
            |row: &Assignment| zip(&row.inputs, &is_mixed).map(|(it, &mixed)| shown(it, mixed)).collect_vec();
        let cells = self.rows.iter().map(cells_of).collect_vec();
        let width = |at: usize| cells.iter().chain([&self.names]).map(|line| line[at].chars().count()).max();
        let widths = (0..self.names.len()).filter_map(width).collect_vec();
        let padded = |line: &[String]| zip(line, &widths).map(|(cell, &width)| format!("{cell:width$}")).join("  ");
        let mut lines = vec![format!("{}  |  outcome", padded(&self.names))];
        for (row, cells) in zip(&self.rows, &cells) {
            let outcome = row.outcome.as_ref().map_or_else(|| DROPPED.to_owned(), Outcome::to_string);
            lines.push(format!("{}  |  {outcome}", padded(cells)));
            if explain {
                let explanation = self.oracle.explain_tree(&row.tree).to_string();
                lines.extend(explanation.lines().skip(1).map(str::to_owned));
            }
        }
        lines.join("\n")
    }

    pub fn json(&self, explain: bool) -> Value {
        let rows = self.rows.iter().map(|row| self.row_json(row, explain)).collect_vec();
        json!({"kind": "table", "variables": self.names, "rows": rows})
    }

    fn row_json(&self, row: &Assignment, explain: bool) -> Value {
        let inputs: Map<_, _> = zip(&self.names, &row.inputs).map(|(name, it)| (name.clone(), json!(it))).collect();
        let outcome = row.outcome.as_ref().map_or_else(|| json!({"kind": DROPPED}), |outcome| json!(outcome));
        let mut json = json!({"inputs": inputs, "outcome": outcome});
        if explain {
            json["steps"] = json!(self.oracle.explain_tree(&row.tree).steps);
        }
        json
    }
}

/// A value with no text is any value of its type. Among `mixed` types, a value alone would not say which it has.
fn shown(input: &Input, mixed: bool) -> String {
    match (&input.holds, &input.init) {
        (Outcome::Value(scalar), _) if scalar.value.is_empty() => scalar.type_name.to_string(),
        (Outcome::Value(scalar), _) if mixed || scalar.declared.is_some() => {
            Outcome::value(scalar.type_name.clone(), scalar.value.clone()).to_string()
        }
        (Outcome::Value(scalar), Some(_)) => scalar.value.to_string(),
        (holds, _) => holds.to_string(),
    }
}
