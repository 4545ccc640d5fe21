//! Reads a table's rows and its overlays' rows, and resolves them to cells.

use std::collections::HashMap;

use itertools::Itertools;
use smallvec::SmallVec;

use super::{Loader, sets};
use crate::{
    Result,
    source::{
        diagnostic::{Diagnostic, Place, counted},
        limits, names,
        yaml::Word,
    },
    spec::{Answer, Cell, FindingKind, Kind, NullClass, Row, Rule, Spec, Table, UNSPECIFIED, file},
    value::Rounding,
};

/// A row as written; a grid has one for each cell.
struct Written<'a> {
    operands: Vec<&'a Word>,
    result: &'a Word,
    name: String,
    amendment: Option<usize>,
    /// 0 for the document's own rows, then one for each overlay.
    layer: usize,
    place: Place,
}

/// For each operand, the positions on its axis that a row names.
type Selection = Vec<Vec<usize>>;

/// What a row's result says, before the cell is known.
pub(crate) enum Says {
    Answer(Answer),
    Operand(usize),
}

pub(super) fn is_blank(fields: &[Word]) -> bool {
    fields.iter().all(|field| field.trim().is_empty())
}

fn span(fields: &[Word]) -> Place {
    fields[0].place.through(&fields[fields.len() - 1].place)
}

impl<'a> Loader<'a> {
    /// Fills the table's rows and cells, and notes which amendments change a cell.
    pub(super) fn fill(&mut self, table: &mut Table, written: &file::Table, changes: &mut [bool]) -> Result<()> {
        let mut rows = self.listed(table, &written.rows, 0, None);
        rows.extend(self.grid(&written.grid));
        for (at, (layer, amendment)) in self.amendments.clone().into_iter().enumerate() {
            let all = self.file.tables.names();
            let is_this = |name: &Word| {
                names::find(name, all.clone()).is_some_and(|at| table.name == self.file.tables[at].0.text)
            };
            for (_, listed) in amendment.rows.iter().filter(|(name, _)| is_this(name)).collect_vec() {
                rows.extend(self.listed(table, listed, layer, Some(at)));
            }
        }
        let selections = self.selections(table, &rows)?;
        for (_, layer) in &rows.iter().zip(selections).chunk_by(|(row, _)| row.layer) {
            let first = table.rows.len() as u32;
            let mut before: HashMap<usize, Cell> = HashMap::new();
            for (row, selection) in layer {
                self.stop_if_hopeless()?;
                let number = table.rows.len() as u32;
                let fields = row.operands.iter().chain([&row.result]).map(|field| field.to_string()).collect();
                table.rows.push(Row {
                    fields,
                    name: row.name.clone(),
                    amendment: row.amendment,
                    place: row.place.clone(),
                });
                let says = self.resolve(row.result, |spec, text| results(spec, table, text));
                let Some(selection) = selection else { continue };
                let cells = selection.into_iter().multi_cartesian_product().map(|positions| table.index(positions));
                let cells = cells.filter(|&index| table.applies(index)).collect_vec();
                let Some(says) = says else {
                    // The result was reported. Its cells count as covered, lest they be reported again as a gap.
                    cells.into_iter().for_each(|index| table.cells[index].replaced.push(number));
                    row.amendment.into_iter().for_each(|at| changes[at] = true);
                    continue;
                };
                let answers = cells.iter().map(|&index| answers(table, &says, index)).collect_vec();
                self.check_reach(table, row, first, &cells, &answers);
                for (index, answers) in cells.into_iter().zip(answers) {
                    let cell = &mut table.cells[index];
                    if let Some(amendment) = row.amendment {
                        let old = before.entry(index).or_insert_with(|| cell.clone());
                        changes[amendment] |= old.conflict || old.answers != answers;
                    }
                    decide(cell, number, first, answers);
                }
            }
        }
        Ok(())
    }

    fn listed<'w>(
        &mut self,
        table: &Table,
        rows: &'w [Option<Vec<Word>>],
        layer: usize,
        amendment: Option<usize>,
    ) -> Vec<Written<'w>> {
        let mut listed = Vec::new();
        for (at, fields) in rows.iter().flatten().filter(|fields| !is_blank(fields)).enumerate() {
            let name = match amendment.map(|at| &self.spec.amendments[at]) {
                Some(amendment) => format!("{} {}", amendment.kind, amendment.id),
                None => format!("row {}", at + 1),
            };
            if let Some((result, operands)) = self.sized(fields, table.axes.len() + 1, "its operands and its result") {
                listed.push(Written {
                    operands: operands.iter().collect(),
                    result,
                    name,
                    amendment,
                    layer,
                    place: span(fields),
                });
            }
        }
        listed
    }

    fn grid<'w>(&mut self, lines: &'w [Option<Vec<Word>>]) -> Vec<Written<'w>> {
        // A line of one field above the header is a title.
        let mut lines =
            lines.iter().flatten().filter(|fields| !is_blank(fields)).skip_while(|fields| fields.len() == 1);
        let Some(header) = lines.next() else { return Vec::new() };
        let mut rows = Vec::new();
        for (at, fields) in lines.enumerate() {
            if self.sized(fields, header.len(), "as in the first line of the grid").is_some() {
                rows.extend(header.iter().zip(fields).skip(1).map(|(column, result)| Written {
                    operands: vec![&fields[0], column],
                    result,
                    name: format!("row {}", at + 1),
                    amendment: None,
                    layer: 0,
                    place: result.place.clone(),
                }));
            }
        }
        rows
    }

    fn sized<'w>(&mut self, fields: &'w [Word], expected: usize, why: &str) -> Option<(&'w Word, &'w [Word])> {
        if fields.len() != expected {
            let mut problem = Diagnostic::new(format!("this row has {}", counted(fields.len(), "field")))
                .label(&span(fields), format!("expected {expected}: {why}"));
            if fields.iter().any(|field| field.contains(';')) {
                problem = problem.help("YAML separates fields with commas, not semicolons");
            }
            self.report(FindingKind::Ragged, problem);
            return None;
        }
        fields.split_last()
    }

    /// What each row selects. All are counted before any cell is filled, so that too many are refused at once.
    fn selections(&mut self, table: &Table, rows: &[Written<'_>]) -> Result<Vec<Option<Selection>>> {
        let (mut selections, mut matches) = (Vec::new(), 0);
        for row in rows {
            self.stop_if_hopeless()?;
            let selection = self.selection(table, row);
            matches += selection.as_ref().map_or(0, |selection| selection.iter().map(Vec::len).product());
            if matches > limits::MATCHES {
                let message =
                    format!("the rows of `{}` match more than the limit of {} cells", table.name, limits::MATCHES);
                return Err(Diagnostic::new(message).at(&row.place).into());
            }
            selections.push(selection);
        }
        Ok(selections)
    }

    fn selection(&mut self, table: &Table, row: &Written<'_>) -> Option<Selection> {
        let selected = row.operands.iter().zip(&table.axes).map(|(operand, axis)| {
            self.resolve(operand, |spec, text| match table.kind {
                _ if table.kind.has_types_on(axis) => {
                    let types = spec.select_types(text)?;
                    Ok(axis.types.iter().positions(|ty| types.binary_search(ty).is_ok()).collect())
                }
                Kind::Nulls => {
                    sets::select("operand", text, &axis.labels, &[("x", (1..NullClass::ALL.len()).collect())])
                }
                _ => sets::select("value", text, &axis.labels, &[]),
            })
        });
        selected.collect_vec().into_iter().collect()
    }

    /// Reports a row that matches nothing, or only repeats one earlier row of its layer.
    fn check_reach(
        &mut self,
        table: &Table,
        row: &Written<'_>,
        first: u32,
        cells: &[usize],
        answers: &[SmallVec<[Answer; 1]>],
    ) {
        let problem = Diagnostic::new(format!("{} of `{}` can never match", row.name, table.name));
        let Some(&any) = cells.first() else {
            let problem = problem.label(&row.place, "no cell of the table has these operands");
            return self.report(FindingKind::Unreachable, problem);
        };
        if cells.iter().zip(answers).any(|(&index, answers)| table.cells[index].answers != *answers) {
            return;
        }
        let repeats = |earlier: &&u32| {
            **earlier >= first && cells.iter().all(|&index| table.cells[index].rows.binary_search(earlier).is_ok())
        };
        if let Some(&earlier) = table.cells[any].rows.iter().find(repeats) {
            let earlier = &table.rows[earlier as usize];
            let problem = Diagnostic { message: format!("{} on its own", problem.message), ..problem };
            let problem =
                problem.label(&row.place, "").label(&earlier.place, format!("{} already says this", earlier.name));
            self.report(FindingKind::Unreachable, problem);
        }
    }
}

/// Adds a row to a cell. Rows before `first` are of an earlier layer, and give way.
fn decide(cell: &mut Cell, row: u32, first: u32, answers: SmallVec<[Answer; 1]>) {
    if cell.rows.first().is_none_or(|&earlier| earlier < first) {
        cell.replaced.extend(cell.rows.drain(..));
        (cell.answers, cell.conflict) = (answers, false);
    } else if cell.answers != answers {
        cell.answers = cell.answers.drain(..).chain(answers).sorted().dedup().collect();
        cell.conflict = true;
    }
    cell.rows.push(row);
}

pub(crate) fn answers(table: &Table, says: &[Says], index: usize) -> SmallVec<[Answer; 1]> {
    let answers = says.iter().map(|says| match says {
        Says::Answer(answer) => answer.clone(),
        Says::Operand(operand) => Answer::Label(table.positions(index)[*operand] as u16),
    });
    answers.sorted().dedup().collect()
}

pub(crate) fn results(spec: &Spec, table: &Table, text: &str) -> Result<Vec<Says>, Diagnostic> {
    match (result(spec, table, text.trim()), sets::split(text, "or")) {
        (Ok(says), _) => Ok(vec![says]),
        (Err(problem), options) if options.len() == 1 => Err(problem),
        (Err(_), options) => options.into_iter().map(|option| result(spec, table, option)).collect(),
    }
}

fn result(spec: &Spec, table: &Table, text: &str) -> Result<Says, Diagnostic> {
    if let Some(label) = names::find(text, &table.results) {
        return Ok(Says::Answer(Answer::Label(label as u16)));
    }
    let type_names = spec.types.iter().filter(|_| table.kind == Kind::Types).map(|ty| ty.name.as_str());
    if let Some((result, via)) = match sets::split(text, "via")[..] {
        _ if table.kind != Kind::Types => None,
        [result, via] => Some((spec.type_named(result)?, spec.type_named(via)?)),
        _ => spec.type_named(text).ok().map(|ty| (ty, ty)),
    } {
        return Ok(Says::Answer(Answer::Type { result, via }));
    }
    let rules = table.kind.rules().iter().chain([&Rule::Invalid]).map(|&rule| Answer::Rule(rule));
    let roundings = Rounding::ALL.iter().filter(|_| table.kind == Kind::Range).map(|&rounding| Answer::Round(rounding));
    let phrases = rules.chain(roundings).chain([UNSPECIFIED]).collect_vec();
    let spelled = phrases.iter().map(|answer| table.spell(std::slice::from_ref(answer), &spec.types)).collect_vec();
    if let Some(at) = names::find(text, &spelled) {
        return Ok(Says::Answer(phrases[at].clone()));
    }
    match text.split_whitespace().collect_vec()[..] {
        [keyword, code] if names::same(keyword, "error") => return Ok(Says::Answer(Answer::Error(code.into()))),
        [keyword, number] if names::same(keyword, "operand") && table.kind == Kind::Truth => {
            let fits = |at: &usize| table.axes.get(*at).is_some_and(|axis| Some(axis.types[0]) == table.result_type);
            let operand = number.parse::<usize>().ok().and_then(|number| number.checked_sub(1)).filter(fits);
            return operand.map(Says::Operand).ok_or_else(|| format!("there is no {text} of the result's type").into());
        }
        _ => {}
    }
    let choices =
        table.results.iter().map(|label| label.as_str()).chain(type_names).chain(spelled.iter().map(String::as_str));
    let problem = names::unknown(if table.kind == Kind::Types { "type" } else { "result" }, text, choices);
    match spec.types.iter().find(|ty| table.kind == Kind::Truth && ty.label(text).is_some()) {
        Some(ty) => Err(problem.help(format!("it is a value of `{0}`; add `result: {0}` to the table", ty.name))),
        None => Err(problem),
    }
}
