//! `spectab mutate`.

use std::collections::BTreeMap;

use clap::Args;
use itertools::Itertools;
use serde::Serialize;
use serde_json::json;

use super::{
    Status,
    options::{Format, Tables},
    terminal,
};
use crate::{
    Level, Result, Selection,
    mutate::{self, Fate, Mutant, Reason, Witness},
    source::diagnostic::{counted, printable},
};

/// Survivors that the text shows without `--list`.
const SHOWN: usize = 20;

/// Prove that the suite notices a change to any cell, row or precedence level.
#[derive(Args)]
#[command(after_help = "Examples:
  spectab mutate vba
  spectab mutate dpm-xl --profile 2025-08 --list
  spectab mutate sql --filter /literal/")]
pub(super) struct Mutate {
    /// The spec.
    spec: String,
    #[command(flatten)]
    tables: Tables,
    /// How much of the suite may kill mutants; each level includes those before it.
    #[arg(long, value_name = "NAME", default_value = "core", ignore_case = true)]
    level: Level,
    /// Only cases whose id contains TEXT, or ends in it if TEXT ends in $
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    filter: Option<String>,
    /// List every mutant, with the case that kills it or the reason why it is equivalent.
    #[arg(long)]
    list: bool,
    /// The form of the output.
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Format,
}

#[derive(Serialize)]
struct Listed<'a> {
    #[serde(flatten)]
    mutant: &'a Mutant,
    #[serde(skip_serializing_if = "Option::is_none")]
    killed_by: Option<&'a str>,
    /// Only an engine that shows declared types would be failed.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    declared_only: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<Reason>,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<&'a Witness>,
}

#[derive(Serialize, Default)]
struct Counts {
    mutants: usize,
    killed: usize,
    /// Among those killed.
    declared_only: usize,
    equivalent: usize,
}

impl Mutate {
    pub fn run(self) -> Result<Status> {
        let spec = self.tables.load(&self.spec)?;
        let all = mutate::mutate(&spec, &Selection { level: self.level, filter: self.filter.clone(), shard: None })?;
        let all = all.iter().map(|(mutant, fate)| Listed::new(mutant, fate)).collect_vec();
        let (survivors, settled): (Vec<_>, Vec<_>) =
            all.iter().partition(|each| each.killed_by.is_none() && each.reason.is_none());
        let (mut total, mut sorts) = (Counts::default(), BTreeMap::<_, Counts>::new());
        for each in &all {
            for counts in [&mut total, sorts.entry(each.mutant.sort).or_default()] {
                counts.mutants += 1;
                counts.killed += usize::from(each.killed_by.is_some());
                counts.declared_only += usize::from(each.declared_only);
                counts.equivalent += usize::from(each.reason.is_some());
            }
        }
        let reasons = all.iter().filter_map(|each| each.reason).sorted().dedup_with_count().collect_vec();
        let status = Status::findings_if(!survivors.is_empty());
        if self.format == Format::Json {
            let reasons = reasons.iter().map(|(count, reason)| json!({"reason": reason, "count": count})).collect_vec();
            let mut report = json!({
                "spec": spec.name, "profile": spec.profile, "level": self.level,
                "mutants": total.mutants, "killed": total.killed, "declared_only": total.declared_only,
                "equivalent": total.equivalent,
                "survivors": survivors, "kinds": sorts, "reasons": reasons,
            });
            if self.list {
                report["list"] = json!(all);
            }
            return terminal::print_json(&report).map(|()| status);
        }
        let shown = if self.list { usize::MAX } else { SHOWN };
        let listed = settled.iter().filter(|_| self.list).chain(survivors.iter().take(shown));
        let mut lines = listed.map(|each| each.text()).collect_vec();
        if survivors.len() > shown {
            lines.push(format!("and {} more; --list shows them all", survivors.len() - shown));
        }
        lines.extend((!lines.is_empty()).then(String::new));
        lines.push(format!("{:13} mutants  killed  equivalent  survived", ""));
        lines.extend(sorts.iter().map(|(sort, Counts { mutants, killed, equivalent, .. })| {
            format!("{sort:13} {mutants:7} {killed:7} {equivalent:11} {:9}", mutants - killed - equivalent)
        }));
        if total.declared_only > 0 {
            lines.push(format!(
                "\nkilled\n{:6}  by a value, its type or an error\n{:6}  only by a declared type, which an engine must show to be failed",
                total.killed - total.declared_only,
                total.declared_only
            ));
        }
        lines.extend((!reasons.is_empty()).then(|| "\nequivalent, because".to_owned()));
        lines.extend(reasons.iter().map(|(count, reason)| format!("{count:6}  {reason}")));
        lines.push(format!(
            "\n{}@{} at {}: {}, {} killed, {} equivalent, {}",
            spec.name,
            spec.profile,
            self.level,
            counted(total.mutants, "mutant"),
            total.killed,
            total.equivalent,
            counted(survivors.len(), "survivor")
        ));
        terminal::print(printable(&lines.join("\n"))).map(|()| status)
    }
}

impl<'a> Listed<'a> {
    fn new(mutant: &'a Mutant, fate: &'a Fate) -> Self {
        let bare = Self { mutant, killed_by: None, declared_only: false, reason: None, witness: None };
        match fate {
            Fate::Killed(id) => Self { killed_by: Some(id), ..bare },
            Fate::KilledByDeclaredType(id) => Self { killed_by: Some(id), declared_only: true, ..bare },
            Fate::Equivalent(reason) => Self { reason: Some(*reason), ..bare },
            Fate::Survived(witness) => Self { witness: witness.as_deref(), ..bare },
        }
    }

    fn text(&self) -> String {
        let Mutant { table, change, place, .. } = self.mutant;
        let mutant = format!("{}: {change}", table.as_deref().unwrap_or("precedence"));
        let evidence = match (self.killed_by, self.reason, self.witness) {
            (Some(id), ..) if self.declared_only => return format!("killed: {mutant}\n  by the declared type of {id}"),
            (Some(id), ..) => return format!("killed: {mutant}\n  by {id}"),
            (_, Some(reason), _) => return format!("equivalent: {mutant}\n  {reason}"),
            (.., Some(Witness { text, inputs, expect, mutant })) => {
                let inputs = inputs.iter().map(|(name, input)| {
                    format!("\n    where {} is {}", input.written.as_deref().unwrap_or(name), input.holds)
                });
                format!(
                    "this would kill it: {text}{}\n    expected {expect}; the mutant gives {mutant}",
                    inputs.format("")
                )
            }
            _ => "no known operand tells it from the original, but not all could be tried".to_owned(),
        };
        format!("survived: {mutant}\n  at {place}\n  {evidence}")
    }
}
