//! Atoms: the values that forms do not take apart. One definition gives one atom, which is how
//! equal subexpressions are recognised.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use ops::BigInteger;

use super::form::{Exponent, Form, Monomial};
use super::separation::Bound;
use crate::function::{Binary, FunctionId, Unary};

/// The bytes for keys. After that each atom is new, which loses proofs but is still sound.
pub(super) const ROOM: usize = 48 << 20;
/// About what an atom takes beside the forms in its key.
const ATOM_BYTES: usize = 512;

/// What an atom is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Key<Z> {
    Pi,
    /// An integer above 1, which only appears under a root.
    Integer(Z),
    /// A form whose value is positive, as the base of a power or the argument of a logarithm.
    Positive(Form<Z>),
    Exp(Monomial<Z>),
    /// The logarithm of a positive atom.
    Ln(Atom<Z>),
    /// `sin(q pi)` for `0 < q < 1/2`.
    SinPi(Exponent),
    Unary(Unary, Form<Z>),
    Binary(Binary, Form<Z>, Form<Z>),
    /// A result of a function that has no symbol.
    Call(FunctionId, usize, Vec<Form<Z>>),
}

/// A value with a name. An atom does not own its key, so chains of them drop without recursion.
#[derive(Clone)]
pub(super) struct Atom<Z>(Rc<Details<Z>>);

struct Details<Z> {
    id: u64,
    positive: bool,
    /// Its value, if its key is `Integer`.
    integer: Option<Z>,
    is_exp_of_pi: bool,
    /// Present if it is known to be algebraic.
    bound: Option<Bound>,
}

impl<Z> Atom<Z> {
    pub fn id(&self) -> u64 {
        self.0.id
    }

    pub fn is_positive(&self) -> bool {
        self.0.positive
    }

    pub fn as_integer(&self) -> Option<&Z> {
        self.0.integer.as_ref()
    }

    pub fn is_exp_of_pi(&self) -> bool {
        self.0.is_exp_of_pi
    }

    pub fn bound(&self) -> Option<&Bound> {
        self.0.bound.as_ref()
    }
}

impl<Z> PartialEq for Atom<Z> {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl<Z> Eq for Atom<Z> {}

impl<Z> Ord for Atom<Z> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.id().cmp(&other.id())
    }
}

impl<Z> PartialOrd for Atom<Z> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<Z> Hash for Atom<Z> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id().hash(state);
    }
}

/// The atoms of one pass.
#[derive(Clone)]
pub(super) struct Atoms<Z> {
    by_key: HashMap<Rc<Key<Z>>, Atom<Z>>,
    by_id: HashMap<u64, Rc<Key<Z>>>,
    /// The signs that balls have shown, of atoms that have keys.
    signs: HashMap<u64, Ordering>,
    /// Other forms that atoms are proven to have, in older atoms and `pi`.
    relations: HashMap<u64, Form<Z>>,
    count: u64,
    /// The bytes that keys have asked for.
    demand: usize,
}

impl<Z: BigInteger> Atoms<Z> {
    pub fn new() -> Self {
        Self {
            by_key: HashMap::new(),
            by_id: HashMap::new(),
            signs: HashMap::new(),
            relations: HashMap::new(),
            count: 0,
            demand: 0,
        }
    }

    pub fn demand(&self) -> usize {
        self.demand
    }

    /// Whether some atom has no key.
    #[cfg(test)]
    pub fn has_unknowns(&self) -> bool {
        self.count != self.by_id.len() as u64
    }

    /// Asks for more bytes.
    fn has_room(&mut self, bytes: usize) -> bool {
        self.demand = self.demand.saturating_add(bytes);
        self.demand <= ROOM
    }

    pub fn find(&self, key: &Key<Z>) -> Option<&Atom<Z>> {
        self.by_key.get(key)
    }

    pub fn key(&self, atom: &Atom<Z>) -> Option<Rc<Key<Z>>> {
        self.by_id.get(&atom.id()).cloned()
    }

    /// The atom with this key. `bound` is for keys of kind `Unary` and `Binary`.
    pub fn get(&mut self, key: Key<Z>, bound: Option<Bound>) -> Atom<Z> {
        if let Some(atom) = self.find(&key) {
            return atom.clone();
        }
        self.count += 1;
        let (positive, bound, weight) = match &key {
            Key::Pi | Key::Exp(_) => (true, None, 0),
            Key::Integer(n) => (true, Some(Bound::of_integer(n)), n.bit_len() as usize / 4),
            Key::Positive(form) => (true, Bound::of_form(form), form.weight()),
            Key::Ln(_) => (false, None, 0),
            Key::SinPi(q) => (true, Some(Bound::of_sine(q.denominator.unsigned_abs())), 0),
            Key::Unary(op, x) => (*op == Unary::Exp, bound, x.weight()),
            Key::Binary(_, x, y) => (false, bound, x.weight() + y.weight()),
            Key::Call(.., x) => (false, None, x.iter().map(Form::weight).sum()),
        };
        let integer = if let Key::Integer(n) = &key { Some(n.clone()) } else { None };
        let is_pi = |atom| self.key(atom).is_some_and(|key| *key == Key::Pi);
        let is_exp_of_pi = matches!(&key, Key::Exp(power) if power.as_atom().is_some_and(is_pi));
        let details = Details { id: self.count, positive, integer, is_exp_of_pi, bound };
        let atom = Atom(Rc::new(details));
        if self.has_room(ATOM_BYTES + weight) {
            let key = Rc::new(key);
            self.by_id.insert(atom.id(), Rc::clone(&key));
            self.by_key.insert(key, atom.clone());
        }
        atom
    }

    pub fn form(&mut self, key: Key<Z>, bound: Option<Bound>) -> Form<Z> {
        Form::atom(self.get(key, bound))
    }

    /// Learns the sign of an atom from that of a form, if the form is a multiple of it.
    pub fn note_sign(&mut self, form: &Form<Z>, sign: Ordering) {
        if let [(monomial, coefficient)] = form.0.as_slice()
            && let Some(atom) =
                monomial.as_atom().filter(|atom| self.by_id.contains_key(&atom.id()))
        {
            self.signs
                .insert(atom.id(), if coefficient.sign().is_lt() { sign.reverse() } else { sign });
        }
    }

    pub fn note_relation(&mut self, atom: &Atom<Z>, form: Form<Z>) {
        if self.has_room(form.weight()) {
            self.relations.insert(atom.id(), form);
        }
    }

    pub fn relation(&self, atom: &Atom<Z>) -> Option<&Form<Z>> {
        self.relations.get(&atom.id())
    }

    /// The atom's sign, if it is known not to be zero.
    pub fn sign(&self, atom: &Atom<Z>) -> Option<Ordering> {
        let known =
            if atom.is_positive() { Some(&Ordering::Greater) } else { self.signs.get(&atom.id()) };
        known.copied().filter(|sign| sign.is_ne())
    }

    /// The positive atom that is the absolute value of this one, if its sign is known.
    pub fn absolute(&mut self, atom: &Atom<Z>) -> Option<Atom<Z>> {
        if atom.is_positive() {
            return Some(atom.clone());
        }
        Some(self.get(Key::Positive(Form::atom(atom.clone()).signed(self.sign(atom)?)), None))
    }

    /// The key of the atom that a form is, if it is just that.
    pub fn key_of(&self, form: &Form<Z>) -> Option<Rc<Key<Z>>> {
        match form.0.as_slice() {
            [(monomial, coefficient)] if coefficient.to_i64() == Some(1) => {
                self.key(monomial.as_atom()?)
            }
            _ => None,
        }
    }

    /// A value of which nothing is known.
    pub fn unknown(&mut self) -> Form<Z> {
        self.count += 1;
        Form::atom(Atom(Rc::new(Details {
            id: self.count,
            positive: false,
            integer: None,
            is_exp_of_pi: false,
            bound: None,
        })))
    }
}
