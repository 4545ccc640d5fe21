//! Works out, from types alone, what each open table may give. That is the static type of an operand which raises an
//! error. It also finds circles: a table that may come back to itself with operands of the same types.

use foldhash::HashMap;
use itertools::Itertools;
use smallvec::SmallVec;

use super::{
    Answer, BuiltIn, Callee, Compute, Finding, FindingKind, Formula, Gives, HOLE, Open, OperatorId, Part, ResultType,
    Rule, Source, Spec, TableId, Term, Types, Yield,
};
use crate::{
    source::{diagnostic::Diagnostic, limits},
    value::{Holds, TypeId},
};

/// What something may come to, whatever the values in it are.
#[derive(Clone, Debug, Default)]
pub(crate) struct Typing {
    /// The types of its values, sorted.
    types: SmallVec<[TypeId; 2]>,
    /// Whether it can be anything but invalid.
    may_be_valid: bool,
}

impl Typing {
    fn of(types: impl IntoIterator<Item = TypeId>) -> Self {
        Self { types: types.into_iter().collect(), may_be_valid: true }
    }

    /// That of what has no value and is not invalid, such as an error.
    fn without_value() -> Self {
        Self::of([])
    }

    fn add(&mut self, other: Self) {
        self.may_be_valid |= other.may_be_valid;
        for ty in other.types {
            if let Err(at) = self.types.binary_search(&ty) {
                self.types.insert(at, ty);
            }
        }
    }

    pub fn is_invalid(&self) -> bool {
        !self.may_be_valid
    }

    /// Returns the type of its values, or `None` unless they all have the same.
    pub fn only_type(&self) -> Option<TypeId> {
        self.types.iter().copied().exactly_one().ok()
    }
}

/// A table with operands of some types.
type Call = (TableId, Types);

/// What each variable of a formula may be.
type Variables<'a> = [(&'a str, Typing)];

struct Typer<'s> {
    spec: &'s Spec,
    known: HashMap<Call, Typing>,
    /// The calls that are being worked out, the outermost first.
    path: Vec<Call>,
    /// The first circle through each table.
    circles: Vec<Vec<Call>>,
}

/// Gives each open table its typings, and adds a fault for each circle.
pub(crate) fn work_out(spec: &mut Spec) {
    let mut typer = Typer { spec, known: HashMap::default(), path: Vec::new(), circles: Vec::new() };
    for id in spec.table_ids().filter(|&id| spec[id].written_open().is_some()) {
        for types in spec[id].axes.iter().map(|axis| axis.distinct_types()).multi_cartesian_product() {
            typer.table(id, &types);
        }
    }
    let Typer { known, circles, .. } = typer;
    let faults = circles.iter().map(|circle| fault(spec, circle)).collect_vec();
    spec.faults.extend(faults);
    for ((table, types), typing) in known {
        if let Some(open) = &mut spec.tables[usize::from(table.0)].open {
            open.typings.insert(types, typing);
        }
    }
}

fn fault(spec: &Spec, circle: &[Call]) -> Finding {
    let table = &spec[circle[0].0];
    let shown =
        |(id, types): &Call| format!("{}({})", spec[*id].name, types.iter().map(|&ty| &spec[ty].name).join(", "));
    let problem = if circle.first() == circle.last() {
        format!("`{}` may go round in a circle that does not end", table.name)
    } else {
        format!("`{}` is defined through more than {} tables", table.name, limits::CALL_DEPTH)
    };
    let diagnostic = Diagnostic::new(problem)
        .at(&table.place)
        .note(circle.iter().map(shown).join(" needs "))
        .help("a table may use itself only with operands of other types; use a built-in, or a further table");
    Finding { table: Some(table.name.to_string()), ..Finding::new(FindingKind::Mistake, diagnostic) }
}

impl<'s> Typer<'s> {
    fn table(&mut self, id: TableId, types: &[TypeId]) -> Typing {
        let spec = self.spec;
        let Some(open) = spec[id].written_open() else { return Typing::of(spec[id].result_type) };
        let call = (id, Types::from_slice(types));
        if let Some(typing) = self.known.get(&call) {
            return typing.clone();
        }
        let start = self.path.iter().position(|earlier| *earlier == call);
        if start.is_some() || self.path.len() >= limits::CALL_DEPTH {
            let circle = self.path[start.unwrap_or(0)..].iter().cloned().chain([call]).collect_vec();
            if self.circles.iter().all(|known| known[0].0 != circle[0].0) {
                self.circles.push(circle);
            }
            return Typing::without_value();
        }
        self.path.push(call.clone());
        let typing = self.cells(id, open, types);
        self.path.pop();
        self.known.insert(call, typing.clone());
        typing
    }

    /// Returns what all the cells for these types may give.
    fn cells(&mut self, id: TableId, open: &'s Open, types: &[TypeId]) -> Typing {
        let table = &self.spec[id];
        let ranges = table.axes.iter().zip(types).map(|(axis, &ty)| axis.positions_of_type(ty));
        let cells = ranges.multi_cartesian_product().filter(|cell| table.applies(table.index(cell.iter().copied())));
        let cells = cells.collect_vec();
        if cells.is_empty() {
            return Typing::without_value();
        }
        // A condition has no part in the result, but it may close a circle.
        for (axis, at) in cells.iter().flat_map(|cell| cell.iter().copied().enumerate()).unique() {
            if let Part::Class(class) = open.parts[axis][at]
                && let Some(condition) = open.classes[class].condition()
            {
                let mut variables = self.variables(open, types);
                variables.push((HOLE, Typing::of([types[axis]])));
                self.formula(condition, &variables);
            }
        }
        let mut typing = Typing::default();
        for answers in cells.into_iter().map(|cell| &table.cells[table.index(cell)].answers).unique() {
            typing.may_be_valid |= answers.is_empty();
            for answer in answers {
                match answer {
                    Answer::Label(at) => typing.add(self.result(open, &open.yields[usize::from(*at)], types)),
                    Answer::Rule(Rule::Invalid) => {}
                    _ => typing.may_be_valid = true,
                }
            }
        }
        typing
    }

    fn variables(&self, open: &'s Open, types: &[TypeId]) -> Vec<(&'s str, Typing)> {
        let operands = self.spec.variables.iter().zip(types).map(|((name, _), &ty)| (name.as_str(), Typing::of([ty])));
        let texts = Typing::of(types.iter().copied().filter(|&ty| self.spec[ty].holds == Holds::Text).sorted().dedup());
        operands.chain(open.group_names().map(|name| (name, texts.clone()))).collect()
    }

    fn result(&mut self, open: &'s Open, result: &Yield, types: &[TypeId]) -> Typing {
        let mut types = Types::from_slice(types);
        if result.is_exchanged {
            types.reverse();
        }
        let result_type = match open.result {
            ResultType::Fixed(ty) => ty,
            ResultType::OfOperand(at) => types[at],
        };
        let bare = match &result.source {
            Source::Operand(at) => return Typing::of([types[*at]]),
            Source::Missing => return Typing::of([result_type]),
            Source::Constant(value) => Typing::of([value.ty]),
            Source::Formula(formula) => self.formula(formula, &self.variables(open, &types)),
        };
        let typed = bare.types.iter().map(|&ty| if self.spec[ty].is_exact() { result_type } else { ty });
        Typing { types: typed.sorted().dedup().collect(), may_be_valid: bare.may_be_valid }
    }

    fn formula(&mut self, formula: &Formula, variables: &Variables<'_>) -> Typing {
        formula.term.as_ref().map_or_else(Typing::without_value, |term| self.term(term, variables))
    }

    fn term(&mut self, term: &Term, variables: &Variables<'_>) -> Typing {
        let operands = match term {
            Term::Variable(name) => {
                let found = variables.iter().find(|(own, _)| own == name);
                return found.map_or_else(Typing::without_value, |(_, typing)| typing.clone());
            }
            Term::Literal { value, .. } => return Typing::of([value.ty]),
            Term::Raise { ty, .. } => return Typing::of([*ty]),
            Term::Apply(_, operands) | Term::Call(_, operands) => operands,
        };
        let operands = operands.iter().map(|operand| self.term(operand, variables)).collect_vec();
        if operands.iter().any(Typing::is_invalid) {
            return Typing::default();
        }
        if operands.iter().any(|operand| operand.types.is_empty()) {
            return Typing::without_value();
        }
        let mut typing = Typing::default();
        for types in operands.into_iter().map(|operand| operand.types).multi_cartesian_product() {
            typing.add(match term {
                Term::Call(Callee::Table(table), _) => self.table(*table, &types),
                Term::Call(Callee::BuiltIn(built_in), _) => Typing::of(self.spec.type_given_by(*built_in, &types)),
                Term::Apply(operator, _) => self.operator(*operator, &types),
                _ => Typing::without_value(),
            });
        }
        typing
    }

    fn operator(&mut self, id: OperatorId, types: &[TypeId]) -> Typing {
        let spec = self.spec;
        let steps = &spec[id].steps;
        let names = spec.variables.iter().map(|(name, _)| name.as_str());
        let variables = names.zip(types.iter().map(|&ty| Typing::of([ty]))).collect_vec();
        match &steps.compute {
            Compute::Table(table) => self.table(*table, types),
            Compute::Definition(formula) => self.formula(formula, &variables),
            Compute::LookUp { .. } if !steps.gives_type() => {
                let tables = steps.tables().filter_map(|(_, table)| spec[table].result_type);
                Typing::of(tables.sorted().dedup())
            }
            // The older kinds of table are not looked into.
            _ => Typing::of(spec.type_ids()),
        }
    }
}

impl Spec {
    /// Returns the type of what a built-in gives for operands of these types, or `None` if the spec lacks that type.
    pub(crate) fn type_given_by(&self, built_in: BuiltIn, types: &[TypeId]) -> Option<TypeId> {
        let own = self.built_in_types?;
        match built_in.gives() {
            Gives::TruthOrExact if self.truth_value(types[0], true).is_some() => Some(own.truth),
            Gives::Exact | Gives::TruthOrExact => Some(own.exact),
            Gives::Truth => Some(own.truth),
            Gives::Text => self.type_holding(Holds::Text),
            Gives::TypeOfOperand(at) => Some(types[at]),
        }
    }
}
