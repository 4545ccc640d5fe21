//! The mutants of the tables: each cell and row with each other plausible answer, and the classic faults.

use std::slice;

use foldhash::HashMap;
use itertools::Itertools;

use super::{Edit, Mutant, Sort};
use crate::{
    source::diagnostic::Place,
    spec::{Answer, CellId, Items, Kind, NullClass, Rule, Spec, Steps, Table, TableId, UNSPECIFIED},
    value::{Holds, Primitive, Rounding, TypeId},
};

/// In a table with more results than this, a cell takes only so many of them, lest the mutants grow as the cube.
const MOST_LABELS: usize = 32;

/// Words places as `file:line`, without counting a large file's lines again for each.
#[derive(Default)]
pub(super) struct Places(HashMap<String, Vec<usize>>);

impl Places {
    pub fn of(&mut self, place: &Place) -> String {
        let ends = || memchr::memchr_iter(b'\n', place.file.text.as_bytes()).collect();
        let ends = self.0.entry(place.file.name.clone()).or_insert_with(ends);
        format!("{}:{}", place.file.name, ends.partition_point(|&end| end < place.span.start) + 1)
    }
}

struct Mutator<'s> {
    spec: &'s Spec,
    id: TableId,
    table: &'s Table,
    /// What any cell of the table might say by mistake.
    answers: Vec<Answer>,
    /// The primitive tables that go by the effective types which this table gives.
    primitives: Vec<TableId>,
    places: Places,
    mutants: Vec<Mutant>,
}

pub(super) fn mutants(spec: &Spec) -> Vec<Mutant> {
    let errors = spec.tables.iter().flat_map(given).filter(|answer| matches!(answer, Answer::Error(_)));
    let refusals = errors.sorted().dedup().chain([Answer::Rule(Rule::Invalid)]).collect_vec();
    let each = spec.tables.iter().enumerate().flat_map(|(at, table)| {
        let (id, answers) = (TableId(at as u16), answers(spec, TableId(at as u16), &refusals));
        let primitives = primitives_after(spec, id);
        let mut mutator =
            Mutator { spec, id, table, answers, primitives, places: Places::default(), mutants: Vec::new() };
        mutator.cells();
        mutator.rows();
        mutator.faults();
        mutator.mutants
    });
    each.collect()
}

fn primitives_after(spec: &Spec, id: TableId) -> Vec<TableId> {
    let follows = |steps: &&Steps| {
        let tables = [steps.effective_table(), steps.variants.both, steps.variants.one].into_iter().flatten();
        tables.flat_map(|table| spec.with_generals(table)).contains(&id)
    };
    let steps = spec.operators.iter().map(|operator| &operator.steps).filter(follows);
    steps.filter_map(|steps| Some(steps.primitives()?.table)).collect()
}

fn given(table: &Table) -> impl Iterator<Item = Answer> {
    table.cells.iter().flat_map(|cell| &cell.answers).filter(|&answer| *answer != UNSPECIFIED).cloned()
}

/// The answers that the table gives anywhere, and the others of its kind.
fn answers(spec: &Spec, id: TableId, refusals: &[Answer]) -> Vec<Answer> {
    let table = &spec[id];
    let mut answers = given(table).collect_vec();
    answers.extend((0..table.results.len() as u16).map(Answer::Label));
    if !matches!(table.kind, Kind::Truth | Kind::Bits) {
        answers.extend(table.phrases().into_iter().chain(refusals.iter().cloned()));
    }
    if table.kind == Kind::Overflow {
        answers.extend(table.axes[0].types.iter().map(|&ty| Answer::Type { result: ty, via: ty }));
    }
    if table.kind == Kind::Types {
        let integers = spec.type_ids().filter(|&ty| spec[ty].holds == Holds::Integer);
        let mut users = spec.operators.iter().filter(|operator| spec.tables_of(operator).any(|table| table == id));
        // The result of a bit table is an integer. Any other operator might keep the type of an operand.
        let may_keep_type = users.any(|operator| operator.steps.bit_table().is_none());
        let of_operands = table.axes.iter().flat_map(|axis| &axis.types).filter(|_| may_keep_type);
        answers.extend(integers.chain(of_operands.copied()).map(|ty| Answer::Type { result: ty, via: ty }));
    }
    answers.into_iter().sorted().dedup().collect()
}

impl Mutator<'_> {
    fn add(&mut self, sort: Sort, change: String, place: &Place, indexes: &[usize], answer: Answer) {
        let cells = indexes.iter().map(|&index| CellId { table: self.id, index: index as u32 }).collect();
        let (table, place) = (Some(self.table.name.to_string()), self.places.of(place));
        self.mutants.push(Mutant { sort, table, change, place, edit: Edit::Cells(cells, answer) });
    }

    fn spell(&self, answer: &Answer) -> String {
        self.table.spell(slice::from_ref(answer), &self.spec.types)
    }

    /// Whether the answer means anything in this cell. `its bits` of a String is no mistake that an engine can make.
    fn fits(&self, index: usize, answer: &Answer) -> bool {
        let (spec, table) = (self.spec, self.table);
        let positions = table.positions(index);
        let holds = |at: usize| table.axes[at].types.get(positions[at]).map(|&ty: &TypeId| spec[ty].holds);
        match (table.kind, answer) {
            (Kind::Truth, Answer::Label(label)) => {
                let own = table.cells[index].answers.first();
                let own = if let Some(Answer::Label(own)) = own { usize::from(*own) } else { 0 };
                (usize::from(*label) + table.results.len() - own) % table.results.len() < MOST_LABELS
            }
            (Kind::Types, Answer::Type { via, .. }) if self.is_effective() => {
                spec[*via].holds == Holds::Integer || (0..positions.len()).all(|at| holds(at) == Some(Holds::Nothing))
            }
            (Kind::Types, Answer::Type { result: ty, .. } | Answer::Else(ty, _)) => {
                self.can_compute_in(*ty, (0..positions.len()).any(|at| holds(at) == Some(Holds::Nothing)))
            }
            // Where there is no special case, the other tables of the conversion have the mutants.
            (Kind::Special | Kind::Text, _) => table.cells[index].answers[..] != [Answer::Rule(Rule::Ok)],
            (Kind::Primitive, Answer::Primitive(other)) => {
                given(table).any(|own| matches!(own, Answer::Primitive(own) if own.arity() == other.arity()))
            }
            (Kind::Fold, Answer::Rule(Rule::Dropped | Rule::Kept)) => positions[0] == Items::Missing as usize,
            (Kind::Fold, Answer::Rule(Rule::Null | Rule::Zero)) => positions[0] == Items::None as usize,
            (Kind::Nulls, Answer::Rule(Rule::Operand)) => positions.iter().any(|&at| at != NullClass::Null as usize),
            (Kind::Source, Answer::Rule(Rule::ItsBits)) => holds(0) == Some(Holds::Truth),
            (Kind::Source, Answer::Rule(Rule::ItsText)) => holds(0) == Some(Holds::Text),
            (Kind::Source, Answer::Rule(Rule::ItsCode)) => holds(0) == Some(Holds::Code),
            (Kind::Source, Answer::Rule(Rule::ItsNumber)) => {
                matches!(holds(0), Some(Holds::Integer | Holds::Float32 | Holds::Float64 | Holds::Fixed | Holds::Date))
            }
            (Kind::Shapes, Answer::Rule(rule)) if *rule != Rule::Invalid => {
                (*rule == Rule::Scalar) == positions.iter().all(|&at| at == 0)
            }
            _ => true,
        }
    }

    /// Whether operands are converted to the types that the table gives, which must then have bits.
    fn is_effective(&self) -> bool {
        let mut steps = self.spec.operators.iter().map(|operator| &operator.steps);
        steps.any(|steps| steps.effective_table() == Some(self.id) && steps.bit_table().is_some())
    }

    /// Whether the operators that take their effective type from this table, if any, have a primitive for the type.
    /// Only one that joins texts has a use for Null in it.
    fn can_compute_in(&self, ty: TypeId, beside_null: bool) -> bool {
        let suits = |answer: &Answer| {
            !beside_null || matches!(answer, Answer::Primitive(Primitive::Concatenate) | Answer::Rule(Rule::Null))
        };
        let has_primitive = |table: &Table| {
            table.positions_of([ty]).is_some_and(|at| table.cells[table.index(at)].answers.iter().any(suits))
        };
        self.primitives.is_empty() || self.primitives.iter().any(|&table| has_primitive(&self.spec[table]))
    }

    /// The answers that fit each of the cells and change at least one.
    fn others(&self, indexes: &[usize]) -> Vec<Answer> {
        let changes =
            |answer| indexes.iter().any(|&index| self.table.cells[index].answers[..] != *slice::from_ref(answer));
        let fits = |answer| indexes.iter().all(|&index| self.fits(index, answer));
        self.answers.iter().filter(|answer| changes(answer) && fits(answer)).cloned().collect()
    }

    fn cells(&mut self) {
        let table = self.table;
        let sort = match table.kind {
            Kind::Nulls => Sort::NullRule,
            Kind::Bits => Sort::Bit,
            _ => Sort::Cell,
        };
        for (index, cell) in table.live_cells() {
            let place = cell.rows.first().map_or(&table.place, |&row| &table.rows[row as usize].place);
            let old =
                if cell.answers.is_empty() { "a gap".into() } else { table.spell(&cell.answers, &self.spec.types) };
            for answer in self.others(&[index]) {
                let change = format!("[{}] is {}, not {old}", table.labels(index).join(", "), self.spell(&answer));
                self.add(sort, change, place, &[index], answer);
            }
        }
    }

    fn rows(&mut self) {
        let table = self.table;
        let mut decided = vec![Vec::new(); table.rows.len()];
        for (index, cell) in table.live_cells() {
            cell.rows.iter().for_each(|&row| decided[row as usize].push(index));
        }
        for (row, mut indexes) in table.rows.iter().zip(decided) {
            let name = format!("{} [{}]", row.name, row.fields.join(", "));
            // To change a row of one cell is to change that cell.
            if indexes.len() > 1 {
                for answer in self.others(&indexes) {
                    self.add(Sort::Row, format!("{name} gives {}", self.spell(&answer)), &row.place, &indexes, answer);
                }
            }
            // A gap would allow everything and prove nothing. An engine that lacks a row has no answer there.
            indexes.retain(|&index| table.cells[index].rows.len() == 1);
            self.add(Sort::Row, format!("{name} is dropped"), &row.place, &indexes, Answer::Error("(no row)".into()));
        }
    }

    fn faults(&mut self) {
        type Replaces = fn(&Answer) -> bool;
        let table = self.table;
        let rounds: Replaces = |answer| matches!(answer, Answer::Round(_));
        let faults: Vec<(_, Replaces, _)> = match table.kind {
            Kind::Range => vec![
                ("halves are rounded up", rounds, Answer::Round(Rounding::HalfUp)),
                ("fractions are truncated", rounds, Answer::Round(Rounding::Truncate)),
                ("there is no overflow check", |answer| matches!(answer, Answer::Error(_)), Answer::Rule(Rule::Wrap)),
            ],
            Kind::Records => vec![("the join is an outer join", |_| true, Answer::Rule(Rule::AsMissing))],
            _ => Vec::new(),
        };
        for (name, replaces, fault) in faults {
            let changed = |answer| replaces(answer) && *answer != fault;
            let indexes = table.cells.iter().positions(|cell| cell.answers.iter().any(changed)).collect_vec();
            if !indexes.is_empty() {
                self.add(Sort::Fault, name.to_owned(), &table.place, &indexes, fault);
            }
        }
    }
}
