//! The lazy stochastic methods against plain dense loops on the same samples, and the CNS schedule.

use crate::*;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::vector::{distance, dot, norm};
use smoothbench_linalg::{Operator, Sparse};

const PASSES: u64 = 8;

/// The mean of |z.x - y| over the rows z, with an elastic net, in the CNS paper's own units.
struct Case {
    rows: Vec<Vec<f64>>,
    labels: Vec<f64>,
    l1: f64,
    l2: f64,
    gamma: f64,
    step: f64,
    batch: usize,
}

fn cases() -> Vec<Case> {
    // The last feature is in one row only, and step times l2 is 0.5.
    let small = || {
        vec![vec![1.0, 2.0, 0.0], vec![-1.0, 0.0, 0.0], vec![0.0, 1.5, 0.0], vec![2.0, -1.0, 3.0]]
    };
    let thinned = |row: usize| {
        wave(25, row).iter().map(|&value| if value.abs() > 0.96 { value } else { 0.0 }).collect()
    };
    let many = || (1..=60).map(thinned).collect::<Vec<_>>();
    let case = |rows: Vec<Vec<f64>>, scale: f64, [l1, l2, gamma, step]: [f64; 4], batch| {
        let labels = wave(rows.len(), 2).iter().map(|label| scale * label).collect();
        Case { rows, labels, l1, l2, gamma, step, batch }
    };
    vec![
        case(small(), 1.0, [0.0, 5.0, 1.0, 0.1], 1),
        case(small(), 100.0, [0.05, 5.0, 1.0, 0.1], 1),
        // Many weights cross 0 between their visits.
        case(many(), 0.3, [0.004, 0.02, 1.0, 0.3], 1),
        case(many(), 100.0, [0.01, 0.01, 2.0, 0.2], 3),
    ]
}

impl Case {
    fn problems(&self) -> [Problem; 2] {
        let (count, width) = (self.rows.len(), self.rows[0].len());
        let entry = |i: usize, j: usize| self.rows[i][j] / count as f64;
        let mut entries = sprs::TriMatI::new((count, width));
        for (i, j) in (0..count * width)
            .map(|at| (at / width, at % width))
            .filter(|&(i, j)| entry(i, j) != 0.0)
        {
            entries.add_triplet(i, j, entry(i, j));
        }
        let stored: [Box<dyn Operator>; 2] = [
            Box::new(Sparse::new(entries.to_csr())),
            Box::new(Dense::from_fn(count, width, entry)),
        ];
        stored.map(|operator| {
            let shifts: Vec<f64> = self.labels.iter().map(|label| label / count as f64).collect();
            let loss = PiecewiseLinear::absolute(count, 1.0, shifts).unwrap();
            Problem::new(ElasticNet::new(width, self.l1, self.l2).unwrap(), loss, operator).unwrap()
        })
    }

    /// The batches that seed 0 gives.
    fn batches(&self) -> impl Iterator<Item = Vec<usize>> {
        let (mut rng, mut order) =
            (ChaCha8Rng::seed_from_u64(0), (0..self.rows.len()).collect::<Vec<_>>());
        std::iter::repeat_with(move || {
            (0..self.batch).for_each(|at| {
                order.swap(at, rng.random_range(at as u32..self.rows.len() as u32) as usize)
            });
            order[..self.batch].to_vec()
        })
    }

    fn zeros(&self) -> Vec<f64> {
        vec![0.0; self.rows[0].len()]
    }

    fn slope(&self, row: usize, x: &[f64], gamma: f64) -> f64 {
        ((dot(&self.rows[row], x) - self.labels[row]) / gamma).clamp(-1.0, 1.0)
    }

    /// The mean over `rows` of weight(row) z_row.
    fn mean(&self, rows: &[usize], weight: impl Fn(usize) -> f64) -> Vec<f64> {
        let entry = |j: usize| {
            rows.iter().map(|&i| weight(i) * self.rows[i][j]).sum::<f64>() / rows.len() as f64
        };
        (0..self.rows[0].len()).map(entry).collect()
    }

    fn full(&self, weight: impl Fn(usize) -> f64) -> Vec<f64> {
        self.mean(&(0..self.rows.len()).collect::<Vec<_>>(), weight)
    }

    fn prox_step(&self, x: &[f64], step: f64, l2: f64, parts: [&[f64]; 2]) -> Vec<f64> {
        let moved = (0..x.len()).map(|j| x[j] - step * (parts[0][j] + parts[1][j]));
        moved.map(|v| soft(v, step * self.l1) / (1.0 + step * l2)).collect()
    }

    fn widest(&self) -> f64 {
        self.rows.iter().map(|row| dot(row, row)).fold(0.0, f64::max)
    }

    /// Runs the method on both storages. `twin` gets the number of mini-batch steps that it took.
    fn check(&self, name: &str, given: &[(&str, Value)], twin: impl Fn(usize) -> Vec<f64>) {
        for problem in self.problems() {
            let run = steps(
                &problem,
                name,
                &[given, &[("batch", (self.batch as f64).into())]].concat(),
                PASSES,
            );
            let expected = twin(run.trace.series["batch_steps"][PASSES as usize] as usize);
            assert!(
                norm(&expected) > 0.0 && (run.passes - PASSES as f64).abs() < 1.3,
                "{name} {given:?}"
            );
            assert!(distance(&run.point, &expected) < 1e-10 * norm(&expected), "{name} {given:?}");
        }
    }

    /// The settings of an inner method at fixed smoothing.
    fn fixed(&self, inner: &str, step: f64) -> [(&'static str, Value); 5] {
        [
            ("schedule", "cns".into()),
            ("inner", inner.into()),
            ("factor", 1.0.into()),
            ("gamma", self.gamma.into()),
            ("step", step.into()),
        ]
    }
}

fn soft(value: f64, threshold: f64) -> f64 {
    value.signum() * (value.abs() - threshold).max(0.0)
}

/// CNS under SVRG, which has no momentum to keep, or its accelerated form: `growth` is the factor on T from stage to stage.
fn cns(
    case: &Case,
    count: usize,
    keeps_momentum: Option<bool>,
    mut ridge: f64,
    growth: f64,
) -> Vec<f64> {
    let pass = case.rows.len().div_ceil(case.batch);
    let (mut gamma, mut step, mut length, mut taken) = (case.gamma, case.step, pass as f64, 0);
    let [mut x, mut y, mut snapshot] = [(); 3].map(|()| case.zeros());
    for batch in case.batches().take(count) {
        if taken % pass == 0 {
            snapshot.clone_from(&x);
        }
        if taken == 0 || (taken % pass == 0 && keeps_momentum == Some(false)) {
            y.clone_from(&x);
        }
        let full = case.full(|i| case.slope(i, &snapshot, gamma));
        let change =
            case.mean(&batch, |i| case.slope(i, &y, gamma) - case.slope(i, &snapshot, gamma));
        let next = case.prox_step(&y, step, case.l2 + ridge, [&full, &change]);
        let root = ((case.l2 + ridge) * step).sqrt();
        let beta = if keeps_momentum.is_some() { (1.0 - root) / (1.0 + root) } else { 0.0 };
        y = next.iter().zip(&x).map(|(next, x)| next + beta * (next - x)).collect();
        (x, taken) = (next, taken + 1);
        if taken as f64 >= length - 1e-9 {
            (gamma, step, ridge, length, taken) =
                (gamma / 2.0, step / 2.0, ridge / 2.0, length * growth, 0);
        }
    }
    x
}

#[test]
fn both_cns_presets_follow_algorithms_1_and_2() {
    let root = 2f64.sqrt();
    for case in cases() {
        for (keeps, ridge, growth) in [
            (None, 0.0, 2.0),
            (None, 0.03, 4.0),
            (Some(true), 0.0, root),
            (Some(true), 0.03, 2.0),
            (Some(false), 0.03, 2.0),
        ] {
            let step = case.step * case.widest() / case.gamma;
            let mut given =
                vec![("gamma", case.gamma.into()), ("step", step.into()), ("ridge", ridge.into())];
            given.extend(keeps.map(|keeps: bool| ("keep_momentum", keeps.into())));
            let name = if keeps.is_some() { "cns-a" } else { "cns-na" };
            case.check(name, &given, |count| cns(&case, count, keeps, ridge, growth));
        }
    }
}

#[test]
fn saga_equals_a_dense_loop() {
    for case in cases() {
        case.check(
            "smoothing",
            &case.fixed("saga", case.step * case.widest() / case.gamma),
            |count| {
                let (mut x, mut table) = (case.zeros(), vec![0.0; case.rows.len()]);
                for batch in case.batches().take(count) {
                    let change = case.mean(&batch, |i| case.slope(i, &x, case.gamma) - table[i]);
                    let next =
                        case.prox_step(&x, case.step, case.l2, [&case.full(|i| table[i]), &change]);
                    batch.iter().for_each(|&i| table[i] = case.slope(i, &x, case.gamma));
                    x = next;
                }
                x
            },
        );
    }
}

#[test]
fn miso_equals_a_dense_loop() {
    for case in cases() {
        case.check("smoothing", &case.fixed("miso", 0.5), |count| {
            let share =
                (case.rows.len() as f64 * case.l2 * case.gamma / (2.0 * case.widest())).min(1.0);
            let (mut x, mut table) = (case.zeros(), vec![0.0; case.rows.len()]);
            for batch in case.batches().take(count) {
                batch.iter().for_each(|&i| {
                    table[i] = (1.0 - share) * table[i] - share * case.slope(i, &x, case.gamma)
                });
                x = case
                    .full(|i| table[i] / case.l2)
                    .iter()
                    .map(|&z| soft(z, case.l1 / case.l2))
                    .collect();
            }
            x
        });
    }
}

#[test]
fn the_three_baselines_equal_dense_loops() {
    for (case, decay) in cases().iter().flat_map(|case| [(case, "sqrt"), (case, "linear")]) {
        let given = [("step", 0.7.into()), ("decay", decay.into())];
        let size = |t: f64| if decay == "sqrt" { 0.7 / t.sqrt() } else { 0.7 / (case.l2 * t) };
        let samples = |count| (1..=count).map(|t| t as f64).zip(case.batches());
        let subgradient =
            |batch: &[usize], x: &[f64]| case.mean(batch, |i| case.slope(i, x, 1e-300));
        case.check("fobos", &given, |count| {
            samples(count).fold(case.zeros(), |x, (t, batch)| {
                case.prox_step(&x, size(t), case.l2, [&subgradient(&batch, &x), &case.zeros()])
            })
        });
        case.check("rda", &given, |count| {
            let (mut x, mut mean) = (case.zeros(), case.zeros());
            for (t, batch) in samples(count) {
                mean = subgradient(&batch, &x)
                    .iter()
                    .zip(&mean)
                    .map(|(g, mean)| mean + (g - mean) / t)
                    .collect();
                let beta = if decay == "sqrt" { t.sqrt() } else { case.l2 * (1.0 + t.ln()) } / 0.7;
                x = mean.iter().map(|&mean| -soft(mean, case.l1) / (case.l2 + beta / t)).collect();
            }
            x
        });
        case.check("poly-sgd", &given, |count| {
            let (mut x, mut mean) = (case.zeros(), case.zeros());
            for (t, batch) in samples(count) {
                let own = |x: f64| case.l2 * x + if x == 0.0 { 0.0 } else { case.l1 * x.signum() };
                x = subgradient(&batch, &x)
                    .iter()
                    .zip(&x)
                    .map(|(g, &x)| x - size(t) * (g + own(x)))
                    .collect();
                mean = x
                    .iter()
                    .zip(&mean)
                    .map(|(x, mean)| mean + 4.0 / (t + 3.0) * (x - mean))
                    .collect();
            }
            mean
        });
    }
}

fn classification() -> Problem {
    let signs: Vec<f64> = wave(40, 2).iter().map(|label| label.signum()).collect();
    Regression::new(Loss::Hinge).l1(0.01).l2(0.1).problem(&table(40, 5), &signs).unwrap()
}

#[test]
fn all_six_inner_methods_converge_under_three_schedules() {
    let problem = classification();
    let optimum = certify(&problem, 1e-9).unwrap().objective;
    for inner in ["gradient", "svrg", "saga", "miso", "fista", "accelerated-svrg"] {
        for schedule in ["cns", "hops", "adaptive"] {
            let mut given = vec![("schedule", schedule.into()), ("inner", inner.into())];
            given.extend((schedule == "hops").then(|| ("stage_length", 5000.0.into())));
            given.extend((schedule == "cns").then(|| ("first_passes", 200.0.into())));
            let (method, settings) = method("smoothing", &given);
            let mut request = Request::new(&method, &settings);
            (request.stop_at, request.max_iterations) = (Some(optimum + 1e-3), 100_000);
            assert_eq!(run(&problem, &request).status, Status::Reached, "{inner} under {schedule}");
        }
    }
}

#[test]
fn the_first_stage_can_be_found_from_the_objective() {
    // An exact fit, so the smoothed objective can fall by any factor.
    let labels: Vec<f64> =
        table(40, 5).outer_iterator().map(|row| row.data().iter().sum()).collect();
    let problem = Regression::new(Loss::Absolute).problem(&table(40, 5), &labels).unwrap();
    let given = [
        ("schedule", "cns".into()),
        ("inner", "gradient".into()),
        ("first_stage", "objective".into()),
    ];
    let given = [&given[..], &[("gamma", 0.1.into()), ("backtracking", false.into())]].concat();
    let smoothed = |count| {
        smoothed_objective(
            &problem,
            "quadratic",
            0.1 / 40.0,
            &steps(&problem, "smoothing", &given, count).point,
        )
        .unwrap()
    };
    let first = (1..).find(|&count| smoothed(count) <= smoothed(0) / 4.0).unwrap() as usize;
    let smoothing =
        &steps(&problem, "smoothing", &given, 3 * first as u64).trace.series["smoothing"];
    assert!(first > 3);
    assert_eq!(
        [first - 1, first, 3 * first - 1, 3 * first].map(|at| smoothing[0] / smoothing[at]),
        [1.0, 2.0, 2.0, 4.0]
    );
}
