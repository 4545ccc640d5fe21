//! `spectab import`.

use std::{
    fs::File,
    io::{self, Read},
    path::PathBuf,
};

use clap::{Args, ValueEnum};
use itertools::Itertools;
use serde::Serialize;
use serde_json::{Value, json};

use super::{
    Status,
    options::{Format, Tables, described},
    terminal,
};
use crate::{
    Error, Result, Spec,
    import::{self, Comparison, Difference, DifferenceKind, Draft, Layout, Page},
    source::{
        diagnostic::{Diagnostic, Place, Severity, clipped, counted, printable},
        limits,
    },
};

/// Turn the tables of a page into YAML, or compare them with a spec.
#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub(super) struct Import {
    /// A Markdown, HTML, CSV or TSV file, or - for stdin.
    file: PathBuf,
    /// Name each cell in which the page and this spec differ, instead of writing YAML.
    #[arg(long, value_name = "SPEC")]
    against: Option<String>,
    /// Read every table as a grid [default: as each table shows]
    #[arg(long, ignore_case = true)]
    layout: Option<Grid>,
    /// Read every table as rows: N columns of operands, and then results.
    #[arg(long, value_name = "N", conflicts_with = "layout", value_parser = clap::value_parser!(u8).range(1..=limits::OPERANDS as i64))]
    operands: Option<u8>,
    #[command(flatten)]
    tables: Tables,
    /// The form of the output.
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Format,
}

const AFTER_HELP: &str = "\
Examples:
  spectab import logic.md > spec-tables/logic/spec.yaml
  spectab import chapter-6.md --against dpm-xl
  spectab import types.csv --against vba --profile as-printed

Exit status: 0 all well; 1 something differs or could not be read; 2 there is no table to import or compare.";

#[derive(ValueEnum, Clone, Copy)]
enum Grid {
    /// The left operand picks the row.
    Grid,
    /// The left operand picks the column.
    Transposed,
}

/// How many doubts or differences are shown with their source. JSON has all of them.
const SHOWN: usize = 50;

impl Import {
    pub fn run(self) -> Result<Status> {
        let layout = match (self.layout, self.operands) {
            (Some(Grid::Grid), _) => Some(Layout::Grid),
            (Some(Grid::Transposed), _) => Some(Layout::Transposed),
            (None, operands) => operands.map(|count| Layout::Rows(count.into())),
        };
        let page = self.page()?;
        match &self.against {
            Some(name) => {
                let spec = self.tables.catalog()?.load(name, self.tables.profile.as_deref())?;
                self.compare(&page, &import::compare(&page, layout, &spec)?, &spec)
            }
            None if self.tables.tables.is_some() || self.tables.profile.is_some() => {
                Err(Error::input("`--tables` and `--profile` choose the spec of `--against`, which is not given"))
            }
            None => self.write(&page, &Draft::of(&page, layout)),
        }
    }

    fn page(&self) -> Result<Page> {
        let failed = Error::io("read", &self.file);
        let (name, source): (String, Box<dyn Read>) = match self.file.to_str() {
            Some("-") => ("stdin".to_owned(), Box::new(io::stdin())),
            _ => (self.file.display().to_string(), Box::new(File::open(&self.file).map_err(&failed)?)),
        };
        let mut bytes = Vec::new();
        source.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(&failed)?;
        import::read(&name, &bytes)
    }

    fn write(&self, page: &Page, draft: &Draft) -> Result<Status> {
        warn(&draft.doubts);
        if draft.tables.is_empty() {
            let problem = Diagnostic::new(format!("{} has no table that can be imported", page.file.name));
            return Err(problem.help("spectab reads Markdown pipe tables, HTML tables, CSV and TSV").into());
        }
        if self.format == Format::Json {
            let places = Places::of(page);
            let types = draft.types.iter().map(|(name, values)| json!({"name": name, "values": values}));
            terminal::print_json(&json!({
                "types": types.collect_vec(),
                "tables": draft.tables.iter().map(|table| places.add(table, &table.place)).collect_vec(),
                "unread": places.doubts(&draft.doubts),
            }))?;
        } else {
            terminal::print(draft.yaml())?;
        }
        for remark in draft.tables.iter().take(SHOWN).filter_map(|table| draft.gaps(table)) {
            terminal::say(format_args!("note: {remark}; `spectab check` will list the gaps"));
        }
        let rows = draft.tables.iter().map(|table| table.rows.len()).sum();
        let sizes = format!("{} with {}", counted(draft.tables.len(), "table"), counted(rows, "result"));
        terminal::say(format_args!("imported {sizes}{}", not_read(&draft.doubts)));
        Ok(Status::findings_if(!draft.doubts.is_empty()))
    }

    fn compare(&self, page: &Page, found: &Comparison, spec: &Spec) -> Result<Status> {
        let places = Places::of(page);
        warn(&found.doubts);
        for place in found.unrelated.iter().take(SHOWN) {
            let (file, line) = (&page.file.name, places.line(place));
            terminal::say(format_args!("note: the table at {file}:{line} is not compared: it has other values"));
        }
        let cells: usize = found.tables.iter().map(|table| table.cells).sum();
        if cells == 0 && found.differences.is_empty() {
            let problem = Diagnostic::new(format!("{} has no table to compare with {}", page.file.name, spec.name));
            let names = spec.tables.iter().map(|table| &table.name).join(", ");
            return Err(problem.note(format!("the tables of {} are {}", spec.name, clipped(&names, 400))).into());
        }
        let status = Status::findings_if(!found.differences.is_empty() || !found.doubts.is_empty());
        if self.format == Format::Json {
            let tables = found.tables.iter().map(|it| {
                let counts =
                    json!({"table": it.table, "cells": it.cells, "mirrored": it.mirrored, "unread": it.unread});
                places.add(&counts, &it.place)
            });
            terminal::print_json(&json!({
                "spec": spec.name,
                "profile": spec.profile,
                "cells": cells,
                "tables": tables.collect_vec(),
                "differences": found.differences.iter().map(|it| places.add(it, &it.place)).collect_vec(),
                "unread": places.doubts(&found.doubts),
                "unrelated": found.unrelated.iter().map(|place| places.add(&json!({}), place)).collect_vec(),
                "absent": found.absent,
            }))?;
            return Ok(status);
        }
        for (at, difference) in found.differences.iter().enumerate() {
            let diagnostic = explained(difference, spec);
            terminal::print(if at < SHOWN {
                diagnostic.render(Severity::Error, true) + "\n"
            } else {
                printable(&format!("{}:{}: {}", page.file.name, places.line(&difference.place), diagnostic.message))
            })?;
        }
        for table in &found.tables {
            let mut counts = vec![counted(table.cells, "cell"), counted(table.differences, "difference")];
            counts.extend((table.mirrored > 0).then(|| format!("{} more cells by commutativity", table.mirrored)));
            counts.extend((table.unread > 0).then(|| format!("{} not compared", counted(table.unread, "cell"))));
            let line = places.line(&table.place);
            terminal::print(printable(&format!("{} (line {line}): {}", table.table, counts.join(", "))))?;
        }
        if !found.absent.is_empty() {
            terminal::print(printable(&format!("not on the page: {}", found.absent.join(", "))))?;
        }
        terminal::print(format_args!(
            "compared {} of {} with {}: {}{}",
            counted(cells, "cell"),
            counted(found.tables.len(), "table"),
            described(spec),
            counted(found.differences.len(), "difference"),
            not_read(&found.doubts),
        ))?;
        Ok(status)
    }
}

fn warn(doubts: &[Diagnostic]) {
    doubts.iter().take(SHOWN).for_each(|doubt| terminal::diagnose(doubt, Severity::Warning));
    if doubts.len() > SHOWN {
        terminal::say(format_args!("and {} more, which `--format json` lists", doubts.len() - SHOWN));
    }
}

fn not_read(doubts: &[Diagnostic]) -> String {
    if doubts.is_empty() { String::new() } else { format!("; {} left out", counted(doubts.len(), "place")) }
}

fn explained(difference: &Difference, spec: &Spec) -> Diagnostic {
    let [page, ours] = [&difference.page, &difference.spec].map(|says| says.as_deref().unwrap_or_default());
    let name = &spec.name;
    let says = match difference.kind {
        DifferenceKind::Changed => format!("the page says {page}, {name} says {ours}"),
        DifferenceKind::Missing => format!("the page has no such cell, {name} says {ours}"),
        DifferenceKind::Extra => format!("the page says {page}, {name} has no such cell"),
    };
    let message = format!("{} ({}): {says}", difference.table, difference.cell.join(", "));
    let mut diagnostic = Diagnostic::new(message).at(&difference.place);
    diagnostic.labels.extend(difference.row.iter().map(|row| (row.clone(), String::new())));
    if let Some(amendment) = &difference.amendment {
        let others = spec.profiles().filter(|&other| other != spec.profile).map(|it| format!("`--profile {it}`"));
        diagnostic = diagnostic.note(format!("{name} has this from the {amendment}"));
        diagnostic.help = Some(others.collect_vec())
            .filter(|it| !it.is_empty())
            .map(|it| format!("the page may be that of {}", it.join(" or ")));
    }
    diagnostic
}

/// Lines and columns of many places in one file, without counting from its start for each.
struct Places<'p> {
    text: &'p str,
    starts: Vec<usize>,
}

impl<'p> Places<'p> {
    fn of(page: &'p Page) -> Self {
        let text = page.file.text.as_str();
        Self { text, starts: [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect() }
    }

    fn line(&self, place: &Place) -> usize {
        self.starts.partition_point(|&start| start <= place.span.start)
    }

    /// An object with `line` and `column` added.
    fn add(&self, object: &impl Serialize, place: &Place) -> Value {
        let (mut object, line) = (json!(object), self.line(place));
        object["line"] = line.into();
        object["column"] = (self.text[self.starts[line - 1]..place.span.start].chars().count() + 1).into();
        object
    }

    fn doubts(&self, doubts: &[Diagnostic]) -> Vec<Value> {
        doubts.iter().map(|doubt| self.add(&json!({"message": doubt.message}), &doubt.labels[0].0)).collect()
    }
}
