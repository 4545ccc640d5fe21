//! A run as JSON. The lists of cases wait in a temporary file, so that memory stays flat however many fail.

use std::{
    collections::BTreeMap,
    fs::File,
    io::{self, Read, Seek, SeekFrom, Write},
    sync::Arc,
};

use itertools::Itertools;
use serde::Serialize;
use serde_json::{Value, json};

use super::Summary;
use crate::{
    Error, Inputs, Level, Outcome, Result, Spec,
    engine::results::Got,
    judge::{
        groups::{Example, Key},
        verdict::{Mismatch, Verdict},
    },
    run::tally::Judged,
    source::limits,
    spec::{CellId, Refusal},
};

/// The lists, in the order in which they are written.
const LISTS: [&str; 4] = ["failures", "unexpected-passes", "unspecified", "unsupported-ids"];

pub(crate) struct Spool {
    file: File,
    /// Where each list's part of each batch is.
    pieces: BTreeMap<(usize, usize), (u64, u64)>,
}

#[derive(Serialize)]
struct Listed<'a> {
    id: &'a str,
    text: &'a str,
    #[serde(skip_serializing_if = "Inputs::is_empty")]
    inputs: &'a Inputs,
    level: Level,
    expected: &'a Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    refusal: Option<Refusal>,
    got: &'a Got,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<&'a str>,
    verdict: Verdict,
    known: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    mismatch: Option<Mismatch>,
    /// The reason of a known failure; otherwise what the failure was first put down to.
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    cites: &'a [Arc<str>],
    /// Each is a table's name and then the cell's operands.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    cells: Vec<Vec<String>>,
}

fn named(spec: &Spec, cell: CellId) -> Vec<String> {
    let table = &spec[cell.table];
    [table.name.to_string()].into_iter().chain(table.labels(cell.index as usize)).collect()
}

impl Spool {
    pub fn new() -> Result<Self> {
        Ok(Self {
            file: tempfile::tempfile().map_err(Error::io("write to", &std::env::temp_dir()))?,
            pieces: BTreeMap::new(),
        })
    }

    pub fn observe(&mut self, spec: &Spec, batch: usize, judged: &[Judged]) -> io::Result<()> {
        let mut lists = [const { Vec::new() }; LISTS.len()];
        for Judged { case, response, verdict, mismatch, key, cells, .. } in judged {
            let list = &mut lists[match verdict {
                Verdict::Pass => continue,
                Verdict::Fail | Verdict::KnownFailure | Verdict::Crash | Verdict::Timeout | Verdict::Undecided => 0,
                Verdict::UnexpectedPass => 1,
                Verdict::Unspecified => 2,
                Verdict::Unsupported => 3,
            }];
            list.extend_from_slice(b",\n");
            if *verdict == Verdict::Unsupported {
                serde_json::to_writer(list, &case.id)?;
                continue;
            }
            let listed = Listed {
                id: &case.id,
                text: &case.text,
                inputs: &case.inputs,
                level: case.level,
                expected: &case.expect,
                refusal: case.refusal,
                got: &response.got,
                message: response.message.as_deref(),
                verdict: *verdict,
                known: matches!(key, Some(Key::Known(_))),
                mismatch: *mismatch,
                reason: key.as_ref().map(Key::title),
                cites: &case.cites,
                cells: cells.iter().map(|&cell| named(spec, cell)).collect(),
            };
            serde_json::to_writer(list, &listed)?;
        }
        for (list, bytes) in lists.iter().enumerate().filter(|(_, bytes)| !bytes.is_empty()) {
            self.pieces.insert((list, batch), (self.file.stream_position()?, bytes.len() as u64));
            self.file.write_all(bytes)?;
        }
        Ok(())
    }

    pub fn write(&mut self, summary: &Summary<'_>, mut out: impl Write) -> io::Result<()> {
        let head = head(summary).to_string();
        out.write_all(head.strip_suffix('}').unwrap_or(&head).as_bytes())?;
        for (list, name) in LISTS.iter().enumerate() {
            write!(out, ",\n\"{name}\":[")?;
            for (at, (_, &(start, length))) in self.pieces.range((list, 0)..(list + 1, 0)).enumerate() {
                let comma = u64::from(at == 0);
                self.file.seek(SeekFrom::Start(start + comma))?;
                io::copy(&mut (&self.file).take(length - comma), &mut out)?;
            }
            out.write_all(b"]")?;
        }
        out.write_all(b"}\n")?;
        out.flush()
    }
}

fn example(example: &Example) -> Value {
    let Example { case, response } = example;
    json!({
        "text": case.text,
        "inputs": case.inputs,
        "expected": case.expect,
        "got": response.got,
        "message": response.message,
        "snippet": response.snippet,
        "cites": case.cites,
    })
}

fn head(summary: &Summary<'_>) -> Value {
    let Summary { spec, selection, tally, .. } = summary;
    let groups = tally.groups.ranked().into_iter().map(|(key, group)| {
        let case = &group.example.case;
        json!({
            "title": key.title(),
            "known": matches!(key, Key::Known(_)),
            "count": group.count,
            "id": case.id,
            "rerun": summary.rerun(key, case),
            "right-in": group.right_in,
            "smallest": example(group.smallest()),
        })
    });
    let cells = tally.cells.iter().map(|(&cell, counts)| json!({"cell": named(spec, cell), "counts": counts}));
    json!({
        "format": limits::FORMAT,
        "engine": summary.engine,
        "spec": spec.name,
        "profile": spec.profile,
        "digest": spec.digest,
        "level": selection.level,
        "filter": selection.filter,
        "shard": selection.shard.map(|shard| shard.to_string()),
        "command": summary.command,
        "success": summary.succeeded(),
        "counts": tally.counts,
        "operators": tally.operators,
        "groups": groups.collect_vec(),
        "unsupported": tally.unsupported.iter().map(|(reason, count)| json!({"reason": reason, "count": count})).collect_vec(),
        "stale": summary.stale,
        "deaths": summary.deaths,
        "unchecked-declared-types": tally.unchecked_declared,
        "warnings": summary.warnings,
        "cells": cells.collect_vec(),
    })
}
