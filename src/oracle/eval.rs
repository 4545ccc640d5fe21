//! The walk over an expression: static checks first, then every combination of what the operands may be.

use foldhash::HashMap;
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};
use smol_str::SmolStr;

use crate::{
    expr::{self, Expr, Identity, Node, Operand},
    spec::{Answer, CellId, Meaning, Operator, Refusal, Rule, Spec, TableId, UNSPECIFIED},
    value::{Outcome, Recordset, TypeId, Value},
};

/// An expression with more outcomes than this is as good as unspecified.
const MOST_OPTIONS: usize = 64;

/// Why an expression has no value.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Stop {
    Error(SmolStr),
    Unspecified,
    /// By this table.
    Invalid(TableId),
}

/// What something may come to. Nearly always there is one option.
pub(super) type Options<T = Operand> = SmallVec<[Result<T, Stop>; 1]>;

pub(super) fn only<T>(option: Result<T, Stop>) -> Options<T> {
    smallvec![option]
}

/// What an answer means where the mechanism that asked has no use for it.
pub(super) fn stop(table: TableId, answer: &Answer) -> Stop {
    match answer {
        Answer::Error(code) => Stop::Error(code.clone()),
        Answer::Rule(Rule::Invalid) => Stop::Invalid(table),
        _ => Stop::Unspecified,
    }
}

/// Applies `next` to every combination of the operands' values. Nothing says which operand fails first.
pub(super) fn combine<T, U>(operands: &[&[Result<T, Stop>]], mut next: impl FnMut(&[&T]) -> Options<U>) -> Options<U> {
    let single = operands.iter().map(|options| if let [Ok(value)] = options { Some(value) } else { None });
    if let Some(values) = single.collect::<Option<SmallVec<[&T; 3]>>>() {
        return next(&values);
    }
    let stops = operands.iter().flat_map(|options| options.iter().filter_map(|option| option.as_ref().err()));
    let mut all: Options<U> = stops.cloned().map(Err).collect();
    let values = operands.iter().map(|options| options.iter().flatten().collect_vec());
    for (count, values) in values.multi_cartesian_product().enumerate() {
        if count > MOST_OPTIONS {
            return only(Err(Stop::Unspecified));
        }
        all.extend(next(&values));
    }
    all
}

#[derive(Clone)]
struct Evaluation {
    /// `None` where the spec does not settle it.
    declared: Option<TypeId>,
    options: Options,
}

/// One operator's part in an evaluation.
pub(crate) struct Traced {
    pub expr: Expr,
    pub outcome: Outcome,
    pub cells: Vec<CellId>,
}

/// Evaluates expressions and notes the cells that it consults.
pub(crate) struct Evaluator<'s> {
    pub(super) spec: &'s Spec,
    /// The cells consulted by the last evaluation, in order.
    pub cells: Vec<CellId>,
    /// The table that found the last expression invalid.
    pub refuser: Option<TableId>,
    steps: Option<Vec<Traced>>,
    /// What the operands of recent expressions came to, and the cells that they consulted.
    operands: Option<HashMap<Identity, (Evaluation, Vec<CellId>)>>,
}

impl<'s> Evaluator<'s> {
    pub fn new(spec: &'s Spec) -> Self {
        Self { spec, cells: Vec::new(), refuser: None, steps: None, operands: None }
    }

    /// For many expressions that share their operands. Its `cells` come in no order, and it gives no `steps`.
    pub fn remembering(spec: &'s Spec) -> Self {
        Self { operands: Some(HashMap::default()), ..Self::new(spec) }
    }

    pub fn outcome(&mut self, expr: &Expr) -> Outcome {
        self.cells.clear();
        let (Some(operator), Some(mut known)) = (expr.operator(), self.operands.take_if(|_| expr.depth() > 1)) else {
            let evaluation = self.evaluate(expr);
            return self.publish(&evaluation);
        };
        if known.len() > expr::REMEMBERED {
            known.clear();
        }
        let mut operands: SmallVec<[Evaluation; 2]> = SmallVec::new();
        for arg in expr.args() {
            let first = self.cells.len();
            let (evaluation, cells) = known
                .entry(arg.identity())
                .or_insert_with(|| (self.evaluate(arg), self.cells.drain(first..).sorted().dedup().collect()));
            self.cells.extend_from_slice(cells);
            operands.push(evaluation.clone());
        }
        self.operands = Some(known);
        let evaluation = self.apply(&self.spec[operator], &operands);
        self.publish(&evaluation)
    }

    /// The outcome, and a step for each operator, innermost first.
    pub fn steps(&mut self, expr: &Expr) -> (Outcome, Vec<Traced>) {
        self.steps = Some(Vec::new());
        (self.outcome(expr), self.steps.take().unwrap_or_default())
    }

    /// Something if the last expression is invalid and need not be refused before it runs.
    pub fn late_refusal(&self) -> Option<Refusal> {
        self.refuser.map(|table| self.spec[table].refusal).filter(|&refusal| refusal != Refusal::BeforeRunning)
    }

    /// The answers of a cell, which is noted as consulted. A gap is unspecified.
    pub(super) fn look(&mut self, table: TableId, positions: impl IntoIterator<Item = usize>) -> &'s [Answer] {
        let cell = CellId { table, index: self.spec[table].index(positions) as u32 };
        self.cells.push(cell);
        match &self.spec[cell].answers[..] {
            [] => const { &[UNSPECIFIED] },
            answers => answers,
        }
    }

    /// Like `look`, in a table about types. A type that the table does not cover is unspecified.
    pub(super) fn look_types(&mut self, table: TableId, types: impl IntoIterator<Item = TypeId>) -> &'s [Answer] {
        let positions = self.spec[table].axes.iter().zip(types).map(|(axis, ty)| axis.types.binary_search(&ty).ok());
        match positions.collect::<Option<SmallVec<[usize; 3]>>>() {
            Some(positions) => self.look(table, positions),
            None => const { &[UNSPECIFIED] },
        }
    }

    /// Whether a check table lets a type pass.
    pub(super) fn check(&mut self, table: TableId, ty: TypeId) -> Options<()> {
        let passes =
            |answer: &Answer| if *answer == Answer::Rule(Rule::Ok) { Ok(()) } else { Err(stop(table, answer)) };
        self.look_types(table, [ty]).iter().map(passes).collect()
    }

    fn evaluate(&mut self, expr: &Expr) -> Evaluation {
        let (operator, args) = match expr.node() {
            Node::Apply { operator, args, .. } => (&self.spec[*operator], args),
            Node::Literal(literal) => {
                return Evaluation {
                    declared: Some(literal.declared),
                    options: only(Ok(Operand::Scalar(literal.value.clone()))),
                };
            }
            Node::Variable(variable) => {
                let binding = variable.binding.as_ref();
                let operand = binding.map(|binding| binding.operand.clone()).ok_or(Stop::Unspecified);
                return Evaluation { declared: binding.map(|binding| binding.declared), options: only(operand) };
            }
        };
        let mut operands: SmallVec<[Evaluation; 2]> = SmallVec::new();
        for arg in args {
            operands.push(self.evaluate(arg));
        }
        self.step(expr, operator, &operands)
    }

    // Not inlined, so that its locals stay out of the frames of the recursion.
    #[inline(never)]
    fn step(&mut self, expr: &Expr, operator: &Operator, operands: &[Evaluation]) -> Evaluation {
        let first = self.cells.len();
        let evaluation = self.apply(operator, operands);
        if self.steps.is_some() {
            let cells = self.cells[first..].iter().copied().unique().collect();
            let step = Traced { expr: expr.clone(), outcome: self.publish(&evaluation), cells };
            self.steps.get_or_insert_default().push(step);
        }
        evaluation
    }

    fn apply(&mut self, operator: &Operator, operands: &[Evaluation]) -> Evaluation {
        let mut stops: Options = SmallVec::new();
        let mut runs = true;
        for (&table, operand) in operator.accepts.iter().zip(operands) {
            let checked = operand.declared.map_or_else(|| only(Ok(())), |ty| self.check(table, ty));
            runs &= checked.contains(&Ok(()));
            stops.extend(checked.into_iter().filter_map(|option| option.err().map(Err)));
        }
        let each: SmallVec<[&[_]; 3]> = operands.iter().map(|operand| &operand.options[..]).collect();
        // What is invalid is so whatever the other operands do.
        let certain = each.iter().filter_map(|options| options.iter().exactly_one().ok());
        if let Some(table) = self.strictest_refuser(certain.chain(stops.iter().filter(|_| !runs))) {
            return Evaluation { declared: None, options: only(Err(Stop::Invalid(table))) };
        }
        if !runs {
            return Evaluation { declared: None, options: settle(stops) };
        }
        let declared = match self.declared(operator, operands) {
            Ok(declared) => declared,
            Err(stop) => return Evaluation { declared: None, options: only(Err(stop)) },
        };
        let mut options = combine(&each, |operands| self.mean(operator, operands));
        options.extend(stops);
        if let Meaning::Truth(table) = operator.meaning {
            options.extend(self.short_circuits(table, &each));
        }
        Evaluation { declared, options: settle(options) }
    }

    /// Of the tables that find these invalid, the one that asks most of an engine.
    fn strictest_refuser<'o>(&self, options: impl Iterator<Item = &'o Result<Operand, Stop>>) -> Option<TableId> {
        let tables =
            options.filter_map(|option| if let Err(Stop::Invalid(table)) = option { Some(*table) } else { None });
        tables.min_by_key(|&table| (self.spec[table].refusal, !self.spec[table].kind.is_about_types()))
    }

    fn declared(&mut self, operator: &Operator, operands: &[Evaluation]) -> Result<Option<TypeId>, Stop> {
        let Some(table) = operator.declared else {
            return Ok(match &operator.meaning {
                Meaning::Truth(table) => self.spec[*table].result_type,
                Meaning::Converts { targets, returns, .. } => returns.or(targets.iter().copied().exactly_one().ok()),
                Meaning::Bitwise(_) => None,
            });
        };
        let Some(types) = operands.iter().map(|operand| operand.declared).collect::<Option<SmallVec<[_; 3]>>>() else {
            return Ok(None);
        };
        match self.look_types(table, types) {
            [Answer::Type { result, .. }] => Ok(Some(*result)),
            [answer] if *answer != UNSPECIFIED => Err(stop(table, answer)),
            _ => Ok(None),
        }
    }

    fn mean(&mut self, operator: &Operator, operands: &[&Operand]) -> Options {
        let scalars =
            operands.iter().map(|operand| if let Operand::Scalar(value) = operand { Some(value) } else { None });
        let scalars: Option<SmallVec<[&Value; 3]>> = scalars.collect();
        let values = match (&operator.meaning, scalars) {
            (Meaning::Truth(table), _) => return self.truth(*table, operator.recordsets, operands),
            (Meaning::Bitwise(tables), Some(values)) => self.bitwise(*tables, &values),
            (Meaning::Converts { passes, .. }, Some(values)) if passes.contains(&values[0].ty) => {
                only(Ok(values[0].clone()))
            }
            (Meaning::Converts { targets, .. }, Some(values)) => {
                targets.iter().flat_map(|&ty| self.convert(values[0], ty)).collect()
            }
            (_, None) => only(Err(Stop::Unspecified)),
        };
        values.into_iter().map(|value| value.map(Operand::Scalar)).collect()
    }

    fn publish(&mut self, evaluation: &Evaluation) -> Outcome {
        self.refuser = self.strictest_refuser(evaluation.options.iter());
        let declared = evaluation.declared.filter(|_| self.spec.declares_types).map(|ty| &self.spec[ty].name);
        let one = |option: &Result<Operand, Stop>| match option {
            Ok(Operand::Scalar(value)) => {
                let mut scalar = self.spec[value.ty].scalar(&value.datum);
                scalar.declared = declared.cloned();
                Outcome::Value(scalar)
            }
            Ok(Operand::Records(column)) => {
                let ty = &self.spec[column.ty];
                let values = column.labels.iter().map(|&label| ty.values.get(usize::from(label)).cloned());
                values.collect::<Option<_>>().map_or(Outcome::Unspecified, |values| {
                    Outcome::Recordset(Recordset {
                        type_name: ty.name.clone(),
                        index: column.index.clone(),
                        values,
                        attributes: Vec::new(),
                    })
                })
            }
            Err(Stop::Error(code)) => Outcome::error(code.clone()),
            Err(Stop::Invalid(_)) => Outcome::Invalid,
            Err(Stop::Unspecified) => Outcome::Unspecified,
        };
        match &evaluation.options[..] {
            [option] => one(option),
            options => Outcome::AnyOf { options: options.iter().map(one).collect() },
        }
    }
}

/// Drops repeated options. If one of several is unspecified, then anything is allowed.
fn settle(options: Options) -> Options {
    if options.len() == 1 {
        return options;
    }
    let mut distinct = Options::new();
    for option in options {
        let is_invalid = |option: &Result<Operand, Stop>| matches!(option, Err(Stop::Invalid(_)));
        if !distinct.iter().any(|seen| *seen == option || (is_invalid(seen) && is_invalid(&option))) {
            distinct.push(option);
        }
    }
    let open = distinct.is_empty() || distinct.len() > MOST_OPTIONS || distinct.contains(&Err(Stop::Unspecified));
    if open { only(Err(Stop::Unspecified)) } else { distinct }
}
