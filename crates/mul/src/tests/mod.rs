//! Every method, on every instruction set that this processor has, against ibig.

mod error_bound;
mod linear;
mod modular;
mod products;
mod roots;
mod stopping;

use ibig::UBig;

use crate::cpu::Cpu;

fn cpus() -> [Cpu; 2] {
    [Cpu::detect(), Cpu::PORTABLE]
}

fn effort() -> usize {
    laws::internal::effort() as usize
}

fn big(limbs: &[u64]) -> UBig {
    UBig::from_le_bytes(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<u8>>())
}

/// `2^(64 * limbs)`.
fn base(limbs: usize) -> UBig {
    UBig::from(1_u8) << (64 * limbs)
}

/// A seeded source of operands.
struct Source(fastrand::Rng);

impl Source {
    fn seeded(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    fn limb(&mut self) -> u64 {
        self.0.u64(..)
    }

    fn below(&mut self, bound: usize) -> usize {
        (self.limb() % bound as u64) as usize
    }

    fn random(&mut self, len: usize) -> Vec<u64> {
        (0..len).map(|_| self.limb()).collect()
    }

    /// Random limbs, or a pattern that stresses carries, trimming or the transform's error.
    fn operand(&mut self, len: usize) -> Vec<u64> {
        match self.below(8) {
            0 => vec![u64::MAX; len],
            1 => (0..len).map(|_| [0, 1, u64::MAX, 1 << 63][self.below(4)]).collect(),
            2 => largest_digits(len, 12 + self.below(11)),
            3 => {
                let mut limbs = self.random(len);
                let zeros = self.below(len + 1);
                limbs[len - zeros..].fill(0);
                limbs
            }
            4 if len > 0 => {
                let mut limbs = self.random(len);
                limbs[len - 1] >>= self.below(64);
                limbs
            }
            _ => self.random(len),
        }
    }
}

/// The number whose balanced digits of `bits` bits are all the largest: `0111...1` repeated.
fn largest_digits(len: usize, bits: usize) -> Vec<u64> {
    let mut limbs = vec![u64::MAX; len];
    for bit in (bits - 1..64 * len).step_by(bits) {
        limbs[bit / 64] ^= 1 << (bit % 64);
    }
    limbs
}
