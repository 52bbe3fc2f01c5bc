//! A basis in which an ellipsoid is the unit ball and a quadratic form is diagonal. There
//!
//! ```text
//! max over |u| <= 1 of <w, u> - sum of q u^2 / 2 + sigma ln(1 - |u|^2),    sigma >= 0
//! ```
//!
//! has u = w / (q + lambda), where lambda solves |u|^2 + 2 sigma / lambda = 1, or is 0.

use smoothbench_linalg::factor::{View, product, symmetric_eigen};
use smoothbench_linalg::vector::{add_scaled, at_least, dot};
use smoothbench_linalg::{map, sum, update, with_scratch};

/// Newton's method takes under ten steps, and up to a hundred where lambda is nearly 0.
const MOST_STEPS: usize = 200;

/// The generalised eigenvectors V and eigenvalues q of (Q, B): VBV' = I and VQV' = diag(q).
#[derive(Clone, Debug, Default)]
pub(crate) struct Pencil {
    /// V, one vector to a row.
    pub(crate) vectors: Vec<f64>,
    /// q
    pub(crate) values: Vec<f64>,
}

impl Pencil {
    /// The maximum at z - shift with (ridge / 2) u'Bu subtracted too, and its maximiser if asked for.
    pub(crate) fn maximise_at(
        &self,
        ridge: f64,
        z: &[f64],
        shift: &[f64],
        out: Option<&mut [f64]>,
    ) -> f64 {
        with_scratch([z.len(); 2], |[offset, inner]| {
            map(offset, [z, shift], |[z, shift]| z - shift);
            self.enter(offset, inner);
            let (_, value) = self.maximise(ridge, 0.0, inner);
            if let Some(out) = out {
                self.leave(inner, out);
            }
            value
        })
    }

    /// Diagonalises `form`, which is Q in the basis `vectors` of the same B.
    pub(crate) fn factorise(&mut self, size: usize, vectors: &[f64], form: &[f64]) {
        self.values.resize(size, 0.0);
        self.vectors.resize(size * size, 0.0);
        with_scratch([size * size], |[rotation]| {
            symmetric_eigen(form, &mut self.values, Some(rotation));
            let [rotation, vectors] = [rotation, vectors].map(|rows| View::new(rows, size, size));
            product(rotation, vectors, &mut self.vectors);
        });
        self.values.iter_mut().for_each(|value| *value = at_least(*value, 0.0));
    }

    /// out = Vz, a linear form in this basis.
    pub(crate) fn enter(&self, z: &[f64], out: &mut [f64]) {
        let rows = self.vectors.chunks_exact(z.len());
        out.iter_mut().zip(rows).for_each(|(out, row)| *out = dot(row, z));
    }

    /// out = V'u, the point with these coordinates.
    pub(crate) fn leave(&self, u: &[f64], out: &mut [f64]) {
        out.fill(0.0);
        let rows = self.vectors.chunks_exact(u.len());
        u.iter().zip(rows).for_each(|(&weight, row)| add_scaled(out, weight, row));
    }

    /// Replaces w by the maximiser u, with `ridge` added to q. Returns lambda, and the value
    /// without the logarithm.
    pub(crate) fn maximise(&self, ridge: f64, smoothing: f64, w: &mut [f64]) -> (f64, f64) {
        let multiplier = self.multiplier(ridge, smoothing, w);
        let value = sum(w.len(), [&*w, &self.values], move |[w, q]| {
            let u = quotient(w, q + ridge + multiplier);
            u * (w - 0.5 * (q + ridge) * u)
        });
        update(w, [&self.values[..]], move |w, [q]| quotient(w, q + ridge + multiplier));
        (multiplier, value)
    }

    /// The inverse root of |u|^2 + 2 sigma / lambda is concave and rises with lambda, so Newton's
    /// method climbs to where it is 1 from any point below.
    fn multiplier(&self, ridge: f64, smoothing: f64, w: &[f64]) -> f64 {
        let each = w.iter().zip(&self.values).map(|(w, q)| w.abs() - q - ridge);
        let mut multiplier = each.fold(2.0 * smoothing, f64::max);
        for _ in 0..MOST_STEPS {
            let (inputs, shift) = ([w, &self.values], ridge + multiplier);
            let square = move |[w, q]: [f64; 2]| quotient(w, q + shift).powi(2);
            let slack = quotient(2.0 * smoothing, multiplier);
            let total = sum(w.len(), inputs, square) + slack;
            let slope = sum(w.len(), inputs, move |[w, q]| quotient(square([w, q]), q + shift))
                + quotient(0.5 * slack, multiplier);
            let next = multiplier + total * (total.sqrt() - 1.0) / slope;
            if next <= multiplier || next.is_nan() {
                break;
            }
            multiplier = next;
        }
        multiplier
    }
}

/// With 0 / 0 = 0.
#[inline(always)]
fn quotient(above: f64, below: f64) -> f64 {
    if above == 0.0 { 0.0 } else { above / below }
}
