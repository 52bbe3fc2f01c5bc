//! Model-free fault diagnosis of a buck converter (Noom, Soloviev and Verhaegen, 2024), equation 31
//! of the coupled-smoothing paper:
//!
//! ```text
//! minimise |y - Hx|^2 / 2 + tau |X|_* + lambda |X|_1
//! ```
//!
//! The load is 5 ohms plus three of 50 candidate square waves. A row of H holds three lags each of
//! the duty cycle, the 50 waves and the output voltage. X is the 3 x 50 block of x that multiplies
//! the waves, and the other six weights are free. The faults are read from X's leading singular
//! vector: the entries above a tenth of its largest.

use crate::error::require;
use crate::flow::flow;
use crate::limits::drawn_size;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, LeastSquares, Problem, ProblemError};
use smoothbench_linalg::factor::singular;
use smoothbench_linalg::{Dense, Sparse};
use smoothbench_smoothers::{Blocks, ElasticNet, NuclearNorm, PiecewiseLinear};

const LAGS: usize = 3;
const WAVES: usize = 50;
const FAULTS: usize = 3;
const BLOCK: usize = LAGS * WAVES;
const INDUCTANCE: f64 = 220e-6;
const CAPACITANCE: f64 = 330e-6;
const SUPPLY: f64 = 10.0;
const PERIOD: f64 = 5e-6;
const PERIODS_IN_A_SAMPLE: usize = 10;
const NOISE_VARIANCE: f64 = 1e-3;

pub(super) fn family() -> Family {
    let about =
        "|y - Hx|^2/2 + tau |X|_* + lambda |X|_1 on a simulated buck converter with three faults";
    Family::new("fault-diagnosis", about, include_str!("fault_diagnosis.rs"), build)
        .with(Parameter::new("samples", Range::Within(10.0, 1e5), "at 20 kHz").default(1200.0))
        .with(Parameter::new("tau", Range::Above(0.0), "the weight of |X|_*").default(5.0))
        .with(Parameter::new("lambda", Range::Above(0.0), "the weight of |X|_1").default(5.0))
}

/// Wave `index`, of 1000 to 1900 Hz, at a sample that counts from 0.
fn wave(index: usize, sample: usize) -> f64 {
    let frequency = 1000.0 + 900.0 * index as f64 / (WAVES - 1) as f64;
    if (frequency * (sample + 1) as f64 / 20_000.0).fract() < 0.5 { 1.0 } else { -1.0 }
}

/// The voltage at the end of each sample's first switching period.
fn simulate(duties: &[f64], faults: &[usize]) -> Vec<f64> {
    let (mut state, mut voltages) = ([0.9, 4.5], Vec::new());
    for (sample, duty) in duties.iter().enumerate() {
        let load = 5.0 + faults.iter().map(|&fault| wave(fault, sample)).sum::<f64>();
        let circuit = [[0.0, -1.0 / INDUCTANCE], [1.0 / CAPACITANCE, -1.0 / (load * CAPACITANCE)]];
        for period in 0..PERIODS_IN_A_SAMPLE {
            state = flow(&circuit, [SUPPLY / INDUCTANCE, 0.0], duty * PERIOD, state);
            state = flow(&circuit, [0.0; 2], (1.0 - duty) * PERIOD, state);
            if period == 0 {
                voltages.push(state[1]);
            }
        }
    }
    voltages
}

fn diagnose(x: &[f64]) -> Vec<usize> {
    let (mut values, mut left, mut right) = ([0.0; LAGS], [0.0; LAGS * LAGS], [0.0; BLOCK]);
    singular(&x[LAGS..][..BLOCK], WAVES, &mut values, Some((&mut left, &mut right)));
    let top = right[..WAVES].iter().map(|entry| entry.abs()).fold(0.0, f64::max);
    (0..WAVES).filter(|&at| values[0] > 0.0 && right[at].abs() > 0.1 * top).collect()
}

fn build(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (samples, mut draw) = (settings.count("samples"), Draw::new(seed));
    let (given, columns) = (settings.number("samples"), BLOCK + 2 * LAGS);
    require(given.fract() == 0.0, || format!("`samples` must be a whole number, not {given}"))?;
    drawn_size(samples, columns, 1.0)?;
    let faults = draw.places(FAULTS, WAVES);
    let duties: Vec<f64> = (0..samples).map(|_| 0.45 + 0.05f64.copysign(draw.normal())).collect();
    let mut voltages = simulate(&duties, &faults);
    voltages.iter_mut().for_each(|voltage| *voltage += NOISE_VARIANCE.sqrt() * draw.normal());

    let regressors = Dense::from_fn(samples - LAGS, columns, |row, column| {
        let last = row + LAGS - 1;
        match column.checked_sub(LAGS) {
            None => duties[last - column],
            Some(at) if at < BLOCK => wave(at % WAVES, last - at / WAVES),
            Some(at) => voltages[last - (at - BLOCK)],
        }
    });
    let fit = LeastSquares::new(1.0, Box::new(regressors), voltages[LAGS..].to_vec());
    // With sqrt(lambda) in both K and f, smoothing gives lambda times Huber's function of width mu.
    let root = settings.number("lambda").sqrt();
    let mut selection = sprs::TriMatI::new((BLOCK, columns));
    (0..BLOCK).for_each(|at| selection.add_triplet(at, LAGS + at, root));
    let (free, nuclear) =
        (ElasticNet::new(LAGS, 0.0, 0.0)?, NuclearNorm::new(LAGS, WAVES, settings.number("tau"))?);
    let penalty = Blocks::new().then(free.clone()).then(nuclear).then(free);
    let loss = PiecewiseLinear::absolute(BLOCK, root, 0.0)?;
    let problem =
        Problem::with_least_squares(fit, penalty, loss, Box::new(Sparse::new(selection.to_csr())))?;
    Ok(problem.starting_at(draw.normals(columns))?.measuring(move |x, record| {
        let flagged = diagnose(x);
        let found = flagged.iter().filter(|wave| faults.contains(wave)).count();
        record("faults_found", found as f64);
        record("false_alarms", (flagged.len() - found) as f64);
    }))
}

#[test]
fn a_sound_converter_settles_at_its_duty_cycle_times_the_supply() {
    let voltages = simulate(&[0.3; 1200], &[]);
    assert!((voltages[0] - 4.5).abs() < 1e-3 && (voltages[1199] - 3.0).abs() < 1e-3);
}
