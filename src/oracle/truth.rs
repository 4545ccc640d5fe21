//! The mechanism "look a value up".

use itertools::Itertools;
use smallvec::SmallVec;
use smol_str::SmolStr;

use super::eval::{Evaluator, Options, Stop, only, stop};
use crate::{
    Error, Result,
    expr::Operand,
    source::names,
    spec::{Answer, Meaning, RecordRules, Spec, TableId},
    value::{Datum, TypeId, Value},
};

impl Evaluator<'_> {
    pub(super) fn truth(&mut self, id: TableId, rules: Option<RecordRules>, operands: &[&Operand]) -> Options {
        let table = &self.spec[id];
        let type_of = |operand: &&Operand| match operand {
            Operand::Scalar(value) => value.ty,
            Operand::Records(column) => column.ty,
        };
        let typed = operands.iter().map(type_of).eq(table.axes.iter().map(|axis| axis.types[0]));
        let (true, Some(ty)) = (typed, table.result_type) else { return only(Err(Stop::Unspecified)) };
        let labels = operands.iter().map(|operand| match operand {
            Operand::Scalar(Value { datum: Datum::Label(label), .. }) => Some(usize::from(*label)),
            _ => None,
        });
        let Some(labels) = labels.collect::<Option<SmallVec<[usize; 3]>>>() else {
            return only(self.over_records(id, ty, rules, operands).map(Operand::Records));
        };
        if let Some(Err(stop)) = rules.map(|rules| self.shape(rules, operands)) {
            return only(Err(stop));
        }
        self.answers(id, ty, labels)
    }

    fn answers(&mut self, id: TableId, ty: TypeId, labels: impl IntoIterator<Item = usize>) -> Options {
        let value = |answer: &Answer| match answer {
            Answer::Label(label) => Ok(Operand::Scalar(Value::label(ty, *label))),
            other => Err(stop(id, other)),
        };
        self.look(id, labels).iter().map(value).collect()
    }

    /// The results that do not depend on the operands that fail. No table says whether those are evaluated at all.
    pub(super) fn short_circuits(&mut self, id: TableId, operands: &[&[Result<Operand, Stop>]]) -> Options {
        let table = &self.spec[id];
        let fails = operands.iter().copied().flatten().any(|option| matches!(option, Err(Stop::Error(_))));
        let (true, Some(ty)) = (fails, table.result_type) else { return Options::new() };
        let choices = operands.iter().zip(&table.axes).map(|(options, axis)| {
            let labels = options.iter().filter_map(|option| match option {
                Ok(Operand::Scalar(Value { ty, datum: Datum::Label(label) })) if *ty == axis.types[0] => {
                    Some(usize::from(*label)..usize::from(*label) + 1)
                }
                Err(Stop::Error(_)) => Some(0..axis.labels.len()),
                _ => None,
            });
            labels.unique().collect_vec()
        });
        let settled = choices.multi_cartesian_product().filter(|labels| {
            let cells = labels.iter().cloned().multi_cartesian_product();
            cells.map(|cell| &table.cells[table.index(cell)].answers).all_equal()
        });
        settled.flat_map(|labels| self.answers(id, ty, labels.iter().map(|labels| labels.start))).collect()
    }
}

/// One operator's truth table, for callers who need millions of answers. Values are positions in their type's list.
///
/// ```
/// let spec = spectab::Catalog::built_in().load("dpm-xl", None)?;
/// let and = spectab::Oracle::new(&spec).truth_table("and")?;
/// assert_eq!(and.results(), ["false", "null", "true"]);
/// assert_eq!(and.get([1, 2]), Some(1));
/// # Ok::<(), spectab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TruthTable {
    operands: Vec<Vec<SmolStr>>,
    results: Vec<SmolStr>,
    /// The number of values of each operand, then zeros.
    sizes: [usize; crate::source::limits::OPERANDS + 1],
    cells: Vec<u16>,
}

const NO_VALUE: u16 = u16::MAX;

impl TruthTable {
    pub(super) fn new(spec: &Spec, operator: &str) -> Result<Self> {
        let at = names::require("operator", operator, spec.operators.iter().map(|operator| &operator.name))?;
        let Meaning::Truth(table) = spec.operators[at].meaning else {
            return Err(Error::input(format!("`{operator}` is not defined by a truth table")));
        };
        let table = &spec[table];
        let cells =
            table.cells.iter().map(|cell| if let [Answer::Label(label)] = cell.answers[..] { label } else { NO_VALUE });
        Ok(Self {
            operands: table.axes.iter().map(|axis| axis.labels.clone()).collect(),
            results: table.results.clone(),
            sizes: std::array::from_fn(|at| table.axes.get(at).map_or(0, |axis| axis.labels.len())),
            cells: cells.collect(),
        })
    }

    /// The values of each operand.
    pub fn operands(&self) -> &[Vec<SmolStr>] {
        &self.operands
    }

    /// The values of the result.
    pub fn results(&self) -> &[SmolStr] {
        &self.results
    }

    /// The result, unless the operands are not the table's or the cell holds anything but one value.
    #[inline]
    pub fn get<const N: usize>(&self, operands: [u16; N]) -> Option<u16> {
        let mut index = 0;
        let mut known = self.sizes.get(N) == Some(&0);
        for (operand, size) in operands.into_iter().map(usize::from).zip(self.sizes) {
            known &= operand < size;
            index = index * size + operand;
        }
        self.cells.get(index).copied().filter(|&label| known && label != NO_VALUE)
    }
}
