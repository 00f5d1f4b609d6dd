//! The set of possible states, in coordinates that turn with the flow: Lohner's method.
//!
//! A box that is rotated and boxed again grows by a constant factor at every step, which is the
//! wrapping effect. A box along the directions in which the flow has stretched it does not.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

/// The precision of the matrices, which only ever multiply errors.
const PREC: i64 = 62;

/// A square matrix, as its columns.
pub(super) type Matrix<A> = Vec<Vec<Ball<A>>>;

/// The points `centre + Σ r_j axes[j]` with `|r_j| <= extents[j]`. Centre and axes are exact.
pub(super) struct State<A> {
    pub centre: Vec<Ball<A>>,
    axes: Matrix<A>,
    extents: Vec<Magnitude>,
}

pub(super) fn identity<A: AppRationals>(dimension: usize) -> Matrix<A> {
    let column = |j| (0..dimension).map(|i| Ball::from(i64::from(i == j))).collect();
    (0..dimension).map(column).collect()
}

pub(super) fn largest(sizes: impl IntoIterator<Item = Magnitude>) -> Magnitude {
    sizes.into_iter().max().unwrap_or(Magnitude::ZERO)
}

fn total(sizes: impl IntoIterator<Item = Magnitude>) -> Magnitude {
    sizes.into_iter().fold(Magnitude::ZERO, |sum, size| sum + size)
}

fn inner<'a, A: AppRationals>(x: impl IntoIterator<Item = &'a Ball<A>>, y: &[Ball<A>]) -> Ball<A> {
    x.into_iter().zip(y).fold(Ball::from(0), |sum, (x, y)| sum.add(&x.mul(y, PREC), PREC))
}

impl<A: AppRationals> State<A> {
    pub fn from_box(balls: &[Ball<A>]) -> Self {
        Self {
            centre: balls.iter().map(Ball::center).collect(),
            axes: identity(balls.len()),
            extents: balls.iter().map(Ball::radius).collect(),
        }
    }

    /// A box around the set.
    pub fn to_box(&self) -> Vec<Ball<A>> {
        let reach = |i: usize| {
            total(self.axes.iter().zip(&self.extents).map(|(axis, &r)| axis[i].abs_upper() * r))
        };
        self.centre.iter().enumerate().map(|(i, centre)| centre.clone().widened(reach(i))).collect()
    }

    /// The set after a map that takes the centre into `image`, and whose derivative on the box
    /// lies in `jacobian`. By the mean value theorem, `centre + v` goes into `image + jacobian v`.
    pub fn mapped(
        &self,
        cx: &Context,
        image: &[Ball<A>],
        jacobian: &Matrix<A>,
    ) -> Result<Self, Stopped> {
        let dimension = image.len();
        let apply = |axis: &Vec<Ball<A>>| {
            let row = |i: usize| inner(jacobian.iter().map(|column| &column[i]), axis);
            (0..dimension).map(row).collect()
        };
        let moved: Matrix<A> = self.axes.iter().map(apply).collect();
        let (axes, defect) = self.new_axes(cx, &moved)?;

        // The new coordinates of a vector v are Q⁻¹v, for Q the matrix of the axes. First Qᵀv:
        let mut extents = Vec::with_capacity(dimension);
        for axis in &axes {
            cx.check()?;
            let mut extent = total(axis.iter().zip(image).map(|(q, y)| q.abs_upper() * y.radius()));
            for (column, &r) in moved.iter().zip(&self.extents) {
                extent = extent + inner(axis, column).abs_upper() * r;
            }
            extents.push(extent);
        }
        // Q⁻¹ = (I - E)⁻¹ Qᵀ for E = I - QᵀQ, and |(I - E)⁻¹ - I| <= 2|E| if |E| <= 1/2.
        let slack = (largest(extents.iter().copied()) * defect) << 1;
        let extents = extents.into_iter().map(|extent| extent + slack).collect();
        Ok(Self { centre: image.iter().map(Ball::center).collect(), axes, extents })
    }

    /// Nearly orthonormal axes, of which the first is along the longest edge of the moved box, and
    /// a bound of at most 1/2 on the row sums of `|I - QᵀQ|`.
    fn new_axes(&self, cx: &Context, moved: &Matrix<A>) -> Result<(Matrix<A>, Magnitude), Stopped> {
        let dimension = moved.len();
        let fallback = || Ok((identity(dimension), Magnitude::ZERO));
        if dimension == 1 {
            return fallback();
        }
        let mut order: Vec<usize> = (0..dimension).collect();
        let length = |j: usize| largest(moved[j].iter().map(Ball::abs_upper)) * self.extents[j];
        order.sort_by_key(|&j| std::cmp::Reverse(length(j)));
        // Gram and Schmidt's process on midpoints. Nothing is trusted before the test below.
        let mut axes: Matrix<A> = Vec::with_capacity(dimension);
        for j in order {
            cx.check()?;
            let mut v: Vec<Ball<A>> = moved[j].iter().map(Ball::center).collect();
            for axis in &axes {
                let part = inner(axis, &v).center();
                v = v
                    .iter()
                    .zip(axis)
                    .map(|(v, q)| v.sub(&q.mul(&part, PREC), PREC).center())
                    .collect();
            }
            let norm = series::sqrt(cx, &inner(&v, &v), PREC)?.center();
            axes.push(v.iter().map(|v| v.div(&norm, PREC).center()).collect());
        }
        let mut defect = Magnitude::ZERO;
        for (i, axis) in axes.iter().enumerate() {
            let mut row = Magnitude::ZERO;
            for (j, other) in axes.iter().enumerate() {
                row =
                    row + inner(axis, other).sub(&Ball::from(i64::from(i == j)), PREC).abs_upper();
            }
            defect = defect.max(row);
        }
        if defect <= Magnitude::power_of_two(-8) { Ok((axes, defect)) } else { fallback() }
    }
}
