//! The last step of loading a spec: reading its formulas, which needs its own syntax.

use itertools::Itertools;

use super::{Expr, Literal, Node, open_formulas, parse};
use crate::{
    Catalog, Result,
    source::{diagnostic::Diagnostic, limits, yaml::Word},
    spec::{
        Compute, Finding, FindingKind, Formula, HOLE, INTERVAL_PARTS, Kind, OperatorId, Source, Spec, Term, typing,
    },
};

impl Catalog {
    /// Loads a profile of a spec, or its default profile. Gaps and overlaps are left in [`Spec::findings`].
    pub fn load(&self, name: &str, profile: Option<&str>) -> Result<Spec> {
        self.load_leniently(name, profile)?.usable()
    }

    /// Loads as much of a spec as makes sense, with the rest in its findings.
    pub(crate) fn load_leniently(&self, name: &str, profile: Option<&str>) -> Result<Spec> {
        self.load_tables(name, profile).map(with_formulas)
    }
}

impl Spec {
    /// Another profile of the same files.
    pub(crate) fn in_profile(&self, profile: &str) -> Result<Self> {
        with_formulas(self.tables_in_profile(profile)?).usable()
    }
}

impl Expr {
    /// What the operator at the top is short for, over these operands.
    pub(crate) fn unfolded(&self, spec: &Spec) -> Option<Expr> {
        let steps = &spec[self.operator()?].steps;
        let formula = steps.formula()?;
        let operands = match self.args() {
            [first, items @ ..] if steps.takes_list() => {
                items.iter().map(|it| vec![first.clone(), it.clone()]).collect()
            }
            all => vec![all.to_vec()],
        };
        let parameters = parameters(spec, operands[0].len());
        let body = parse(spec, &formula.text, &parameters).ok()?;
        let position = |leaf: &Expr| parameters.iter().position(|it| it.fingerprint() == leaf.fingerprint());
        let mut each =
            operands.iter().map(|own| body.with_leaves(spec, &mut |leaf| Some(own[position(leaf)?].clone())));
        let first = each.next()?;
        each.try_fold(first, |all, next| Some(Expr::apply(spec, steps.joins_by()?, [all, next].into_iter().collect())))
    }
}

pub(super) fn parameters(spec: &Spec, count: usize) -> Vec<Expr> {
    spec.variables.iter().take(count).map(|(name, _)| Expr::named(name.clone())).collect()
}

/// Whether an operator's definition is to be read as the formulas of open tables are. What can be read in the language's
/// own syntax keeps its meaning in a spec that adds such tables.
pub(super) fn may_have_calls(spec: &Spec, id: OperatorId, definition: &Formula) -> bool {
    spec.has_open_tables() && parse(spec, &definition.text, &parameters(spec, spec[id].arity())).is_err()
}

fn with_formulas(mut spec: Spec) -> Spec {
    for id in spec.operator_ids() {
        let Some(formula) = spec[id].steps.formula().filter(|it| !may_have_calls(&spec, id, it)) else { continue };
        let text = formula.text.clone();
        let parameters = parameters(&spec, spec[id].arity());
        let term = read(&mut spec, &text, &parameters);
        set_term(&mut spec, id, term);
    }
    open_formulas::read_all(&mut spec);
    refuse_endless_definitions(&mut spec);
    typing::work_out(&mut spec);
    read_radius_formulas(&mut spec);
    for at in 0..spec.queries.positions.len() {
        let mut position = spec.queries.positions[at].clone();
        let columns = position.relations.iter().flat_map(|relation| &relation.columns).map(|name| name.as_str());
        let variables = columns.chain([HOLE]).map(Expr::named).collect_vec();
        for formula in position.matches.iter_mut().chain([&mut position.gives]) {
            formula.term = read(&mut spec, &formula.text, &variables);
        }
        let is_read = position.formulas().all(|formula| formula.term.is_some());
        if is_read && !position.formulas().any(|formula| formula.mentions(HOLE)) {
            let problem = format!("the position `{}` needs a `_` in `matches` or `gives`", position.name);
            mistake(&mut spec, &position.gives.text, problem.into());
        }
        spec.queries.positions[at] = position;
    }
    spec
}

fn read_radius_formulas(spec: &mut Spec) {
    for at in 0..spec.tables.len() {
        if spec.tables[at].kind != Kind::Radius {
            continue;
        }
        let Some(mut open) = spec.tables[at].open.take() else { continue };
        for result in &mut open.yields {
            if let Source::Formula(formula) = &mut result.source {
                formula.term = read(spec, &formula.text, &INTERVAL_PARTS.map(Expr::named));
            }
        }
        spec.tables[at].open = Some(open);
    }
}

fn read(spec: &mut Spec, text: &Word, variables: &[Expr]) -> Option<Term> {
    parsed(spec, text, variables).map(|expr| term(&expr))
}

/// Returns the tree of a formula, or else notes what is wrong with it.
pub(super) fn parsed(spec: &mut Spec, text: &Word, variables: &[Expr]) -> Option<Expr> {
    let error = match parse(spec, text, variables) {
        Ok(expr) if expr.is_ill_formed() => crate::Error::input("two operators meet here that need parentheses"),
        Ok(expr) => return Some(expr),
        Err(error) => error,
    };
    let names = variables.iter().filter_map(Expr::unbound).map(|variable| format!("`{}`", variable.name)).join(", ");
    let mut problem = Diagnostic::new(error.diagnostics().iter().map(|it| &it.message).join("; "));
    problem.help = error.diagnostics().first().and_then(|first| first.help.clone());
    mistake(spec, text, problem.note(format!("the variables here are {names}")));
    None
}

pub(super) fn mistake(spec: &mut Spec, word: &Word, problem: Diagnostic) {
    spec.faults.push(Finding::new(FindingKind::Mistake, problem.at(&word.place)));
}

pub(super) fn term(expr: &Expr) -> Term {
    match expr.node() {
        Node::Variable(variable) => Term::Variable(variable.name.clone()),
        Node::Literal(Literal { raises: Some(code), value, .. }) => Term::Raise { code: code.clone(), ty: value.ty },
        Node::Literal(it) => Term::Literal { value: it.value.clone(), declared: it.declared, untyped: it.untyped },
        Node::Apply { operator, args, .. } => Term::Apply(*operator, args.iter().map(term).collect()),
    }
}

pub(super) fn set_term(spec: &mut Spec, id: OperatorId, term: Option<Term>) {
    let compute = &mut spec.operators[usize::from(id.0)].steps.compute;
    if let Compute::Definition(formula) | Compute::ListFold { each: formula, .. } = compute {
        formula.term = term;
    }
}

/// One that uses itself, by whatever way round, has no end to its size.
fn refuse_endless_definitions(spec: &mut Spec) {
    let uses = |spec: &Spec, id: OperatorId| {
        let steps = &spec[id].steps;
        steps.formula().into_iter().flat_map(Formula::operators).chain(steps.joins_by()).collect_vec()
    };
    for id in spec.operator_ids() {
        let Some(text) = spec[id].steps.formula().map(|formula| formula.text.clone()) else { continue };
        let (mut open, mut size) = (uses(spec, id), 0);
        while let Some(used) = open.pop().filter(|_| size <= limits::DEFINITION_SIZE) {
            open.extend(uses(spec, used));
            size += 1;
        }
        if size > limits::DEFINITION_SIZE {
            let (name, limit) = (&spec[id].name, limits::DEFINITION_SIZE);
            let problem = format!("`{name}` is defined through itself, or through more than {limit} operators");
            mistake(spec, &text, problem.into());
            set_term(spec, id, None);
        }
    }
}
