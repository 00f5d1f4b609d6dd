//! Shares the work among the columns, and chooses which values to show.

use super::column::{Column, Probe, Scale};
use super::picture::Marks;
use crate::backend::Curve;
use crate::budget::Budget;
use crate::error::Result;
use crate::interval::Interval;

/// The halvings that each column gets before the rest are shared.
const FIRST_HALVINGS: usize = 8;
/// The halvings that are shared among the columns still in doubt, and the most for one.
const SHARED_HALVINGS: usize = 20_000;
const MOST_HALVINGS: usize = 1000;

const EVERYTHING: Interval = Interval { low: f64::NEG_INFINITY, high: f64::INFINITY };

/// The values in view and the marks of each column, for a picture of so many dots.
pub fn trace(
    curve: &dyn Curve,
    width: usize,
    height: usize,
    view: Option<Interval>,
    budget: &Budget,
) -> Result<(Interval, Vec<Marks>)> {
    let probe = Probe { curve, budget, columns: width };
    let mut columns = probe.columns()?;
    let half_a_dot = |view: Interval| view.length() / (2 * height) as f64;
    let view = match view {
        Some(view) => view,
        None => {
            // A first, coarser search finds the spikes and the poles.
            let tolerance = 4.0 * half_a_dot(drawable(typical(&columns)));
            refine(&mut columns, &probe, Scale { view: EVERYTHING, tolerance })?;
            padded(drawable(away_from_poles(&columns).or_else(|| typical(&columns))))
        }
    };
    let scale = Scale { view, tolerance: half_a_dot(view) };
    refine(&mut columns, &probe, scale)?;
    match columns.iter().map(Column::undefined).collect::<Option<Vec<_>>>() {
        Some(errors) => Err(errors[0].clone().into()),
        None => Ok((view, columns.iter().map(|column| column.marks(scale)).collect())),
    }
}

fn refine(columns: &mut [Column], probe: &Probe, scale: Scale) -> Result<()> {
    let mut in_doubt = Vec::new();
    for column in columns {
        if column.refine(probe, scale, FIRST_HALVINGS)? {
            in_doubt.push(column);
        }
    }
    let share = (SHARED_HALVINGS / in_doubt.len().max(1)).min(MOST_HALVINGS);
    in_doubt.into_iter().try_for_each(|column| column.refine(probe, scale, share).map(drop))
}

/// The middle four fifths of the sampled values.
fn typical(columns: &[Column]) -> Option<Interval> {
    let mut samples: Vec<f64> = columns.iter().filter_map(Column::sample).collect();
    samples.sort_unstable_by(f64::total_cmp);
    let tenth = samples.len() / 10;
    Some(Interval { low: *samples.get(tenth)?, high: samples[samples.len() - 1 - tenth] })
}

/// All values met, but for those next to a pole, which would flatten the rest.
fn away_from_poles(columns: &[Column]) -> Option<Interval> {
    let extents: Vec<Option<Interval>> = columns.iter().map(Column::extent).collect();
    let height = |index: usize| extents.get(index).copied().flatten().map_or(0.0, Interval::length);
    // At a gap such as that of sin(x)/x no bound is found either, but the values do not grow.
    let is_pole = |&index: &usize| {
        let beside = height(index.wrapping_sub(2)).max(height(index + 2));
        columns[index].is_unbounded() && height(index) > 4.0 * beside
    };
    let poles: Vec<usize> = (0..columns.len()).filter(is_pole).collect();
    let is_clear =
        |index: usize| poles.iter().all(|pole| pole.abs_diff(index) > columns.len() / 50);
    let clear = extents.iter().enumerate().filter(|&(index, _)| is_clear(index));
    let values = clear.filter_map(|(_, extent)| *extent).reduce(Interval::hull)?;
    if poles.is_empty() {
        return Some(values);
    }
    // A pole as steep as that of exp(1/x) reaches further still.
    let usual = drawable(typical(columns));
    let reach = 10.0 * usual.length();
    values.within(Interval { low: usual.low - reach, high: usual.high + reach })
}

/// Gives a flat or missing interval some height, and keeps a vast one within the floats.
fn drawable(interval: Option<Interval>) -> Interval {
    let Interval { low, high } = interval.unwrap_or(Interval { low: 0.0, high: 0.0 });
    let [low, high] = [low, high].map(|y| y.clamp(-1e300, 1e300));
    let reach = if high.abs() < 1e-280 { 1.0 } else { high.abs() / 2.0 };
    Some(Interval { low, high })
        .filter(|interval| interval.is_drawable())
        .unwrap_or(Interval { low: high - reach, high: high + reach })
}

fn padded(view: Interval) -> Interval {
    let margin = view.length() / 25.0;
    Interval { low: view.low - margin, high: view.high + margin }
}
