//! One of a spec's `outputs`: which cases go into which of its files.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Batch, Staging, Template};
use crate::{
    Case, Level, Result, Spec, Suite, expr, interrupt,
    source::{diagnostic::Diagnostic, names},
    spec::{
        Dialect,
        file::{Apart, Output},
    },
    suite::Answerer,
};

/// Tera holds a whole file's cases in memory, at about 40 kB for a nested one.
const CASES_PER_FILE: usize = 2000;
/// A file also ends once its inputs have this many records, since a template holds all of them in memory at once.
const RECORDS_PER_FILE: usize = 200_000;

pub(super) struct Renderer<'a> {
    suite: Suite<'a>,
    level: Level,
    output: &'a Output,
    pub template: Template,
    dialect: Option<&'a Dialect>,
    /// The spec in each of the profiles under `compare`.
    others: Vec<Spec>,
    notice: &'a str,
}

/// The files of the output itself, or of one of its entries under `apart`.
struct Series<'a> {
    name: String,
    apart: Option<&'a Apart>,
    files: usize,
    /// The cases of the next file, and how many records their inputs have.
    waiting: Vec<Case>,
    records: usize,
}

impl Apart {
    fn takes(&self, case: &Case) -> bool {
        let allows = |kind: &str| case.expect.options().iter().any(|option| names::same(option.kind(), kind));
        self.variables.is_none_or(|wanted| wanted != case.inputs.is_empty())
            && (self.allows.is_empty() || self.allows.iter().any(|kind| allows(kind)))
            && self.contains.as_ref().is_none_or(|text| case.text.contains(&text.text))
    }
}

impl<'a> Renderer<'a> {
    pub fn new(spec: &'a Spec, level: Level, output: &'a Output, notice: &'a str) -> Result<Self> {
        if output.cases_per_file == Some(0) {
            return Err(Diagnostic::new("`cases-per-file` must be at least 1").at(&output.file.place).into());
        }
        if let (Some(dialect), [_, ..]) = (&output.dialect, &output.compare[..]) {
            return Err(Diagnostic::new("an output in a dialect cannot `compare` profiles").at(&dialect.place).into());
        }
        let template = Template::for_output(spec, output)?;
        let dialect = output.dialect.as_ref().map(|name| spec.dialect(name).map_err(|problem| problem.at(&name.place)));
        let others = output.compare.iter().map(|profile| spec.in_profile(profile)).try_collect()?;
        Ok(Self { others, suite: Suite::new(spec)?, level, output, template, dialect: dialect.transpose()?, notice })
    }

    pub fn stage(&self, staging: &mut Staging) -> Result<()> {
        let aparts = &self.output.apart;
        let all = [None].into_iter().chain(aparts.iter().map(Some)).map(|apart| self.series(apart, staging));
        let mut all: Vec<Series<'_>> = all.try_collect()?;
        let mut parts = 1..;
        for case in self.cases() {
            let series = &mut all[aparts.iter().position(|apart| apart.takes(&case)).map_or(0, |at| at + 1)];
            series.records += case.inputs.columns().map(|column| column.records()).sum::<usize>();
            series.waiting.push(case);
            let most = self.output.cases_per_file.unwrap_or(CASES_PER_FILE);
            if series.waiting.len() == most || series.records >= RECORDS_PER_FILE {
                self.write(series, &mut parts, staging)?;
            }
        }
        // The output's own first file is there even without cases.
        let unfinished =
            |series: &&mut Series<'_>| !series.waiting.is_empty() || (series.apart.is_none() && series.files == 0);
        all.iter_mut().filter(unfinished).try_for_each(|series| self.write(series, &mut parts, staging))
    }

    fn series(&self, apart: Option<&'a Apart>, staging: &Staging) -> Result<Series<'a>> {
        let file = apart.map_or(&self.output.file, |apart| &apart.file);
        let name = file.replace("{level}", self.level.name());
        staging.check_name(&name).map_err(|problem| problem.at(&file.place))?;
        Ok(Series { name, apart, files: 0, waiting: Vec::new(), records: 0 })
    }

    /// In the output's dialect, without those that it cannot express.
    fn cases(&self) -> impl Iterator<Item = Case> {
        let most = if self.output.cases == Some(false) { 0 } else { usize::MAX };
        self.suite.cases(self.level).take(most).filter_map(|mut case| {
            if let Some(dialect) = self.dialect {
                case.question.text = expr::print_in(self.suite.spec(), dialect, &case.tree)?;
            }
            Some(case)
        })
    }

    /// By id, the other profiles that give a case another outcome, or cannot read it.
    fn differences<'c>(&'c self, cases: &'c [Case]) -> BTreeMap<&'c str, Vec<&'c str>> {
        let mut differences: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for other in &self.others {
            let mut answerer = Answerer::new(other);
            for case in
                cases.iter().filter(|case| answerer.reanswer(case).is_none_or(|there| there.expect != case.expect))
            {
                differences.entry(case.id.as_str()).or_default().push(other.profile());
            }
        }
        differences
    }

    /// Renders the waiting cases as the next file of their series. `parts` numbers the files of all series.
    fn write(
        &self,
        series: &mut Series<'_>,
        parts: &mut impl Iterator<Item = usize>,
        staging: &mut Staging,
    ) -> Result<()> {
        interrupt::check()?;
        let cases = std::mem::take(&mut series.waiting);
        (series.files, series.records) = (series.files + 1, 0);
        let text = self.template.render(&Batch {
            cases: &cases,
            level: self.level,
            part: parts.next().unwrap_or_default(),
            apart: series.apart.map_or("", |apart| &apart.reason),
            differences: self.differences(&cases),
            notice: self.notice,
            checks: true,
        })?;
        let text = if self.output.crlf { text.replace('\n', "\r\n") } else { text };
        let (stem, extension) = series.name.split_at(series.name.rfind('.').unwrap_or(series.name.len()));
        let name = if series.files == 1 { series.name.clone() } else { format!("{stem}-{}{extension}", series.files) };
        staging.file(&name, |out| Ok(out.write_all(text.as_bytes())?))
    }
}
