//! l1-regularised model predictive control of the quadruple tank (Johansson, 2000; Annergren,
//! Hansson and Wahlberg, 2012), equation 32 of the coupled-smoothing paper, with the states
//! eliminated:
//!
//! ```text
//! minimise the sum over i = 0..H of (level_1(i)^2 + level_2(i)^2) + lambda |Du|_1,   u in a box
//! ```
//!
//! D takes differences in time of the two pumps' voltages, from 0. The levels start 1 cm above the
//! operating point, and a sample lasts a second. The plant's numbers are a reconstruction.

use crate::flow::flow;
use crate::limits::drawn_size;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, LeastSquares, Problem, ProblemError};
use smoothbench_linalg::Dense;
use smoothbench_smoothers::{Interval, PiecewiseLinear};

/// In centimetres, seconds and volts.
const AREA: f64 = 15.5;
const OUTLETS: [f64; 4] = [0.17, 0.15, 0.11, 0.08];
const LEVELS: [f64; 4] = [15.0, 15.0, 3.0, 12.0];
const VOLTAGES: [f64; 2] = [7.8, 5.25];
const MOST_VOLTAGE: f64 = 15.0;
const PUMP: f64 = 4.14;
const LOWER_SHARE: f64 = 0.625;
const GRAVITY: f64 = 981.0;

pub(super) fn family() -> Family {
    let about =
        "squared levels + lambda |changes of input|_1 for the quadruple tank, with bounded pumps";
    Family::new("mpc", about, include_str!("mpc.rs"), build)
        .with(Parameter::new("horizon", Range::Count, "H, in seconds").default(5.0))
        .with(Parameter::new("lambda", Range::Above(0.0), "the weight of |Du|_1").default(0.1))
}

/// The two lower levels at times 0 to `horizon`, with `pumps` applied for the first second.
fn response(mut levels: [f64; 4], mut pumps: [f64; 2], horizon: usize) -> Vec<f64> {
    let [p, q, r, s] =
        [0, 1, 2, 3].map(|tank| OUTLETS[tank] / (AREA * (2.0 * LEVELS[tank] / GRAVITY).sqrt()));
    let plant = [[-p, 0.0, r, 0.0], [0.0, -q, 0.0, s], [0.0, 0.0, -r, 0.0], [0.0, 0.0, 0.0, -s]];
    let (lower, upper) = (LOWER_SHARE * PUMP / AREA, (1.0 - LOWER_SHARE) * PUMP / AREA);
    let mut seen = levels[..2].to_vec();
    for _ in 0..horizon {
        let inflow = [lower * pumps[0], lower * pumps[1], upper * pumps[1], upper * pumps[0]];
        (levels, pumps) = (flow(&plant, inflow, 1.0, levels), [0.0; 2]);
        seen.extend(&levels[..2]);
    }
    seen
}

fn build(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (horizon, root) = (settings.count("horizon"), settings.number("lambda").sqrt());
    let size = 2 * horizon;
    drawn_size(size + 2, size, 2.0)?;
    let impulses = [[1.0, 0.0], [0.0, 1.0]].map(|pumps| response([0.0; 4], pumps, horizon));
    let effects = Dense::from_fn(size + 2, size, |row, input| {
        row.checked_sub(input - input % 2).map_or(0.0, |since| impulses[input % 2][since])
    });
    let drift = response([1.0; 4], [0.0; 2], horizon).iter().map(|level| -level).collect();
    // With sqrt(lambda) in both K and f, smoothing gives lambda times Huber's function of width mu.
    let changes = Dense::from_fn(size, size, |row, input| {
        root * (f64::from(row == input) - f64::from(row == input + 2))
    });
    let [lower, upper] = [0.0, MOST_VOLTAGE]
        .map(|limit| (0..size).map(|at| limit - VOLTAGES[at % 2]).collect::<Vec<_>>());
    let mut draw = Draw::new(seed);
    let start = (0..size).map(|at| draw.normal().clamp(lower[at], upper[at])).collect();
    Problem::with_least_squares(
        LeastSquares::new(2.0, Box::new(effects), drift),
        Interval::new(size, lower, upper)?,
        PiecewiseLinear::absolute(size, root, 0.0)?,
        Box::new(changes),
    )?
    .starting_at(start)
}
