//! The simplex: the vectors with no negative entry and the sum 1.

use crate::function::ROUNDING;
use smoothbench_linalg::vector::largest;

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
        && (smoothbench_linalg::sum(point.len(), [point], |[entry]| entry) - 1.0).abs() <= ROUNDING
}

/// One at a largest entry, and zero elsewhere.
pub(crate) fn mark_top(values: &mut [f64]) {
    let top = (0..values.len()).max_by(|&a, &b| values[a].total_cmp(&values[b]));
    values.iter_mut().enumerate().for_each(|(at, entry)| *entry = f64::from(Some(at) == top));
}
