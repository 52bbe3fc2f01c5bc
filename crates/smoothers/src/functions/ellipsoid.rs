//! f(z) = max over u'Bu <= 1 of `<z - shift, u>` - u'Qu / 2, with Q = GG'.
//!
//! One generalised eigendecomposition of (Q, B) makes the maximum a scalar equation. A prox with the
//! step t needs another, of (tQ + I, B). Each thread keeps its last, so only a new step costs one.

use crate::coefficients::Sign;
use crate::function::{descend_by_ascent, scale_into};
use crate::pencil::Pencil;
use crate::smoothing::{barrier::round::RoundBarrier, ellipsoidal::Ellipsoidal};
use crate::{Description, Function, InvalidFunction, Moreau, Smoother, Smoothing, Step};
use smoothbench_linalg::factor::{View, product, symmetric_eigen, working_memory};
use smoothbench_linalg::vector::{add_scaled, dot, scale};
use smoothbench_linalg::{Operand, map, with_scratch};
use std::cell::RefCell;
use std::sync::atomic::{AtomicU64, Ordering};

/// The smallest eigenvalue of B must be above this share of the largest.
const LEAST_EIGENVALUE: f64 = 1e-12;

static MADE: AtomicU64 = AtomicU64::new(0);

thread_local! {
    /// The function and the step of the last prox, and its decomposition.
    static LAST: RefCell<(Option<(u64, f64)>, Pencil)> = RefCell::default();
}

/// The maximum of a concave quadratic over an ellipsoid, as a function of its linear term.
#[derive(Clone, Debug)]
pub struct Ellipsoid {
    /// B
    shape: Vec<f64>,
    /// The columns of G, one after another.
    factor: Vec<f64>,
    shift: Vec<f64>,
    pencil: Pencil,
    /// VV', which is the identity in the pencil's basis.
    gram: Vec<f64>,
    longest_axis: f64,
    identity: u64,
}

/// MM' for the rows of M.
fn gram(rows: &[f64], count: usize) -> Vec<f64> {
    let (view, mut out) = (View::new(rows, count, rows.len() / count), vec![0.0; count * count]);
    product(view, view.transposed(), &mut out);
    out
}

impl Ellipsoid {
    /// `shape` is B, row by row. `factor` holds any number of columns of G, one after another.
    ///
    /// # Errors
    /// If the sizes do not fit, a number is not finite, or B is not symmetric and positive definite.
    pub fn new(
        shape: Vec<f64>,
        factor: Vec<f64>,
        shift: Vec<f64>,
    ) -> Result<Self, InvalidFunction> {
        let size = shift.len();
        if size == 0 || shape.len() != size * size || !factor.len().is_multiple_of(size) {
            return Err(InvalidFunction(format!(
                "the shift has {size} entries, which does not fit a shape of {} and a factor of {}",
                shape.len(),
                factor.len()
            )));
        }
        for (name, values) in
            [("the shape", &shape), ("the factor", &factor), ("the shift", &shift)]
        {
            Sign::Any.check_all(name, values)?;
        }
        let (mut values, mut whitening) = (vec![0.0; size], vec![0.0; size * size]);
        symmetric_eigen(&shape, &mut values, Some(&mut whitening));
        let least = LEAST_EIGENVALUE * values[size - 1].abs();
        let mirrored = |at: usize| (shape[at] - shape[at % size * size + at / size]).abs() <= least;
        if !(values[0] > least && (0..size * size).all(mirrored)) {
            return Err(InvalidFunction(
                "the shape must be symmetric and positive definite".into(),
            ));
        }
        for (row, value) in whitening.chunks_exact_mut(size).zip(&values) {
            scale(row, 1.0 / value.sqrt());
        }
        let (mut whitened, mut pencil) = (vec![0.0; factor.len()], Pencil::default());
        let columns = View::new(&factor, factor.len() / size, size).transposed();
        product(View::new(&whitening, size, size), columns, &mut whitened);
        pencil.factorise(size, &whitening, &gram(&whitened, size));
        Ok(Self {
            gram: gram(&pencil.vectors, size),
            longest_axis: 1.0 / values[0].sqrt(),
            identity: MADE.fetch_add(1, Ordering::Relaxed),
            shape,
            factor,
            shift,
            pencil,
        })
    }

    /// Decomposes (tQ + I) / max(t, 1), which overflows at no t.
    fn factorise(&self, step: f64, pencil: &mut Pencil) {
        let size = self.dimension();
        with_scratch([size * size], |[form]| {
            map(form, [&self.gram[..]], move |[entry]| entry / step.max(1.0));
            for (at, value) in self.pencil.values.iter().enumerate() {
                form[at * size + at] += step.min(1.0) * value;
            }
            pencil.factorise(size, &self.pencil.vectors, form);
        });
    }
}

impl Function for Ellipsoid {
    fn dimension(&self) -> usize {
        self.shift.len()
    }

    fn working_memory(&self) -> f64 {
        working_memory(self.dimension(), self.dimension())
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(
            Description::new("ellipsoid")
                .with("shape", &self.shape[..])
                .with("factor", &self.factor[..])
                .with("shift", &self.shift[..]),
        )
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.pencil.maximise_at(0.0, z, &self.shift, None)
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        self.pencil.maximise_at(0.0, z, &self.shift, Some(out));
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        descend_by_ascent(self, step, point, direction, out);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        let step = step.uniform();
        add_scaled(out, -step, &self.shift);
        scale(out, 1.0 / step.max(1.0));
        LAST.with_borrow_mut(|(key, pencil)| {
            if *key != Some((self.identity, step)) {
                self.factorise(step, pencil);
                *key = Some((self.identity, step));
            }
            with_scratch([out.len()], |[inner]| {
                pencil.enter(out, inner);
                pencil.maximise(0.0, 0.0, inner);
                pencil.leave(inner, out);
            });
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        let terms = self.shape.chunks_exact(u.len()).zip(u).map(|(row, entry)| entry * dot(row, u));
        scale_into(1.0, terms.sum::<f64>().sqrt())
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        let squares = self.factor.chunks_exact(u.len()).map(|column| dot(column, u).powi(2));
        scale * (dot(u, &self.shift) + 0.5 * scale * squares.sum::<f64>())
    }

    fn lipschitz(&self) -> f64 {
        self.longest_axis
    }

    /// A point that leaves the ellipsoid is scaled back, which keeps K'u = 0.
    fn dual_room(&self, _: &[f64], out: &mut [f64]) {
        out.fill(1.0);
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::Ellipsoidal => Some(Box::new(Ellipsoidal(self, &self.shift, &self.pencil))),
            Smoothing::Barrier => {
                Some(Box::new(RoundBarrier::new(self, &self.shift, Some(&self.pencil))))
            }
            _ => None,
        }
    }
}
