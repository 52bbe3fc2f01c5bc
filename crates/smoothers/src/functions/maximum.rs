//! f(z) = the largest entry of z. Its conjugate is 0 on the simplex.

use crate::function::{ROUNDING, descend_by_ascent};
use crate::smoothing::LogSumExp;
use crate::{Description, Function, Moreau, Smoother, Smoothing, Step};
use smoothbench_linalg::Input;
use smoothbench_linalg::vector::largest;

/// The largest entry.
#[derive(Clone, Copy, Debug)]
pub struct Maximum(usize);

impl Maximum {
    /// # Panics
    /// If the dimension is zero.
    pub fn new(dimension: usize) -> Self {
        assert!(dimension > 0, "an empty vector has no largest entry");
        Self(dimension)
    }
}

/// Projects onto the simplex, by the method of Michelot (1986).
pub(crate) fn project_on_simplex(point: &mut [f64]) {
    // Measured from the top, the entries that matter lie in [-1, 0] however large they all are.
    let top = largest(point, f64::NEG_INFINITY);
    point.iter_mut().for_each(|entry| *entry -= top);
    let mut level = -1.0;
    loop {
        let above = point.iter().filter(|&&entry| entry > level);
        let (count, total) =
            above.fold((0.0, 0.0), |(count, total), entry| (count + 1.0, total + entry));
        match (total - 1.0) / count {
            higher if higher > level => level = higher,
            _ => return point.iter_mut().for_each(|entry| *entry = (*entry - level).max(0.0)),
        }
    }
}

pub(crate) fn is_on_simplex(point: &[f64]) -> bool {
    point.iter().all(|&entry| entry >= -ROUNDING)
        && (point.iter().sum::<f64>() - 1.0).abs() <= ROUNDING
}

/// One at a largest entry, and zero elsewhere.
pub(crate) fn mark_top(values: &mut [f64]) {
    let top = (0..values.len()).max_by(|&a, &b| values[a].total_cmp(&values[b]));
    values.iter_mut().enumerate().for_each(|(at, entry)| *entry = f64::from(Some(at) == top));
}

impl Function for Maximum {
    fn dimension(&self) -> usize {
        self.0
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("maximum"))
    }

    fn value(&self, z: &[f64]) -> f64 {
        if z.iter().any(|entry| entry.is_nan()) { f64::NAN } else { largest(z, f64::NEG_INFINITY) }
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        out.copy_from_slice(z);
        mark_top(out);
    }

    fn descend(&self, step: Step, point: Input, direction: Input, out: &mut [f64]) {
        descend_by_ascent(self, step, point, direction, out);
    }

    fn ascend(&self, step: Step, point: Input, direction: Input, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        project_on_simplex(out);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        f64::from(is_on_simplex(u))
    }

    fn conjugate_inside(&self, scale: f64, _: &[f64]) -> f64 {
        if scale == 1.0 { 0.0 } else { f64::INFINITY }
    }

    fn lipschitz(&self) -> f64 {
        1.0
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::Entropy => Some(Box::new(LogSumExp(self.0))),
            _ => None,
        }
    }
}
