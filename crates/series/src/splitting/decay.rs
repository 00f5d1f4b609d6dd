//! An estimate of how fast a series falls, which sets its length and each part's precision.

use metric::Magnitude;
use ops::{AppRationals, BigInteger};

use super::Hypergeometric;

/// Samples `(k, g)`, meaning that `t(k)` is about `2^-g` times the largest term before it.
pub(super) struct Decay {
    samples: Vec<(u64, f64)>,
    /// The index of the last term to add.
    pub last: u64,
}

/// Covers the growth of a weight, which the samples leave out.
const WEIGHT_BITS: i64 = 32;

impl Decay {
    /// Far enough that the last term is about `2^-bits` of the first. The ratios must be below 1.
    pub fn until<A: AppRationals>(series: &impl Hypergeometric<A>, bits: i64) -> Self {
        let goal = (bits + WEIGHT_BITS) as f64;
        let samples = sample(series, u64::MAX, goal);
        let (&(from, fallen), &(to, reached)) =
            (&samples[samples.len() - 2], &samples[samples.len() - 1]);
        let steps = (goal - fallen) / (reached - fallen) * (to - from) as f64;
        Self { samples, last: from + (steps.ceil() as u64).max(1) }
    }

    /// As far as term `last`.
    pub fn through<A: AppRationals>(series: &impl Hypergeometric<A>, last: u64) -> Self {
        let mut samples = sample(series, last, f64::INFINITY);
        // Terms may rise again, and then those before them must keep their bits.
        let peak = samples.iter().map(|sample| sample.1).fold(0.0, f64::min);
        let mut least_ahead = f64::INFINITY;
        for (_, fallen) in samples.iter_mut().rev() {
            least_ahead = least_ahead.min(*fallen - peak);
            *fallen = least_ahead;
        }
        Self { samples, last }
    }

    /// About how many bits the terms have fallen by term `k`.
    pub fn bits_at(&self, k: u64) -> i64 {
        let after = self.samples.partition_point(|sample| sample.0 <= k);
        let (from, fallen) = self.samples[after - 1];
        let Some(&(to, reached)) = self.samples.get(after) else {
            return fallen as i64;
        };
        (fallen + (reached - fallen) * (k - from) as f64 / (to - from) as f64) as i64
    }
}

/// Walks the series in growing strides, taking for each the larger of the ratios at its two ends.
fn sample<A: AppRationals>(
    series: &impl Hypergeometric<A>,
    last: u64,
    goal: f64,
) -> Vec<(u64, f64)> {
    let argument = Magnitude::above(&series.argument()).log2();
    let fall = |k: u64| {
        let (p, q) = series.ratio(k);
        let size = |n: &A::Int| if n.is_zero() { 0.0 } else { Magnitude::above_integer(n).log2() };
        size(&q) - size(&p) - argument
    };
    let mut samples = vec![(0, 0.0)];
    let (mut k, mut fallen) = (0_u64, 0.0);
    while k < last && fallen < goal {
        let next = last.min(k + 1 + k / 8);
        fallen += fall(k + 1).min(fall(next)) * (next - k) as f64;
        k = next;
        samples.push((k, fallen));
    }
    samples
}
