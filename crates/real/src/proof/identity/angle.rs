//! Sums of angles that come to a multiple of `pi`, as Machin's does.

use ops::AppRationals;

use super::expansion::Axis;
use super::inverse::undone_along;
use crate::pass::Number;
use crate::proof::Prover;
use crate::proof::atom::Key;
use crate::proof::form::Form;

impl<A: AppRationals> Prover<'_, '_, A> {
    /// If `form` is a sum of inverse circular functions and a simple multiple of `pi`, solves that
    /// for the newest of them. Later searches then know the sum in any power or quotient.
    pub(in crate::proof) fn note_angle(
        &mut self,
        form: &Form<A::Int>,
        value: &Number<A>,
    ) -> Option<()> {
        let [_, .., (newest, coefficient)] = form.0.as_slice() else { return None };
        let is_angle = |atom| undone_along(&self.atoms, atom) == Some(Axis::Imaginary);
        let newest = newest.as_atom().filter(|&atom| self.may_search() && is_angle(atom))?;
        let pi = self.atoms.find(&Key::Pi);
        let mut atoms = form.0.iter().map(|term| term.0.as_atom());
        if self.atoms.relation(newest).is_some()
            || !atoms.all(|atom| atom.is_some_and(|atom| Some(atom) == pi || is_angle(atom)))
        {
            return None;
        }
        let multiple = self.simple_multiple_of_pi(value)?;
        let angle = self.pi_times(multiple);
        let gap = self.sum(form, &angle.negated()).filter(|gap| self.vanishes(gap))?;
        let solved = self.scaled(&gap, &-coefficient.reciprocal()?)?;
        let solved = self.sum(&solved, &Form::atom(newest.clone()))?;
        self.atoms.note_relation(newest, solved);
        Some(())
    }
}
