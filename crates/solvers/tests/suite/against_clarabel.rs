//! lower bound <= optimum <= objective on seeded random linear models, with the optimum from Clarabel.

use crate::*;
use clarabel::solver::SupportedConeT;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

#[derive(Clone, Copy, Debug)]
enum Shape {
    Tall,
    Wide,
    Sparse,
    RankDeficient,
    DuplicatedRows,
}

#[derive(Clone, Copy, Debug)]
struct Case {
    shape: Shape,
    /// Columns are multiplied by factors from 1e-6 to 1e6.
    badly_scaled: bool,
    loss: Loss,
    l1: f64,
    l2: f64,
    intercept: bool,
    seed: u64,
}

/// The data before scaling, the columns' factors, and the labels.
struct Sample(Vec<Vec<f64>>, Vec<f64>, Vec<f64>);

impl Case {
    fn sample(&self) -> Sample {
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        let (count, width, density) = match self.shape {
            Shape::Wide => (rng.random_range(3..20), rng.random_range(60..160), 0.5),
            Shape::Sparse => (rng.random_range(40..90), rng.random_range(10..130), 0.06),
            _ => (rng.random_range(20..80), rng.random_range(3..12), 1.0),
        };
        let mut entry = || if rng.random_bool(density) { rng.random_range(-1.0..1.0) } else { 0.0 };
        let mut rows: Vec<Vec<f64>> =
            (0..count).map(|_| (0..width).map(|_| entry()).collect()).collect();
        match self.shape {
            Shape::RankDeficient => {
                rows.iter_mut().for_each(|row| (row[0], row[1]) = (2.0 * row[2], 0.0))
            }
            Shape::DuplicatedRows => {
                (5..count).for_each(|at| rows[at] = rows[at % 5 + at % 3].clone())
            }
            _ => {}
        }
        let spread = if self.badly_scaled { 6.0 } else { 0.0 };
        let factors =
            (0..width).map(|_| 10f64.powf(spread * rng.random_range(-1.0..1.0))).collect();
        let label = |row: &Vec<f64>| row[2] + 0.3 + rng.random_range(-1.0..1.0);
        let labels = rows
            .iter()
            .map(label)
            .map(|y| if self.loss == Loss::Hinge { y.signum() } else { y })
            .collect();
        Sample(rows, factors, labels)
    }

    fn problem(&self, Sample(rows, factors, labels): &Sample) -> Problem {
        let mut entries = sprs::TriMatI::new((rows.len(), factors.len()));
        for (i, row) in rows.iter().enumerate() {
            for (j, value) in row.iter().enumerate().filter(|(_, value)| **value != 0.0) {
                entries.add_triplet(i, j, value * factors[j]);
            }
        }
        let model = Regression::new(self.loss).l1(self.l1).l2(self.l2).intercept(self.intercept);
        model.problem(&entries.to_csr(), labels).unwrap()
    }

    /// The objective in plain loops.
    fn objective(&self, Sample(rows, factors, labels): &Sample, x: &[f64]) -> f64 {
        let offset = if self.intercept { x[factors.len()] } else { 0.0 };
        let predict = |row: &Vec<f64>| {
            offset + (0..row.len()).map(|j| row[j] * factors[j] * x[j]).sum::<f64>()
        };
        let term = |(p, y): (f64, &f64)| match self.loss {
            Loss::Hinge => (1.0 - y * p).max(0.0),
            Loss::Quantile(level) => (level * (y - p)).max((level - 1.0) * (y - p)),
            Loss::Absolute => (p - y).abs(),
            _ => (p - y).powi(2),
        };
        let total: f64 = rows.iter().map(predict).zip(labels).map(term).sum();
        let penalty: f64 =
            x[..factors.len()].iter().map(|x| self.l1 * x.abs() + 0.5 * self.l2 * x * x).sum();
        penalty + if self.loss == Loss::L2 { total.sqrt() } else { total / rows.len() as f64 }
    }

    /// Clarabel's point and its dual value. It gets the weights in units that suit it, then the
    /// intercept, a bound on each |weight|, and a bound on each row's loss.
    fn clarabel(&self, Sample(rows, factors, labels): &Sample) -> (Vec<f64>, f64) {
        let (count, width) = (rows.len(), factors.len());
        let units: Vec<f64> =
            factors.iter().map(|factor| 1.0 / factor.max(self.l1).max(self.l2.sqrt())).collect();
        let (intercept, sizes, losses) = (width, width + 1, 2 * width + 1);
        let total = losses + if self.loss == Loss::L2 { 1 } else { count };
        let (mut cost, mut square) = (vec![0.0; total], vec![vec![0.0; total]; total]);
        // Each constraint reads: right side - row . variables is in the cone.
        let (mut matrix, mut right) = (Vec::new(), Vec::new());
        let mut constrain = |slope: f64, data: &[f64], others: &[(usize, f64)], side: f64| {
            let mut row = vec![0.0; total];
            (0..data.len()).for_each(|j| row[j] = slope * data[j] * factors[j] * units[j]);
            row[intercept] = if self.intercept { slope } else { 0.0 };
            others.iter().for_each(|&(at, value)| row[at] = value);
            matrix.push(row);
            right.push(side);
        };
        for j in 0..width {
            (cost[sizes + j], square[j][j]) = (self.l1 * units[j], self.l2 * units[j] * units[j]);
            for sign in [1.0, -1.0] {
                constrain(
                    0.0,
                    &[],
                    &[(j, if self.l1 > 0.0 { sign } else { 0.0 }), (sizes + j, -1.0)],
                    0.0,
                );
            }
            cost[sizes + j] += f64::from(self.l1 == 0.0);
        }
        let mut cones = vec![SupportedConeT::NonnegativeConeT(2 * width)];
        if self.loss == Loss::L2 {
            cost[losses] = 1.0;
            constrain(0.0, &[], &[(losses, -1.0)], 0.0);
            rows.iter().zip(labels).for_each(|(row, &y)| constrain(1.0, row, &[], y));
            cones.push(SupportedConeT::SecondOrderConeT(count + 1));
        } else {
            for (i, (row, &y)) in rows.iter().zip(labels).enumerate() {
                cost[losses + i] = 1.0 / count as f64;
                let slopes = match self.loss {
                    Loss::Hinge => [0.0, -y],
                    Loss::Quantile(level) => [-level, 1.0 - level],
                    _ => [-1.0, 1.0],
                };
                slopes
                    .iter()
                    .for_each(|&slope| constrain(slope, row, &[(losses + i, -1.0)], slope * y));
            }
            cones.push(SupportedConeT::NonnegativeConeT(2 * count));
        }
        let found = conic::minimise((&square, &cost), (&matrix, &right), &cones, [1e-10; 2]);
        let weights = (0..width).map(|j| found.x[j] * units[j]);
        (weights.chain(self.intercept.then_some(found.x[intercept])).collect(), found.obj_val_dual)
    }
}

fn cases() -> impl Strategy<Value = Case> {
    let shapes = select(
        &[Shape::Tall, Shape::Wide, Shape::Sparse, Shape::RankDeficient, Shape::DuplicatedRows][..],
    );
    let losses = select(&[Loss::Hinge, Loss::Absolute, Loss::Quantile(0.9), Loss::L2][..]);
    let weights = || select(&[0.0, 1e-3, 0.1][..]);
    (shapes, any::<bool>(), losses, weights(), weights(), any::<bool>(), any::<u64>()).prop_map(
        |(shape, badly_scaled, loss, l1, l2, intercept, seed)| Case {
            shape,
            badly_scaled,
            loss,
            l1,
            l2,
            intercept,
            seed,
        },
    )
}

fn solved(problem: &Problem, solver: &str, steps: u64) -> Result<Solution, SolveError> {
    let mut options = Options::new();
    (options.solver, options.max_iterations, options.threads) = (solver, Some(steps), Some(1));
    solve(problem, &options)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })]

    #[test]
    fn bounds_bracket_the_optimum(case in cases()) {
        let sample = case.sample();
        let (problem, (point, dual_value)) = (case.problem(&sample), case.clarabel(&sample));
        // The objective at any point is at least the optimum, whatever Clarabel's own accuracy.
        let (optimum, zero) = (case.objective(&sample, &point), 1e-12 * problem.objective(problem.start()));
        // Runs that are cut short must give true bounds too.
        for (solver, steps) in [("auto", 50_000), ("newton", 3), ("restarted-pdhg", 300), ("coordinate-ascent", 40)] {
            let found = match solved(&problem, solver, steps) {
                Err(_) if solver == "coordinate-ascent" => continue,
                found => found.unwrap(),
            };
            let (objective, gap) = (case.objective(&sample, &found.point), found.objective - found.lower_bound);
            prop_assert!((found.objective - objective).abs() <= 1e-10 * objective + zero, "{solver}: {found:?}");
            prop_assert!(found.lower_bound <= optimum + zero, "{solver}: {} > {optimum}", found.lower_bound);
            prop_assert!(dual_value <= found.objective + 1e-7, "{solver}");
            let within = gap <= 1e-6 * found.objective || found.objective.max(gap) <= zero;
            prop_assert!(within || found.status != Status::Reached, "{solver}: {found:?}");
            prop_assert!(found.status == Status::Reached || gap > 1e-6 * found.objective, "{solver}");
            // Auto closes the gap, unless wide and badly scaled data can be fitted almost exactly.
            let exact_fit = case.badly_scaled && found.objective <= 1e7 * zero;
            prop_assert!(within || exact_fit || solver != "auto", "{} {gap:e}: {}", found.objective, found.reason);
        }
    }
}
