//! One column of a picture: pieces of the interval, which are halved until they say enough.

use super::picture::Marks;
use crate::backend::{Curve, Enclosure};
use crate::budget::Budget;
use crate::error::Result;
use crate::interval::Interval;

/// A column is `2^DEPTH` steps wide, and a piece at least one.
const DEPTH: u32 = 48;

/// Asks a curve about the steps of all columns.
pub struct Probe<'a> {
    pub curve: &'a dyn Curve,
    pub budget: &'a Budget,
    pub columns: usize,
}

impl Probe<'_> {
    fn over(&self, from: u64, to: u64) -> Result<Enclosure> {
        Ok(self.curve.enclose(from, to, (self.columns as u64) << DEPTH, &self.budget.left())?)
    }

    /// The value at one point, if it is proven to have one.
    fn at(&self, step: u64) -> Result<Option<Interval>> {
        Ok(match self.over(step, step)? {
            Enclosure::Continuous(value) | Enclosure::Bounded(value) => Some(value),
            Enclosure::Partial(_) | Enclosure::Undefined(_) => None,
        })
    }

    fn piece(&self, from: u64, to: u64, ends: [Option<Interval>; 2]) -> Result<Piece> {
        Ok(Piece { from, to, ends, enclosure: self.over(from, to)? })
    }

    pub fn columns(&self) -> Result<Vec<Column>> {
        let edge = |index: usize| (index as u64) << DEPTH;
        let values: Vec<_> = (0..=self.columns).map(|i| self.at(edge(i))).collect::<Result<_>>()?;
        let column = |i| self.piece(edge(i), edge(i + 1), [values[i], values[i + 1]]);
        (0..self.columns).map(|i| Ok(Column(vec![column(i)?]))).collect()
    }
}

struct Piece {
    from: u64,
    to: u64,
    /// The values at `from` and at `to`.
    ends: [Option<Interval>; 2],
    enclosure: Enclosure,
}

impl Piece {
    fn is_continuous(&self) -> bool {
        matches!(self.enclosure, Enclosure::Continuous(_))
    }

    fn bounds(&self) -> Option<Interval> {
        match self.enclosure {
            Enclosure::Continuous(y) | Enclosure::Bounded(y) | Enclosure::Partial(y) => Some(y),
            Enclosure::Undefined(_) => None,
        }
    }

    fn is_least(&self) -> bool {
        self.to - self.from == 1
    }
}

/// What part of the plane matters, and how small a height does not.
#[derive(Clone, Copy)]
pub struct Scale {
    pub view: Interval,
    pub tolerance: f64,
}

/// Pieces, from left to right.
pub struct Column(Vec<Piece>);

impl Column {
    /// The runs of pieces on which the function is continuous, with the values that it is seen to
    /// take there, and so takes everywhere between. Any other piece is a run by itself, with none.
    fn runs(&self, scale: Scale) -> impl Iterator<Item = (&[Piece], Option<Interval>)> {
        self.0.chunk_by(|a, b| a.is_continuous() && b.is_continuous()).map(move |run| {
            let ends =
                run.iter().filter(|piece| piece.is_continuous()).flat_map(|piece| piece.ends);
            (run, reached(ends.flatten(), scale.tolerance))
        })
    }

    /// For each piece, how far its enclosure goes past what is known to be reached, in view.
    fn doubts(&self, scale: Scale) -> impl Iterator<Item = f64> {
        self.runs(scale).flat_map(move |(run, reached)| {
            run.iter().map(move |piece| doubt(piece, reached, scale))
        })
    }

    /// Halves the most doubtful pieces, at most `allowance` times. Says whether doubts are left
    /// that more halving might remove.
    pub fn refine(&mut self, probe: &Probe, scale: Scale, mut allowance: usize) -> Result<bool> {
        loop {
            let doubts = self.doubts(scale).zip(&self.0);
            let doubts: Vec<f64> =
                doubts.map(|(doubt, piece)| if piece.is_least() { 0.0 } else { doubt }).collect();
            let worst = doubts.iter().copied().fold(0.0, f64::max);
            if worst <= scale.tolerance || allowance == 0 {
                return Ok(worst > scale.tolerance);
            }
            for (piece, doubt) in std::mem::take(&mut self.0).into_iter().zip(doubts) {
                if doubt < worst / 2.0 || allowance == 0 {
                    self.0.push(piece);
                    continue;
                }
                allowance -= 1;
                let middle = piece.from.midpoint(piece.to);
                let value = probe.at(middle)?;
                self.0.push(probe.piece(piece.from, middle, [piece.ends[0], value])?);
                self.0.push(probe.piece(middle, piece.to, [value, piece.ends[1]])?);
            }
        }
    }

    pub fn marks(&self, scale: Scale) -> Marks {
        let mut marks = Marks::default();
        for (run, reached) in self.runs(scale) {
            marks.solid.extend(reached.and_then(|reached| reached.within(scale.view)));
            for piece in run {
                let Some(bounds) = piece.bounds() else { continue };
                let Some(seen) = bounds.within(scale.view) else { continue };
                if doubt(piece, reached, scale) <= scale.tolerance {
                    marks.solid.extend(reached.is_none().then_some(seen));
                } else if bounds.is_bounded() {
                    marks.faint = Some(marks.faint.map_or(seen, |faint| faint.hull(seen)));
                } else {
                    marks.is_unbounded = true;
                }
            }
        }
        marks.solid = merged(marks.solid, scale.tolerance);
        // Where there is no bound, nothing is ruled out anyway.
        marks.faint = marks.faint.filter(|_| !marks.is_unbounded);
        marks
    }

    pub fn is_unbounded(&self) -> bool {
        self.0.iter().filter_map(Piece::bounds).any(|bounds| !bounds.is_bounded())
    }

    /// The value at the left edge.
    pub fn sample(&self) -> Option<f64> {
        self.0[0].ends[0].map(|value| value.low.midpoint(value.high)).filter(|y| y.is_finite())
    }

    /// The values met so far, with those of a spike too narrow to meet.
    pub fn extent(&self) -> Option<Interval> {
        let is_tame = !self.is_unbounded();
        let narrow =
            self.0.iter().filter(|piece| is_tame && piece.is_continuous() && piece.is_least());
        let met = self.0.iter().flat_map(|piece| piece.ends).flatten();
        met.chain(narrow.filter_map(Piece::bounds))
            .filter(|y| y.is_bounded())
            .reduce(Interval::hull)
    }

    /// Why the function is undefined, if it is so on the whole column.
    pub fn undefined(&self) -> Option<&real::Error> {
        match &self.0[0].enclosure {
            Enclosure::Undefined(error) if self.0.iter().all(|p| p.bounds().is_none()) => {
                Some(error)
            }
            _ => None,
        }
    }
}

/// What a continuous function must reach, to within `tolerance`, if it has a value in each interval.
fn reached(values: impl Iterator<Item = Interval>, tolerance: f64) -> Option<Interval> {
    let inner = values.map(|value| (value.high, value.low));
    let (low, high) = inner.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
    (low - high <= tolerance).then(|| Interval { low: low.min(high), high: low.max(high) })
}

fn doubt(piece: &Piece, reached: Option<Interval>, scale: Scale) -> f64 {
    let Some(seen) = piece.bounds().and_then(|bounds| bounds.within(scale.view)) else {
        return 0.0;
    };
    match reached {
        _ if !seen.is_bounded() => f64::INFINITY,
        Some(reached) => (reached.low - seen.low).max(seen.high - reached.high).min(seen.length()),
        None => seen.length(),
    }
}

fn merged(mut intervals: Vec<Interval>, gap: f64) -> Vec<Interval> {
    intervals.sort_unstable_by(|a, b| a.low.total_cmp(&b.low));
    intervals.dedup_by(|next, kept| {
        let touches = next.low <= kept.high + gap;
        if touches {
            *kept = kept.hull(*next);
        }
        touches
    });
    intervals
}
