//! The mechanism "join recordsets": the keys of a result, and which records it has.

use std::{
    collections::{BTreeSet, HashMap},
    sync::Arc,
};

use itertools::Itertools;
use smallvec::SmallVec;
use smol_str::SmolStr;

use super::eval::{Evaluator, Stop, stop};
use crate::{
    expr::Operand,
    spec::{Absence, Answer, RecordRules, Rule, Sharing, TableId},
    value::{Column, Datum, Index, TypeId},
};

type Keys<'a> = &'a [SmolStr];
/// Each record's value; `None` for one that is dropped.
type Labels = SmallVec<[Option<u16>; 32]>;

fn column<'a>(operand: &&'a Operand) -> Option<&'a Column> {
    if let Operand::Records(column) = operand { Some(column) } else { None }
}

fn within(inner: Keys<'_>, outer: Keys<'_>) -> bool {
    inner.iter().all(|key| outer.contains(key))
}

fn alike(a: Keys<'_>, b: Keys<'_>) -> bool {
    a.len() == b.len() && within(a, b)
}

/// The keys of a result, given those of the operands that are recordsets.
fn result_keys<'a>(shapes: TableId, rule: Rule, keys: &[Keys<'a>]) -> Result<Keys<'a>, Stop> {
    let Some((&first, rest)) = keys.split_first() else {
        return if rule == Rule::Scalar { Ok(&[]) } else { Err(Stop::Unspecified) };
    };
    let larger = |a: Keys<'a>, b: Keys<'a>| if within(b, a) { Some(a) } else { within(a, b).then_some(b) };
    let all_alike = |keys: &[Keys<'_>]| keys.iter().all(|other| alike(keys[0], other));
    let inside_first = || rest.iter().all(|other| within(other, first));
    let result = match rule {
        Rule::ItsKeys | Rule::SameKeys => all_alike(keys).then_some(first),
        Rule::NestedKeys => keys.iter().copied().find(|outer| keys.iter().all(|inner| within(inner, outer))),
        Rule::KeysOfFirst => inside_first().then_some(first),
        Rule::KeysOfFirstRestAlike => (inside_first() && all_alike(rest)).then_some(first),
        Rule::SameKeysOnceJoined => {
            let joined = rest.iter().map(|other| larger(first, other)).collect::<Option<SmallVec<[_; 2]>>>();
            joined.filter(|joined| all_alike(joined)).map(|joined| joined.first().copied().unwrap_or(first))
        }
        _ => return Err(Stop::Unspecified),
    };
    result.ok_or(Stop::Invalid(shapes))
}

/// The one phrase of a cell. Several would make a set of recordsets, which no suite could use.
fn rule(table: TableId, answers: &[Answer]) -> Result<Rule, Stop> {
    match answers {
        [Answer::Rule(rule)] if !matches!(rule, Rule::Invalid | Rule::Unspecified) => Ok(*rule),
        [answer] => Err(stop(table, answer)),
        _ => Err(Stop::Unspecified),
    }
}

impl Evaluator<'_> {
    pub(super) fn shape<'a>(&mut self, rules: RecordRules, operands: &[&'a Operand]) -> Result<Keys<'a>, Stop> {
        let answers = self.look(rules.shapes, operands.iter().map(|operand| column(operand).is_some().into()));
        let keys: SmallVec<[_; 3]> = operands.iter().filter_map(column).map(|column| &column.index.keys[..]).collect();
        result_keys(rules.shapes, rule(rules.shapes, answers)?, &keys)
    }

    /// Applies a truth table to each record. Without `rules`, the operands must be columns of one table.
    pub(super) fn over_records(
        &mut self,
        table: TableId,
        ty: TypeId,
        rules: Option<RecordRules>,
        operands: &[&Operand],
    ) -> Result<Column, Stop> {
        let columns: SmallVec<[&Column; 3]> = operands.iter().filter_map(column).collect();
        let first = columns.first().ok_or(Stop::Unspecified)?;
        let aligned =
            columns.iter().all(|column| Arc::ptr_eq(&column.index, &first.index) || column.index == first.index);
        let keys = match rules {
            Some(rules) => self.shape(rules, operands)?,
            None if aligned => &first.index.keys,
            None => return Err(Stop::Unspecified),
        };
        if let Some(codes) = rules.and_then(|rules| rules.codes) {
            columns.iter().array_combinations().try_for_each(|[a, b]| self.compare_codes(codes, a, b))?;
        }
        let (index, labels) = if aligned {
            (first.index.clone(), self.row_by_row(table, operands, first.labels.len())?)
        } else {
            self.joined(table, rules.and_then(|rules| rules.records), operands, keys)?
        };
        let thinned = labels.contains(&None);
        let kept = || index.rows.iter().zip(&labels).filter(|(_, label)| label.is_some()).map(|(row, _)| row.clone());
        Ok(Column {
            ty,
            index: if thinned {
                Arc::new(Index { keys: index.keys.clone(), rows: kept().collect() })
            } else {
                index.clone()
            },
            labels: labels.iter().flatten().copied().collect(),
            thinned: thinned || columns.iter().any(|column| column.thinned),
        })
    }

    /// One record's value, or `None` if it is dropped.
    fn record(&mut self, table: TableId, labels: impl IntoIterator<Item = usize>) -> Result<Option<u16>, Stop> {
        match self.look(table, labels) {
            [Answer::Label(label)] => Ok(Some(*label)),
            answers => rule(table, answers).map(|_dropped| None),
        }
    }

    fn row_by_row(&mut self, table: TableId, operands: &[&Operand], rows: usize) -> Result<Labels, Stop> {
        let mut labels = SmallVec::with_capacity(rows);
        for row in 0..rows {
            labels.push(self.record(table, operands.iter().map(|operand| label_at(operand, row)))?);
        }
        Ok(labels)
    }

    /// A record for each combination of codes in any operand that has all of the result's keys.
    fn joined(
        &mut self,
        table: TableId,
        records: Option<TableId>,
        operands: &[&Operand],
        keys: Keys<'_>,
    ) -> Result<(Arc<Index>, Labels), Stop> {
        let project = |codes: &[SmolStr], from: Keys<'_>, to: Keys<'_>| -> Arc<[SmolStr]> {
            to.iter().filter_map(|key| Some(codes[from.iter().position(|own| own == key)?].clone())).collect()
        };
        let indexes = operands.iter().filter_map(column).map(|column| &column.index);
        let whole = indexes.filter(|index| alike(&index.keys, keys));
        let rows = whole
            .flat_map(|index| index.rows.iter().map(|codes| project(codes, &index.keys, keys)))
            .unique()
            .collect_vec();
        let finders = operands.iter().map(|operand| {
            column(operand)
                .map(|column| (&column.index.keys, column.index.rows.iter().zip(0..).collect::<HashMap<_, usize>>()))
        });
        let finders = finders.collect_vec();
        let mut labels = SmallVec::new();
        for codes in &rows {
            let found = operands.iter().zip(&finders).map(|(operand, finder)| match finder {
                Some((own, rows)) => rows.get(&project(codes, keys, own)).map(|&row| label_at(operand, row)),
                None => Some(label_at(operand, 0)),
            });
            let found: SmallVec<[Option<usize>; 3]> = found.collect();
            labels.push(match found.iter().copied().collect::<Option<SmallVec<[usize; 3]>>>() {
                Some(partners) => self.record(table, partners)?,
                None => self.unmatched(table, records.ok_or(Stop::Unspecified)?, &found)?,
            });
        }
        Ok((Arc::new(Index { keys: keys.to_vec(), rows }), labels))
    }

    /// A record that some operand lacks. That operand is needed if the result depends on it.
    fn unmatched(&mut self, id: TableId, records: TableId, found: &[Option<usize>]) -> Result<Option<u16>, Stop> {
        let (spec, table) = (self.spec, &self.spec[id]);
        let choices = found
            .iter()
            .zip(&table.axes)
            .map(|(label, axis)| label.map_or(0..axis.labels.len(), |label| label..label + 1));
        let needed =
            !choices.multi_cartesian_product().map(|labels| &table.cells[table.index(labels)].answers).all_equal();
        let absence = match (found[0], needed) {
            (None, _) => Absence::First,
            (_, true) => Absence::Needed,
            (_, false) => Absence::Unneeded,
        };
        match rule(records, self.look(records, [absence as usize]))? {
            Rule::Dropped => Ok(None),
            Rule::Kept if !needed => self.record(id, found.iter().map(|label| label.unwrap_or(0))),
            Rule::AsMissing => {
                let filled = found
                    .iter()
                    .zip(&table.axes)
                    .map(|(label, axis)| label.or(spec[axis.types[0]].missing.map(usize::from)));
                self.record(id, filled.collect::<Option<SmallVec<[_; 3]>>>().ok_or(Stop::Unspecified)?)
            }
            _ => Err(Stop::Unspecified),
        }
    }

    fn compare_codes(&mut self, table: TableId, a: &Column, b: &Column) -> Result<(), Stop> {
        for key in &self.spec.written.standard_keys {
            let codes = |column: &Column| {
                let at = column.index.keys.iter().position(|own| *own == key.text)?;
                Some(column.index.rows.iter().map(|codes| codes[at].clone()).collect::<BTreeSet<_>>())
            };
            let Some((of_a, of_b)) = codes(a).and_then(|of_a| Some((of_a, codes(b)?))) else { continue };
            let sharing = match (of_a == of_b, of_a.is_disjoint(&of_b)) {
                (true, _) => Sharing::All,
                (false, false) => Sharing::Some,
                (false, true) => Sharing::None,
            };
            // A codes table speaks of what was selected, which is no longer known once records have been dropped.
            let thinned = a.thinned || b.thinned;
            rule(table, self.look(table, [sharing as usize]))
                .map_err(|stop| if thinned { Stop::Unspecified } else { stop })?;
        }
        Ok(())
    }
}

fn label_at(operand: &Operand, row: usize) -> usize {
    match operand {
        Operand::Records(column) => column.labels[row].into(),
        Operand::Scalar(value) => match value.datum {
            Datum::Label(label) => label.into(),
            _ => 0,
        },
    }
}
