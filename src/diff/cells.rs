//! The cells whose answers differ. A cell goes by its table and its operands, wherever its rows stand.

use std::slice;

use foldhash::HashMap;
use itertools::Itertools;
use serde::Serialize;

use super::folded;
use crate::{
    source::names,
    spec::{Answer, CellId, Spec, TableId},
};

/// A cell that differs. One that a side lacks has no answer there.
#[derive(Serialize)]
pub(crate) struct CellChange {
    pub table: String,
    pub operands: Vec<String>,
    pub old: Option<String>,
    pub new: Option<String>,
    /// The row or the amendment that is responsible.
    pub row: String,
    #[serde(skip)]
    pub ids: [Option<CellId>; 2],
}

/// One version of a table.
struct Version<'s> {
    spec: &'s Spec,
    id: TableId,
    axes: Vec<Vec<String>>,
    results: Vec<String>,
}

impl<'s> Version<'s> {
    fn all(spec: Option<&'s Spec>) -> Vec<(String, Self)> {
        let each = spec.into_iter().flat_map(|spec| {
            let versions = spec.tables.iter().zip(0..).map(move |(table, at)| Self {
                spec,
                id: TableId(at),
                axes: table.axes.iter().map(|axis| folded(&axis.labels)).collect(),
                results: match table.written_open() {
                    // The letter case in a formula may matter.
                    Some(_) => table.results.iter().map(ToString::to_string).collect(),
                    None => folded(&table.results),
                },
            });
            folded(spec.tables.iter().map(|table| &table.name)).into_iter().zip(versions)
        });
        each.collect()
    }

    fn cells(&self) -> impl Iterator<Item = (Vec<&str>, (&Self, CellId))> {
        let table = &self.spec[self.id];
        table.live_cells().map(move |(index, _)| {
            let operands = table.positions(index).into_iter().zip(&self.axes).map(|(at, axis)| axis[at].as_str());
            (operands.collect(), (self, CellId { table: self.id, index: index as u32 }))
        })
    }

    /// The answers in a form that depends neither on letter case nor on the order of types and values.
    fn meaning(&self, cell: CellId) -> Vec<String> {
        let one = |answer: &Answer| match answer {
            Answer::Label(label) => self.results[usize::from(*label)].clone(),
            other => self.spec[self.id].spell(slice::from_ref(other), &self.spec.types).to_lowercase(),
        };
        self.spec[cell].answers.iter().map(one).sorted().collect()
    }
}

pub(super) fn compare(old: Option<&Spec>, new: Option<&Spec>) -> Vec<CellChange> {
    let (old_tables, new_tables) = (Version::all(old), Version::all(new));
    let mut changes = Vec::new();
    for name in new_tables.iter().chain(&old_tables).map(|(name, _)| name).unique() {
        let [before, after] = [&old_tables, &new_tables].map(|tables| tables.iter().find(|(own, _)| own == name));
        let mut before: HashMap<_, _> = before.into_iter().flat_map(|(_, table)| table.cells()).collect();
        for (operands, (table, cell)) in after.into_iter().flat_map(|(_, table)| table.cells()) {
            let earlier = before.remove(&operands);
            if earlier.is_none_or(|(earlier, its_cell)| earlier.meaning(its_cell) != table.meaning(cell)) {
                changes.extend(change([old, new], [earlier.map(|(_, cell)| cell), Some(cell)]));
            }
        }
        let gone = before.into_values().map(|(_, cell)| cell).sorted();
        changes.extend(gone.filter_map(|cell| change([old, new], [Some(cell), None])));
    }
    changes
}

fn change(specs: [Option<&Spec>; 2], ids: [Option<CellId>; 2]) -> Option<CellChange> {
    let [old, new] = [0, 1].map(|side| specs[side].zip(ids[side]));
    let (spec, cell) = new.or(old)?;
    let table = &spec[cell.table];
    let operands = table.labels(cell.index as usize);
    let spelled = |(spec, cell): (&Spec, CellId)| match &spec[cell].answers[..] {
        [] => "a gap".to_owned(),
        answers => spec[cell.table].spell(answers, &spec.types),
    };
    let amended = |side: Option<(&Spec, CellId)>| {
        let (spec, cell) = side?;
        spec.rows_of(cell).find(|row| row.amendment.is_some()).map(|row| row.name.clone())
    };
    let printed = |side: Option<(&Spec, CellId)>| {
        let (spec, cell) = side.filter(|&(spec, cell)| !spec[cell].rows.is_empty())?;
        Some(format!("{} {}", table.name, spec.rows_of(cell).map(|row| &row.name).dedup().join(" and ")))
    };
    let removed = |side: usize| remover(specs[side].filter(|_| ids[side].is_none())?, &operands);
    let without = |name: String| format!("without {name}");
    let row = (removed(1).or_else(|| amended(new)))
        .or_else(|| removed(0).or_else(|| amended(old)).map(without))
        .or_else(|| printed(new))
        .or_else(|| printed(old).map(without))
        .unwrap_or_else(|| table.name.to_string());
    Some(CellChange { table: table.name.to_string(), operands, old: old.map(spelled), new: new.map(spelled), row, ids })
}

/// The amendment of this profile that removes one of the types.
fn remover(spec: &Spec, types: &[String]) -> Option<String> {
    let written = spec.written.overlays.iter().flat_map(|(_, amendments)| amendments);
    let removing = written.filter(|each| each.remove_types.iter().any(|name| names::find(name, types).is_some()));
    let applied = removing.filter_map(|each| spec.amendments.iter().find(|applied| applied.id == each.id.text));
    applied.map(|amendment| format!("{} {}", amendment.kind, amendment.id)).next()
}
