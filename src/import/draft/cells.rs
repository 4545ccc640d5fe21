//! Reads the cells of a page that no spec explains: which are values, and which cannot be taken as they stand.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use crate::{
    import::{
        Report, Wording, kind,
        layout::{Reading, Row, Shape, is_most},
        page::Field,
        phrase,
        wording::Item,
    },
    source::{diagnostic::Diagnostic, limits, names},
    spec::Kind,
};

/// How a table of types says that its operands are refused.
const REFUSALS: [&str; 4] = ["err", "error", "illegal", "not allowed"];

/// How a table says that a row is for the operands that no other has.
const REMAINDERS: [&str; 3] = ["anything", "else", "otherwise"];

/// The words that a table file has for what is not a value.
fn is_keyword(text: &str) -> bool {
    let is_numbered = text.split_once(' ').is_some_and(|(word, number)| {
        (names::same(word, "error") || names::same(word, "operand")) && number.bytes().all(|byte| byte.is_ascii_digit())
    });
    is_numbered || ["any", "invalid", "unspecified"].iter().any(|keyword| names::same(text, keyword))
}

/// A cell's items, as a table file writes them.
pub(super) type Cell = Vec<String>;

/// The rows of one reading.
#[derive(Default)]
pub(super) struct Vetted {
    /// The operands and then the result.
    pub rows: Vec<Vec<Cell>>,
    /// Those that could not be read, as printed.
    pub left_out: Vec<Vec<String>>,
}

pub(super) struct Cells<'w> {
    wording: &'w Wording,
    /// What stands as an operand anywhere, in lower case.
    operands: HashSet<String>,
    /// Likewise the results.
    results: HashSet<String>,
    /// The words of `is_keyword` that this page uses as values, in lower case.
    ordinary: HashSet<String>,
    /// Whether some table has values that differ only in letter case.
    case_matters: bool,
    /// The words that were taken for `invalid`.
    pub refusals: Vec<String>,
}

/// What a table shows of the cells that it should have.
struct Expected {
    kind: Kind,
    /// Whether its results are among the page's operands.
    is_closed: bool,
    /// For each operand, whether a mark such as `-` may stand for any value.
    may_skip: Vec<bool>,
}

impl<'w> Cells<'w> {
    pub fn of(readings: &[Reading<'_>], wording: &'w Wording) -> Self {
        let rows = || readings.iter().flat_map(|reading| &reading.rows);
        let texts = rows().flat_map(|row| &row.operands).map(|field| &field.text).unique();
        let operands: HashSet<_> =
            texts.flat_map(|text| wording.items(text)).map(|it| it.text.to_lowercase()).collect();
        // `any` is a keyword only as an operand, and the others only as a result.
        let results: HashSet<_> = rows().map(|row| row.result.key()).collect();
        let ordinary = operands
            .iter()
            .filter(|word| is_keyword(word) && *word != "any")
            .chain(results.get("any"))
            .cloned()
            .collect();
        let case_matters = readings.iter().any(|reading| {
            let exact = reading.rows.iter().map(|row| row.operands.iter().map(|field| &field.text).collect_vec());
            exact.unique().count() > reading.rows.iter().map(Row::key).unique().count()
        });
        Self { wording, operands, results, ordinary, case_matters, refusals: Vec::new() }
    }

    /// The same for every spelling of one value.
    pub fn key(&self, text: &str) -> String {
        if self.case_matters { text.to_owned() } else { text.to_lowercase() }
    }

    pub fn is_value(&self, text: &str) -> bool {
        !is_keyword(text) || self.ordinary.contains(&text.to_lowercase())
    }

    /// The rows that can be read and those that cannot; nothing if it is no table of values.
    pub fn vet(&mut self, reading: &Reading<'_>, kind: Kind, report: &mut Report) -> Option<Vetted> {
        let expected = self.expected(reading, kind);
        let (mut vetted, mut problems, mut seen) = (Vetted::default(), Vec::new(), HashMap::new());
        for row in &reading.rows {
            let operands = row
                .operands
                .iter()
                .enumerate()
                .map(|(at, field)| self.operand(field, expected.may_skip[at], reading.has_expressions));
            let operands = operands.collect_vec();
            let (cells, mut flaws): (Vec<_>, Vec<_>) =
                operands.into_iter().chain([self.result(row.result, &expected, report)]).partition_result();
            if flaws.is_empty() {
                let operands = cells[..reading.arity].iter().map(|cell| cell.join(" or ")).collect_vec();
                if let Some(first) = seen.insert(operands.iter().map(|it| self.key(it)).collect_vec(), row.result) {
                    let problem = Diagnostic::new(format!("({}) is given twice", operands.join(", ")));
                    flaws.push(problem.label(&row.result.place, "again here").label(&first.place, "first here"));
                }
            }
            if flaws.is_empty() {
                vetted.rows.push(cells);
            } else {
                vetted.left_out.push(row.operands.iter().chain([&row.result]).map(|it| it.text.to_string()).collect());
            }
            problems.append(&mut flaws);
        }
        let count = vetted.rows.iter().flatten().flatten().filter(|item| self.is_value(item)).unique().count();
        if count == 0 || count > limits::NAMES {
            let why = if count == 0 { "no row of it holds only values" } else { "it has more values than a type may" };
            let problem = Diagnostic::new(format!("cannot read this table: {why}")).at(&reading.printed.place);
            let explained = |problem: Diagnostic, first: &Diagnostic| Diagnostic {
                help: first.help.clone(),
                ..problem.note(&first.message)
            };
            report.doubts.push(problems.first().into_iter().fold(problem, explained));
            return None;
        }
        report.doubts.append(&mut problems);
        Some(vetted)
    }

    fn expected(&self, reading: &Reading<'_>, kind: Kind) -> Expected {
        let values = |at: usize| reading.rows.iter().map(|row| row.operands[at].key()).unique().count();
        let combinations = (0..reading.arity).map(values).fold(1, usize::saturating_mul);
        let is_sparse = reading.shape == Shape::Rows && reading.rows.len() < combinations;
        // A mark that is also a result is a value, as X is in hardware.
        let is_result = |field: &Field| reading.rows.iter().any(|row| row.result.text == field.text);
        let may_skip = (0..reading.arity).map(|at| {
            let marks = reading.rows.iter().map(|row| row.operands[at]).filter(|it| phrase::is_placeholder(&it.text));
            is_sparse && !marks.unique_by(|field| &field.text).all(is_result)
        });
        let is_closed = is_most(reading.rows.iter(), |row| self.operands.contains(&row.result.key()));
        Expected { kind, is_closed, may_skip: may_skip.collect() }
    }

    fn operand(&self, field: &Field, may_skip: bool, is_expression: bool) -> Result<Cell, Diagnostic> {
        let items = self.items(field)?;
        if is_expression && items.len() > 1 && !items[0].is_stated {
            return Err(phrase::unreadable(field, "it is an expression, which a table file would take for a list"));
        }
        let key = field.key();
        let is_remainder = REMAINDERS.contains(&&*key) && !self.results.contains(&key);
        if !items[0].is_stated && (is_remainder || (may_skip && phrase::is_placeholder(&field.text))) {
            return Err(unexplained(field, "it may be a value, or stand for others", "any"));
        }
        Ok(items.into_iter().map(|item| item.text).collect())
    }

    fn result(&mut self, field: &Field, expected: &Expected, report: &mut Report) -> Result<Cell, Diagnostic> {
        let key = field.key();
        let items = self.items(field)?;
        if expected.kind == Kind::Types
            && REFUSALS.contains(&&*key)
            && !self.operands.contains(&key)
            && !items[0].is_stated
        {
            if !self.refusals.iter().any(|known| names::same(known, &key)) {
                self.refusals.push(field.text.to_string());
                let note = format!(
                    "`{0}` is read as `invalid`; for a run-time error, give `--phrase '{0}=error CODE'`",
                    field.text
                );
                report.notes.push((note, field.place.clone()));
            }
            return Ok(vec!["invalid".to_owned()]);
        }
        for item in items.iter().filter(|item| !item.is_stated && self.is_value(&item.text)) {
            let is_type = expected.kind == Kind::Types && kind::is_type_name(&item.text);
            let is_stranger = !is_type && !self.operands.contains(&item.text.to_lowercase());
            if is_stranger && expected.is_closed && item.text.contains(' ') {
                return Err(unexplained(field, "it is prose, not a value", "MEANING"));
            } else if is_stranger && expected.is_closed {
                return Err(unexplained(field, "the other results are also operands, and this one is not", "MEANING"));
            } else if is_stranger && expected.kind == Kind::Types && phrase::is_placeholder(&item.text) {
                return Err(unexplained(field, "it is a mark, not a type", "invalid"));
            }
        }
        Ok(items.into_iter().map(|item| item.text).collect())
    }

    /// A cell's items, if each could be a value.
    fn items(&self, field: &Field) -> Result<Vec<Item>, Diagnostic> {
        phrase::require_readable(field)?;
        let items = self.wording.items(&field.text);
        for item in items.iter().filter(|item| !item.is_stated && self.is_value(&item.text)) {
            if phrase::is_prose(&item.text) {
                return Err(unexplained(field, "it is prose, not a value", "MEANING"));
            } else if self.has_mark(&item.text) {
                return Err(phrase::unreadable(field, "it has a mark, as of a footnote"));
            } else if let Some(list) = self.as_list(&item.text) {
                return Err(unexplained(field, "it may be a list", &list));
            }
        }
        // A meaning may be a list in its turn.
        let listed = |item: Item| {
            phrase::items(&item.text).into_iter().map(|text| Item { text: text.to_owned(), ..item }).collect_vec()
        };
        Ok(items.into_iter().flat_map(listed).collect())
    }

    /// Whether it is another cell's text with a mark. `f*` may be an operand in its own right, and `f[1]` hardly is.
    fn has_mark(&self, text: &str) -> bool {
        let key = text.to_lowercase();
        let bare = phrase::unmarked(&key);
        let is_known = self.operands.contains(bare) || (self.results.contains(bare) && !bare.is_empty());
        bare != key && is_known && (!self.operands.contains(&key) || key.contains(['[', '^']))
    }

    /// The list that it would be, if it is several operands side by side, as `T/F` is and `long double` is not.
    fn as_list(&self, text: &str) -> Option<String> {
        let parts = text.split(['/', '|', ' ']).filter(|part| !part.is_empty()).collect_vec();
        let is_type = !text.contains(['/', '|']) && parts.iter().any(|part| kind::is_type_name(part));
        let are_operands = parts.iter().all(|part| self.operands.contains(&part.to_lowercase()));
        (parts.len() > 1 && are_operands && !is_type).then(|| parts.join(" or "))
    }
}

fn unexplained(field: &Field, why: &str, meaning: &str) -> Diagnostic {
    let text = if field.text.len() > 30 { "TEXT" } else { &field.text };
    phrase::unreadable(field, why).help(format!("say what it means with `--phrase '{text}={meaning}'`"))
}
