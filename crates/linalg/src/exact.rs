//! Sums and products that keep their rounding errors, by the transformations of Knuth and Dekker
//! (1971), as Ogita, Rump and Oishi (2005) use them. A result is as if computed with 32 digits.

use crate::{Line, Operand, Operator, sum, sweep, update, with_scratch};

/// a + b, and what rounding took from it.
#[inline(always)]
fn two_sum(a: f64, b: f64) -> [f64; 2] {
    let sum = a + b;
    let taken = sum - a;
    [sum, (a - (sum - taken)) + (b - taken)]
}

/// a b, and what rounding took from it.
#[inline(always)]
fn two_product(a: f64, b: f64) -> [f64; 2] {
    let halves = |x: f64| {
        let spread = 134_217_729.0 * x;
        let high = spread - (spread - x);
        (high, x - high)
    };
    let ((a1, a2), (b1, b2), product) = (halves(a), halves(b), a * b);
    [product, a2 * b2 - (((product - a1 * b1) - a2 * b1) - a1 * b2)]
}

/// A number as the nearest double and the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wide(pub f64, pub f64);

impl From<f64> for Wide {
    fn from(number: f64) -> Self {
        Self(number, 0.0)
    }
}

impl Wide {
    /// This number plus factor times `other`.
    #[inline(always)]
    #[must_use]
    pub fn plus(self, factor: f64, other: Self) -> Self {
        let [product, lost] = two_product(factor, other.0);
        let [sum, more] = two_sum(self.0, product);
        let [high, low] = two_sum(sum, more + (self.1 + (lost + factor * other.1)));
        Self(high, low)
    }
}

/// (high, low) += factor times the line
pub fn add_line(line: Line, factor: Wide, high: &mut [f64], low: &mut [f64]) {
    let added = move |value: f64, old: [f64; 2]| {
        let Wide(high, low) = Wide(old[0], old[1]).plus(value, factor);
        [high, low]
    };
    match line.parts() {
        _ if factor.0 == 0.0 => {}
        (None, values) => {
            sweep(values.len(), [values.into()], [high, low], move |[value], old| {
                (added(value, old), [])
            });
        }
        _ => line.each(|at, value| [high[at], low[at]] = added(value, [high[at], low[at]])),
    }
}

/// out = Kx - targets, rounded once, for a stored K.
pub fn residual(operator: &dyn Operator, x: &[f64], targets: Operand, out: &mut [f64]) {
    crate::map(out, [targets], |[target]| -target);
    with_scratch([out.len()], |[low]| {
        low.fill(0.0);
        if let Some(matrix) = operator.dense().filter(|matrix| !matrix.lines_are_rows) {
            let line = |at| Line::full(matrix.line(at));
            return (0..x.len()).for_each(|at| add_line(line(at), x[at].into(), out, low));
        }
        operator.entries(&mut |row, at, value| {
            if x[at] != 0.0 {
                Wide(out[row], low[row]) = Wide(out[row], low[row]).plus(value, x[at].into());
            }
        });
    });
}

/// As [`residual`] with 64 digits: each row is summed in four parts, each the error of the last.
pub fn slow_residual(operator: &dyn Operator, x: &[f64], targets: Operand, out: &mut [f64]) {
    let mut sums = Vec::from_iter((0..out.len()).map(|row| [-targets.at(row), 0.0, 0.0, 0.0]));
    operator.entries(&mut |row, at, value| {
        for mut term in two_product(value, x[at]) {
            sums[row].iter_mut().for_each(|part| [*part, term] = two_sum(*part, term));
        }
    });
    let total = |parts: [f64; 4]| {
        parts.iter().fold(Wide::default(), |sum, &part| sum.plus(1.0, part.into())).0
    };
    out.iter_mut().zip(sums).for_each(|(out, parts)| *out = total(parts));
}

/// The sum of the rounded products a_i b_i, itself rounded once, and the sum of their sizes.
pub fn dot(a: &[f64], b: &[f64]) -> [f64; 2] {
    let size = sum(a.len(), [a, b], |[a, b]| (a * b).abs());
    // Beside a large power of two, all terms round to one grid, on which their sum is exact.
    let large = 4.0 * f64::from_bits(size.to_bits() & f64::INFINITY.to_bits());
    let [coarse, fine] = sweep(a.len(), [a.into(), b.into()], [], move |[a, b], []| {
        let coarse = (large + a * b) - large;
        ([], [coarse, a * b - coarse])
    });
    [coarse + fine, size]
}

/// [`dot`] of each column of a stored K with u: the sums go to `out`.
pub fn adjoint(operator: &dyn Operator, u: &[f64], out: &mut [f64], sizes: &mut [f64]) {
    if let Some(matrix) = operator.dense().filter(|matrix| !matrix.lines_are_rows) {
        return (0..out.len()).for_each(|at| [out[at], sizes[at]] = dot(matrix.line(at), u));
    }
    let added = |term: f64, [high, low, size]: [f64; 3]| {
        let [high, lost] = two_sum(high, term);
        [high, low + lost, size + term.abs()]
    };
    with_scratch([out.len()], |[low]| {
        [&mut *out, low, sizes].into_iter().for_each(|sums| sums.fill(0.0));
        let mut add = |at: usize, term| {
            [out[at], low[at], sizes[at]] = added(term, [out[at], low[at], sizes[at]]);
        };
        let used = || u.iter().copied().enumerate().filter(|(_, weight)| *weight != 0.0);
        if let Some(matrix) = operator.compressed_rows() {
            for (row, weight) in used().filter_map(|(row, u)| Some((matrix.outer_view(row)?, u))) {
                row.iter().for_each(|(at, value)| add(at, value * weight));
            }
        } else if let Some(matrix) = operator.dense() {
            for (row, weight) in used() {
                let outputs = [&mut *out, &mut *low, &mut *sizes];
                sweep(matrix.columns, [matrix.line(row).into()], outputs, move |[value], old| {
                    (added(value * weight, old), [])
                });
            }
        } else {
            operator.entries(&mut |row, at, value| add(at, value * u[row]));
        }
        update(out, [&*low], |high, [low]| high + low);
    });
}
