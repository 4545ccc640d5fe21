//! An operator's truth table, compiled for callers of the library.

use itertools::Itertools;
use smol_str::SmolStr;

use crate::{
    Error, Result,
    source::names,
    spec::{Answer, Spec},
};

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
        let &[table] = spec.operators[at].steps.truth_tables() else {
            return Err(Error::input(format!("`{operator}` is not defined by a truth table, or by only one")));
        };
        let table = &spec[table];
        let cells = table.axes.iter().map(|axis| axis.values()).multi_cartesian_product().map(|positions| {
            if let [Answer::Label(label)] = table.cells[table.index(positions)].answers[..] { label } else { NO_VALUE }
        });
        Ok(Self {
            operands: table.axes.iter().map(|axis| axis.labels[axis.values()].to_vec()).collect(),
            results: table.results.clone(),
            sizes: std::array::from_fn(|at| table.axes.get(at).map_or(0, |axis| axis.values().len())),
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
