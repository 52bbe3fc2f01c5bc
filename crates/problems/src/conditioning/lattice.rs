//! The point of a lattice near a target: the reduction of Lenstra, Lenstra and Lovász (1982), then
//! the nearest planes of Babai (1986).
//!
//! The doubles near some weights are a lattice. Where columns nearly cancel, a move of many last
//! places in several weights at once changes the predictions far less than one place in one.

use smoothbench_linalg::vector::add_scaled;

const MOST_SWAPS: usize = 20_000;

/// Whole numbers k for which the sum of k_j times column j is near the target. The matrix is upper
/// triangular, with no 0 on its diagonal.
pub(super) fn nearest(mut columns: Vec<Vec<f64>>, mut target: Vec<f64>) -> Vec<f64> {
    let size = target.len();
    // Below each column, the whole numbers that make it from the given ones.
    for (at, column) in columns.iter_mut().enumerate() {
        column.extend((0..size).map(|other| f64::from(other == at)));
    }
    target.resize(2 * size, 0.0);
    let shorten = |vector: &mut [f64], by: &[Vec<f64>]| {
        for (at, column) in by.iter().enumerate().rev() {
            let count = (vector[at] / column[at]).round();
            if count != 0.0 {
                add_scaled(vector, -count, column);
            }
        }
    };
    let (mut at, mut swaps) = (1, 0);
    while at < size && swaps < MOST_SWAPS {
        let (before, rest) = columns.split_at_mut(at);
        shorten(&mut rest[0], before);
        let [a, b] = [rest[0][at - 1], rest[0][at]];
        let length = a.hypot(b);
        if length < 0.87 * before[at - 1][at - 1].abs() {
            columns.swap(at - 1, at);
            for vector in columns[at - 1..].iter_mut().chain([&mut target]) {
                let [x, y] = [vector[at - 1], vector[at]];
                (vector[at - 1], vector[at]) =
                    (a / length * x + b / length * y, a / length * y - b / length * x);
            }
            columns[at - 1][at] = 0.0;
            (at, swaps) = ((at - 1).max(1), swaps + 1);
        } else {
            at += 1;
        }
    }
    shorten(&mut target, &columns);
    target[size..].iter().map(|count| -count).collect()
}

#[test]
fn two_coarse_steps_make_a_fine_one() {
    let step = std::f64::consts::SQRT_2;
    let counts = nearest(vec![vec![1.0, 0.0], vec![step, 1e-12]], vec![0.3, 0.0]);
    assert!(
        (counts[0] + step * counts[1] - 0.3).abs() < 1e-5 && counts[1].abs() < 1e7,
        "{counts:?}"
    );
}
