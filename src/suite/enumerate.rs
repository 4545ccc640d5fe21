//! Enumerates each case once, without evaluating it.
//!
//! Up to `full`, the ids are remembered. `deep` is too large for that, so there an expression is a repeat if an
//! earlier product contains it, and one whose variables do not come in order is skipped instead of renamed.

use std::sync::Arc;

use foldhash::HashSet;
use itertools::Either;
use smallvec::SmallVec;

use super::{
    binder::Binder,
    case::{Answerer, Case, Question, SHARED},
    columns::Columns,
    group::Group,
    id,
    placed::{Earlier, Placed},
    selection::Level,
    set::Product,
    setting::Setting,
};
use crate::{
    expr::{self, Expr},
    spec::{HOLE, Spec},
};

/// A case that has an id and no outcome yet.
pub(crate) struct PlannedCase<'a> {
    pub id: String,
    expr: Expr,
    /// How many column variables it has.
    variables: usize,
    columns: Option<&'a Columns>,
    setting: Option<Arc<Setting>>,
    group: &'a Group,
}

pub(super) fn planned<'a>(
    spec: &'a Spec,
    groups: &'a [Group],
    level: Level,
) -> impl Iterator<Item = PlannedCase<'a>> + Send {
    let (mut seen, mut binder) = (Seen::default(), Binder::default());
    let (mut forgotten, mut placed) = (Vec::new(), Earlier::default());
    let cases = groups.iter().filter(move |group| group.level <= level).flat_map(move |group| match &group.placing {
        Some(placing) => Either::Left(placed.next_group(spec, group, placing).map(|it| PlannedCase::placed(group, it))),
        None => Either::Right(parts(group, &mut forgotten).into_iter().flat_map(|part| part.all_cases(spec))),
    });
    cases.filter(move |case| case.setting.is_some() || (seen.is_new(case) && case.has_reading(spec, &mut binder)))
}

/// One product of one group.
struct Part<'a> {
    group: &'a Group,
    product: &'a Product,
    /// The earlier products that may have some of its members, and whose ids were not remembered.
    forgotten: Vec<(&'a Group, &'a Product)>,
}

fn parts<'a>(group: &'a Group, forgotten: &mut Vec<(&'a Group, &'a Product)>) -> Vec<Part<'a>> {
    let parts = group.products.iter().map(|product| {
        let part = Part::after(forgotten, group, product);
        forgotten.extend((!group.is_remembered()).then_some((group, product)));
        part
    });
    parts.collect()
}

impl<'a> Part<'a> {
    fn after(forgotten: &[(&'a Group, &'a Product)], group: &'a Group, product: &'a Product) -> Self {
        let may_overlap = |other: &Product| {
            group.within.is_some() || other.operator.zip(product.operator).is_none_or(|(a, b)| a == b)
        };
        let forgotten = forgotten.iter().copied().filter(|(_, other)| !group.bare && may_overlap(other));
        Self { group, product, forgotten: forgotten.collect() }
    }

    fn all_cases(self, spec: &'a Spec) -> impl Iterator<Item = PlannedCase<'a>> + Send {
        self.product.exprs(spec).flat_map(move |member| self.cases(spec, member))
    }

    /// A member of the product, on each of the group's shapes of data if it has column variables.
    fn cases(&self, spec: &Spec, member: Expr) -> SmallVec<[PlannedCase<'a>; 1]> {
        let (group, whole) = (self.group, self.in_its_place(spec, member));
        let (expr, variables) = in_order(spec, &whole);
        if expr.operator().is_none() || (!group.is_remembered() && expr.fingerprint() != whole.fingerprint()) {
            return SmallVec::new();
        }
        let shapes = group.columns.iter().filter(|_| variables > 0).map(|columns| Some(&**columns));
        let shapes = shapes.chain((variables == 0).then_some(None));
        let case = |columns: Option<&'a Columns>| {
            let mut id = id::of(spec, &expr, columns.map_or("", |columns| &columns.name), group.bare);
            id.extend(group.wording.as_ref().map(|_| id::AS_WRITTEN));
            id.extend(group.shared.then_some(id::SHARED));
            PlannedCase { id, expr: expr.clone(), variables, columns, setting: None, group }
        };
        shapes.filter(|&columns| !self.came_before(spec, &expr, columns)).map(case).collect()
    }

    fn in_its_place(&self, spec: &Spec, member: Expr) -> Expr {
        let Some(within) = &self.group.within else { return member };
        let is_hole = |leaf: &Expr| leaf.unbound().is_some_and(|variable| variable.name == HOLE);
        within.with_leaves(spec, &mut |leaf| is_hole(leaf).then(|| member.clone()))
    }

    fn came_before(&self, spec: &Spec, expr: &Expr, columns: Option<&Columns>) -> bool {
        let has_shape = |group: &Group| columns.is_none_or(|own| group.columns.iter().any(|its| its.name == own.name));
        self.forgotten.iter().any(|(group, product)| product.contains(spec, expr) && has_shape(group))
    }
}

/// The ids that are remembered, and the folders that they are in.
#[derive(Default)]
struct Seen {
    ids: HashSet<u64>,
    folders: HashSet<u64>,
}

impl Seen {
    fn is_new(&mut self, case: &PlannedCase<'_>) -> bool {
        let folder = expr::fingerprint(case.id.rsplit_once('/').map(|(folder, _)| folder));
        if case.group.is_remembered() {
            self.folders.insert(folder);
            return self.ids.insert(expr::fingerprint(&case.id));
        }
        // The folders are few enough to stay in the processor's cache, and the ids are not.
        !self.folders.contains(&folder) || !self.ids.contains(&expr::fingerprint(&case.id))
    }
}

/// The expression with its column variables renamed so that they first appear in order, and their number.
fn in_order(spec: &Spec, expr: &Expr) -> (Expr, usize) {
    let mut seen: SmallVec<[&str; 6]> = SmallVec::new();
    expr.walk(&mut |each| {
        if let Some(variable) = each.unbound().filter(|variable| !seen.contains(&variable.name.as_str())) {
            seen.push(&variable.name);
        }
    });
    if seen.iter().zip(&spec.variables).all(|(seen, (name, _))| seen == name) {
        return (expr.clone(), seen.len());
    }
    let renamed = expr.with_leaves(spec, &mut |leaf| {
        let old = leaf.unbound()?;
        let (name, text) = spec.variables[seen.iter().position(|name| *name == old.name)?].clone();
        Some(Expr::variable(name, text, None))
    });
    (renamed, seen.len())
}

/// The text of an expression without parentheses, and the tree that the spec reads it as.
fn reread(spec: &Spec, expr: &Expr) -> Option<(String, Expr)> {
    let text = expr::print_bare(spec, expr);
    let tree = expr::parse(spec, &text, &expr.variables()).ok()?;
    Some((text, tree))
}

impl<'a> PlannedCase<'a> {
    fn placed(group: &'a Group, Placed { id, expr, setting }: Placed) -> Self {
        Self { id, expr, variables: 0, columns: None, setting: Some(setting), group }
    }

    pub(super) fn has_columns(&self) -> bool {
        self.variables > 0
    }

    /// The spec may give a chain no reading at all, and an expression may have no selection to share.
    fn has_reading(&self, spec: &Spec, binder: &mut Binder) -> bool {
        let mut bound = || binder.bind(spec, &self.expr, self.columns, self.variables);
        (!self.group.bare || reread(spec, &bound()).is_some())
            && (!self.group.shared || expr::print_shared(spec, &bound()).is_some())
    }

    pub fn finish(self, answerer: &mut Answerer<'_>) -> Case {
        let spec = answerer.spec;
        let bound = match &self.setting {
            Some(setting) => setting.bind(spec, &self.expr),
            None => answerer.binder.bind(spec, &self.expr, self.columns, self.variables),
        };
        let (text, tree) = match self.group.bare.then(|| reread(spec, &bound)).flatten() {
            Some((text, tree)) => (Some(text), tree),
            None => (self.group.wording.as_ref().map(|wording| wording.write(spec, &bound)), bound),
        };
        let mut question = Question::new(spec, self.id, tree, text, &self.group.tags);
        if let Some(text) = self.group.shared.then(|| expr::print_shared(spec, &question.tree)).flatten() {
            question.text = text;
            question.tags.push(SHARED.into());
        }
        answerer.answer(question.placed(spec, self.setting), self.group.level)
    }
}
