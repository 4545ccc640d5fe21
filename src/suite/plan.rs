//! Resolves a spec's `sets` and `suite` into groups of products, without enumerating them.

use std::sync::Arc;

use itertools::Itertools;
use smol_str::SmolStr;

use super::{
    Level,
    layout::{Layout, VARIABLES},
    pool::{self, Pool, Product},
    standard,
};
use crate::{
    expr::{self, Expr},
    source::{diagnostic::Diagnostic, limits, names, yaml::Word},
    spec::{Finding, FindingKind, OperatorId, Spec, file},
};

/// The name of the variable that stands for the hole of a `within`.
pub(super) const HOLE: &str = "_";

/// How deeply sets and groups of operators may refer to one another.
const NESTING: usize = 32;

pub(super) struct Group {
    pub level: Level,
    pub products: Vec<Product>,
    pub layouts: Vec<Arc<Layout>>,
    pub within: Option<Expr>,
    pub bare: bool,
    pub tags: Vec<SmolStr>,
}

pub(super) struct Planner<'s> {
    pub spec: &'s Spec,
    pub file: &'s file::File,
    /// The column variables, with no data yet.
    pub variables: Vec<Expr>,
    /// Each set that has been resolved: its products, and the same as a pool.
    sets: Vec<Option<(Vec<Product>, Arc<Pool>)>>,
    /// The sets that are being resolved.
    open: Vec<usize>,
    layouts: Vec<Option<Arc<Layout>>>,
    findings: Vec<Finding>,
}

/// The groups of all levels, lowest first, and what is wrong with their description.
pub(super) fn resolve(spec: &Spec) -> (Vec<Group>, Vec<Finding>) {
    let file = &*spec.written;
    let variables =
        spec.variables.iter().take(VARIABLES).map(|(name, text)| Expr::variable(name.clone(), text.clone(), None));
    let mut planner = Planner {
        spec,
        file,
        variables: variables.collect(),
        sets: vec![None; file.sets.len()],
        open: Vec::new(),
        layouts: Vec::new(),
        findings: Vec::new(),
    };
    planner.layouts = file.columns.iter().map(|(name, written)| planner.layout(name, written).map(Arc::new)).collect();
    planner.findings.extend(super::legible::findings(spec));
    planner.check_samples();
    file.sets.iter().for_each(|(name, _)| drop(planner.set(name)));
    let mut groups = Vec::new();
    for (level, written) in file.suite.iter() {
        if let Some(level) = planner.resolve(level, Level::named("level", level)) {
            groups.extend(written.iter().filter_map(|group| planner.group(level, group)));
        }
    }
    let absent =
        |group: &Group| file.suite.is_empty() || (group.level == Level::Core && file.suite.named("core").is_none());
    groups.extend(standard::groups(spec).into_iter().filter(absent));
    groups.sort_by_key(|group| group.level);
    let place = |finding: &Finding| {
        finding.diagnostic.labels.first().map(|(place, _)| (place.file.name.clone(), place.span.start))
    };
    (groups, planner.findings.into_iter().unique_by(|finding| (place(finding), finding.message().to_owned())).collect())
}

impl Planner<'_> {
    pub fn mistake<T>(&mut self, word: &Word, problem: impl Into<Diagnostic>) -> Option<T> {
        self.findings.push(Finding::new(FindingKind::Mistake, problem.into().at(&word.place)));
        None
    }

    /// Reports `word` if its look-up failed.
    pub fn resolve<T>(&mut self, word: &Word, found: Result<T, Diagnostic>) -> Option<T> {
        found
            .map_err(|problem| self.findings.push(Finding::new(FindingKind::UnknownName, problem.at(&word.place))))
            .ok()
    }

    pub fn parse(&mut self, word: &Word, variables: &[Expr]) -> Option<Expr> {
        match expr::parse(self.spec, word, variables) {
            Ok(expr) => Some(expr),
            Err(error) => self.mistake(word, Diagnostic { labels: Vec::new(), ..error.diagnostics()[0].clone() }),
        }
    }

    fn group(&mut self, level: Level, written: &file::Group) -> Option<Group> {
        let products = written.parts.iter().flat_map(|part| self.part(&written.about, part)).collect_vec();
        let layouts = written.columns.iter().filter_map(|name| {
            let at = self.resolve(name, names::require("shape of columns", name, self.file.columns.names()))?;
            self.layouts[at].clone()
        });
        let mut layouts = layouts.collect_vec();
        if written.columns.is_empty() {
            let every_assignment = Word { text: "column".to_owned(), ..written.about.clone() };
            let named = self.file.columns.iter().position(|(name, _)| name.text == every_assignment.text);
            let has_values = self.spec.type_ids().any(|ty| !self.spec[ty].values.is_empty());
            layouts.extend(match named {
                Some(at) => self.layouts[at].clone(),
                None => {
                    has_values.then(|| self.layout(&every_assignment, &file::Layout::default())).flatten().map(Arc::new)
                }
            });
        }
        let within = match &written.within {
            Some(word) => Some(self.within(word)?),
            None => None,
        };
        let bare = written.parentheses == Some(false);
        if (level < Level::Deep || bare || within.is_some()) && pool::bound(&products) > limits::SET_TERMS {
            let problem =
                Diagnostic::new(format!("this group has more than the limit of {} expressions", limits::SET_TERMS));
            return self.mistake(
                &written.about,
                problem.help("only a group at `deep`, without `within` and with parentheses, has no limit"),
            );
        }
        let profiles = written
            .profiles
            .iter()
            .filter_map(|name| self.resolve(name, names::require("profile", name, &self.spec.profiles)));
        let applies = profiles.collect_vec().iter().any(|&at| self.spec.profiles[at] == self.spec.profile)
            || written.profiles.is_empty();
        let tags = written.tags.iter().map(|tag| tag.text.as_str().into()).collect();
        applies.then_some(Group { level, products, layouts, within, bare, tags })
    }

    fn within(&mut self, word: &Word) -> Option<Expr> {
        let hole = Expr::variable(HOLE.into(), HOLE.into(), None);
        let expr = self.parse(word, &[&self.variables[..], std::slice::from_ref(&hole)].concat())?;
        let mut holes = 0;
        expr.walk(&mut |each| holes += usize::from(each.fingerprint() == hole.fingerprint()));
        if holes == 0 { self.mistake(word, "`within` needs a `_` for the expression") } else { Some(expr) }
    }

    fn set(&mut self, name: &Word) -> Option<(Vec<Product>, Arc<Pool>)> {
        let at = self.resolve(name, names::require("set", name, self.file.sets.names()))?;
        if self.open.contains(&at) || self.open.len() > NESTING {
            return self.mistake(
                name,
                format!("the set `{name}` is defined through itself, or through more than {NESTING} others"),
            );
        }
        if self.sets[at].is_none() {
            self.open.push(at);
            let (name, parts) = &self.file.sets[at];
            let mut products = parts.iter().flat_map(|part| self.part(name, part)).collect_vec();
            self.open.pop();
            if products.len() > limits::NAMES {
                products.clear();
                self.mistake::<()>(
                    name,
                    format!("the set `{name}` has more than the limit of {} parts", limits::NAMES),
                );
            }
            self.sets[at] = Some((products.clone(), Pool::of_products(products)));
        }
        self.sets[at].clone()
    }

    fn part(&mut self, owner: &Word, part: &file::Part) -> Vec<Product> {
        let sorts = [
            !part.terms.is_empty(),
            !part.sets.is_empty(),
            part.samples.is_some(),
            !part.recordsets.is_empty(),
            !part.apply.is_empty(),
        ];
        let strays = (part.samples.is_none() && (part.held_in.is_some() || !part.named.is_empty()))
            || part.apply.is_empty() != part.to.is_empty();
        if strays || sorts.iter().filter(|&&present| present).count() != 1 {
            let problem =
                "each part here needs exactly one of `terms`, `sets`, `samples`, `recordsets` and `apply` with `to`";
            return self.mistake(owner, problem).unwrap_or_default();
        }
        if !part.apply.is_empty() {
            return self.applied(part);
        }
        let mut products =
            part.sets.iter().filter_map(|name| self.set(name)).flat_map(|(products, _)| products).collect_vec();
        if part.sets.is_empty() {
            let variables = self.variables.clone();
            let mut exprs = part.terms.iter().filter_map(|term| self.parse(term, &variables)).collect_vec();
            exprs.extend(part.recordsets.iter().filter_map(|name| self.recordset(name)));
            exprs.extend(part.samples.iter().flat_map(|types| self.samples(types, part)));
            products.push(Product::listed(exprs));
        }
        products
    }

    fn applied(&mut self, part: &file::Part) -> Vec<Product> {
        let pools = part.to.iter().map(|name| {
            let (_, pool) = self.set(name)?;
            if pool.bound > limits::SET_TERMS {
                return self.mistake(
                    name,
                    format!("as an operand, `{name}` has more than the limit of {} expressions", limits::SET_TERMS),
                );
            }
            Some(pool)
        });
        let Some(pools) = pools.collect_vec().into_iter().collect::<Option<Vec<_>>>() else { return Vec::new() };
        let mut products = Vec::new();
        for name in &part.apply {
            for operator in self.operators(name, &mut Vec::new()) {
                let (called, arity) = (&self.spec[operator].name, self.spec[operator].arity());
                if pools.len() != 1 && pools.len() != arity {
                    self.mistake::<()>(
                        name,
                        format!("`{called}` takes {arity} operands, and `to` lists {} sets", pools.len()),
                    );
                    continue;
                }
                let pools = pools.iter().cycle().take(arity).cloned().collect_vec();
                let reversed = part.both_orders.then(|| pools.iter().rev().cloned().collect());
                products.extend(
                    [pools].into_iter().chain(reversed).map(|pools| Product { operator: Some(operator), pools }),
                );
            }
        }
        products
    }

    /// The operator or the group of this name. `seen` are the groups that have been taken already.
    fn operators(&mut self, name: &Word, seen: &mut Vec<usize>) -> Vec<OperatorId> {
        let (spec, groups) = (self.spec, &self.file.operator_groups);
        let all = spec.operators.iter().map(|operator| operator.name.as_str()).chain(groups.names());
        let Some(at) = self.resolve(name, names::require("operator", name, all)) else { return Vec::new() };
        let Some(group) = at.checked_sub(spec.operators.len()) else { return vec![OperatorId(at as u16)] };
        if seen.contains(&group) {
            return Vec::new();
        }
        if seen.len() > NESTING {
            return self
                .mistake(name, format!("`{name}` is reached through more than {NESTING} groups"))
                .unwrap_or_default();
        }
        seen.push(group);
        groups[group].1.iter().flat_map(|member| self.operators(member, seen)).collect()
    }

    fn layout(&mut self, name: &Word, written: &file::Layout) -> Option<Layout> {
        let spec = self.spec;
        let ty = match &written.type_name {
            Some(name) => Some(self.resolve(name, spec.type_named(name))?),
            None => spec.type_ids().find(|&ty| !spec[ty].values.is_empty()),
        };
        let Some(ty) = ty.filter(|&ty| !spec[ty].values.is_empty()) else {
            return self.mistake(name, "columns need a type with `values`");
        };
        if written.rows.max(written.offset).is_some_and(|rows| rows > limits::COLUMN_ROWS) {
            return self.mistake(name, format!("a column has at most {} rows", limits::COLUMN_ROWS));
        }
        let listed =
            written.values.iter().map(|value| self.resolve(value, names::require("value", value, &spec[ty].values)));
        let listed: Vec<_> = listed.map(|at| Some(spec[ty].values[at?].clone())).collect::<Option<_>>()?;
        Some(Layout {
            name: expr::escaped(name, ""),
            ty,
            values: if listed.is_empty() { spec[ty].values.clone() } else { listed },
            rows: written.rows,
            start: written.start,
            offset: written.offset,
            unmatched: written.unmatched,
            columns: Default::default(),
        })
    }
}
