//! Instances that tell the classes apart: a group that is not abelian, an order that is not total.

use std::cmp::Ordering;

use algebra::{Group, Monoid, SemiGroup};
use exact_laws::{self as laws, Carrier};
use proptest::prelude::*;

/// Names the composition of maps.
pub struct Composition;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permutation([usize; 4]);

impl SemiGroup<Composition> for Permutation {
    fn combine(&self, other: &Self) -> Self {
        Self(other.0.map(|index| self.0[index]))
    }
}

impl Monoid<Composition> for Permutation {
    fn unit() -> Self {
        Self([0, 1, 2, 3])
    }
}

impl Group<Composition> for Permutation {
    fn inverse(&self) -> Self {
        // The order of every permutation of four things divides 12.
        self.repeated(11)
    }
}

pub fn permutations() -> Carrier<Permutation> {
    Carrier::new(Just([0, 1, 2, 3]).prop_shuffle().prop_map(Permutation))
}

/// A subset of three things, ordered by inclusion.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Subset(u8);

impl PartialOrd for Subset {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let common = self.0 & other.0;
        (common == self.0 || common == other.0).then(|| self.0.cmp(&other.0))
    }
}

laws::instance!(integers_are_cast_to_dyadics: laws::sample::integers::<dyadic_ibig::Integer>() =>
    laws::algebra::cast::<_, dyadic_ibig::Dyadic>,
);

laws::instance!(permutations_are_a_group: permutations() => laws::algebra::group);

laws::instance!(subsets_are_partially_ordered: Carrier::new((0..8_u8).prop_map(Subset)) =>
    laws::order::partial_order,
    laws::order::strict_order,
);

laws::instance!(strings_are_totally_ordered: Carrier::new((0..30_u8).prop_map(|n| n.to_string())) =>
    laws::algebra::trivial_apart,
    laws::order::total_order,
);
