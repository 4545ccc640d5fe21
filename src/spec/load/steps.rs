//! Loads an operator's chain of steps, from whichever of its keys write it.

use itertools::Itertools;

use super::Loader;
use crate::{
    source::{diagnostic::Diagnostic, yaml::Word},
    spec::{Compute, Declared, Effective, FindingKind, Kind, Spec, Steps, TableId, file},
    value::{Holds, TypeId},
};

/// The steps that may be written under `bitwise` as well as on the operator itself.
struct Named<'a> {
    guard: Option<&'a Word>,
    effective: Option<&'a Word>,
    nulls: Option<&'a Word>,
    bits: Option<&'a Word>,
}

impl<'a> Named<'a> {
    /// `None` if they are written in both places.
    fn of(written: &'a file::Operator) -> Option<Self> {
        let file::Operator { guard, effective, nulls, bits, .. } = written;
        let Some(bitwise) = &written.bitwise else {
            let [guard, effective, nulls, bits] = [guard, effective, nulls, bits].map(Option::as_ref);
            return Some(Self { guard, effective, nulls, bits });
        };
        [guard, effective, nulls, bits].iter().all(|step| step.is_none()).then_some(Self {
            guard: bitwise.guard.as_ref(),
            effective: Some(&bitwise.effective),
            nulls: bitwise.nulls.as_ref(),
            bits: Some(&bitwise.bits),
        })
    }
}

impl Loader<'_> {
    /// Every name is looked up before any fault ends the work, so that one run reports them all.
    pub(super) fn steps(&mut self, name: &Word, written: &file::Operator, arity: usize) -> Option<Steps> {
        let Some(named) = Named::of(written) else {
            return self.mistake(name, format!("`{name}` has steps both under `bitwise` and beside it"));
        };
        let accepts = self.accepts(&written.accepts, arity);
        let declared = self.declared(written, arity);
        let guard = self.optional_table(named.guard, Kind::Check, 1);
        let effective = self.effective(name, written, named.effective, arity);
        let nulls = self.optional_table(named.nulls, Kind::Nulls, arity);
        let compute = self.compute(name, written, named.bits, arity);
        let steps = Steps {
            accepts: accepts?,
            declared: declared?,
            guard: guard?,
            effective: effective?,
            nulls: nulls?,
            compute: compute?,
        };
        self.coherent(name, steps)
    }

    fn accepts(&mut self, names: &[Word], arity: usize) -> Option<Vec<TableId>> {
        match self.tables_of(names, Kind::Check, 1)? {
            one if one.len() == 1 => Some(one.repeat(arity)),
            each if each.is_empty() || each.len() == arity => Some(each),
            _ => self.mistake(&names[0], "`accepts` takes one table, or one for each operand"),
        }
    }

    fn declared(&mut self, written: &file::Operator, arity: usize) -> Option<Option<Declared>> {
        if let (Some(_), Some(returns)) = (&written.declared, &written.returns) {
            let problem = Diagnostic::new("`returns` has no effect beside `declared`").at(&returns.place);
            self.report(FindingKind::Unreachable, problem.help("keep one of the two"));
        }
        let fixed = match (&written.declared, &written.returns, &written.converts[..]) {
            (Some(table), ..) => return self.table_of(table, Kind::Types, arity).map(|it| Some(Declared::Table(it))),
            (None, Some(returns), _) => Some(self.resolve(returns, Spec::type_named)?),
            // An unknown target is reported with the effective type.
            (None, None, [target]) => self.spec.type_named(target).ok(),
            _ => None,
        };
        Some(fixed.map(Declared::Fixed))
    }

    fn effective(
        &mut self,
        name: &Word,
        written: &file::Operator,
        table: Option<&Word>,
        arity: usize,
    ) -> Option<Option<Effective>> {
        if self.file.conversion.is_none() && (written.bitwise.is_some() || !written.converts.is_empty()) {
            return self.mistake(name, format!("`{name}` converts its operands, so the spec needs a `conversion`"));
        }
        if written.converts.is_empty() {
            return Some(self.optional_table(table, Kind::Types, arity)?.map(Effective::Table));
        }
        if table.is_some() || arity != 1 {
            return self.mistake(name, "`converts` is for an operator with one operand and no `effective` table");
        }
        let (targets, passes) = (self.types_of(&written.converts)?, self.types_of(&written.passes)?);
        if written.syntax.contains("...") && targets.iter().any(|&ty| self.spec[ty].holds != Holds::Opaque) {
            return self.mistake(name, "only a conversion to an opaque type can take several operands");
        }
        Some(Some(Effective::Fixed { targets, passes }))
    }

    fn compute(&mut self, name: &Word, written: &file::Operator, bits: Option<&Word>, arity: usize) -> Option<Compute> {
        match (&written.truth.0[..], bits, &written.converts[..]) {
            ([], None, []) => Some(Compute::Nothing),
            ([], None, _) => Some(Compute::Operand),
            ([], Some(table), []) => self.table_of(table, Kind::Bits, arity).map(Compute::Bits),
            (names, None, []) => self.truth_tables(names, arity).map(Compute::Truth),
            _ => self.mistake(name, format!("`{name}` has more than one of `truth`, `bits`, `bitwise` and `converts`")),
        }
    }

    fn truth_tables(&mut self, names: &[Word], arity: usize) -> Option<Vec<TableId>> {
        let tables = self.tables_of(names, Kind::Truth, arity)?;
        let types = |table: TableId| self.spec[table].axes.iter().map(|axis| axis.types[0]).collect_vec();
        let repeated = tables.iter().zip(names).duplicates_by(|&(&table, _)| types(table)).next();
        match repeated {
            Some((_, name)) => {
                let problem = Diagnostic::new(format!("`{name}` has the same types of operand as an earlier table"));
                self.mistake(name, problem.help("make them the `grids` of one table"))
            }
            None => Some(tables),
        }
    }

    /// The steps, unless they could give no outcome or could not be followed.
    fn coherent(&mut self, name: &Word, steps: Steps) -> Option<Steps> {
        if matches!(steps.compute, Compute::Nothing) && !steps.gives_type() {
            let problem = Diagnostic::new(format!("nothing says what `{name}` gives"));
            let help = "name a truth table with `truth`, or a table of types with `declared`";
            return self.mistake(name, problem.help(help));
        }
        if steps.prepares_operands() && steps.truth_tables().iter().any(|&table| self.spec[table].names_errors()) {
            let problem = format!("`{name}` has errors as operands, so it can have no `guard`, `effective` or `nulls`");
            return self.mistake(name, Diagnostic::new(problem).help("an error has no type for those to go by"));
        }
        Some(steps)
    }

    fn tables_of(&mut self, names: &[Word], kind: Kind, arity: usize) -> Option<Vec<TableId>> {
        names.iter().map(|name| self.table_of(name, kind, arity)).collect_vec().into_iter().collect()
    }

    fn types_of(&mut self, names: &[Word]) -> Option<Vec<TypeId>> {
        names.iter().map(|name| self.resolve(name, Spec::type_named)).collect_vec().into_iter().collect()
    }
}
