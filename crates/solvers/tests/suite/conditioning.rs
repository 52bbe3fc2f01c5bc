//! Linear models whose columns and targets are shifted, scaled, nearly duplicated and contaminated.
//!
//! Each is a tame problem in small whole numbers, changed in ways that doubles hold exactly. The tame
//! solution, scored in plain loops, is then an upper bound on the optimum, and is the optimum itself
//! unless a change has touched the penalty.

use crate::*;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const TOLERANCE: f64 = 1e-6;

#[derive(Clone, Debug)]
struct Model {
    loss: Loss,
    l1: f64,
    l2: f64,
    rows: Vec<Vec<f64>>,
    labels: Vec<f64>,
}

/// The sum of products, with the error of each product and each addition carried along.
fn exact_sum(pairs: impl Iterator<Item = (f64, f64)>) -> f64 {
    let mut parts: Vec<f64> = Vec::new();
    for mut term in pairs.flat_map(|(a, b)| [a * b, a.mul_add(b, -(a * b))]) {
        for part in &mut parts {
            let sum = term + *part;
            let taken = sum - term;
            (term, *part) = (sum, (term - (sum - taken)) + (*part - taken));
        }
        parts.push(term);
    }
    parts.iter().sum()
}

impl Model {
    fn sparse(&self, with_ones: bool) -> sprs::CsMatI<f64, u32> {
        let width = self.rows[0].len() + usize::from(with_ones);
        let mut entries = sprs::TriMatI::new((self.rows.len(), width));
        for (row, values) in self.rows.iter().enumerate() {
            let all = values.iter().chain(&[1.0]).take(width).enumerate();
            all.filter(|own| *own.1 != 0.0)
                .for_each(|(at, &value)| entries.add_triplet(row, at, value));
        }
        entries.to_csr()
    }

    fn problem(&self) -> Result<Problem, ProblemError> {
        Regression::new(self.loss)
            .l1(self.l1)
            .l2(self.l2)
            .intercept(true)
            .problem(&self.sparse(false), &self.labels)
    }

    /// The same as a sum of one term, if it has no penalty.
    fn as_sum(&self) -> Option<Result<Problem, ProblemError>> {
        let term = match self.loss {
            _ if self.l1 + self.l2 > 0.0 => return None,
            Loss::Absolute => Term::l1(),
            Loss::Squared => Term::squared(),
            Loss::Hinge => Term::hinge(),
            _ => return None,
        };
        Some(Composite::new([term.mean().data(self.sparse(true), self.labels.clone())]).problem())
    }

    fn loss(&self, x: &[f64]) -> f64 {
        let term = |(row, &y): (&Vec<f64>, &f64)| {
            let products = || row.iter().chain(&[1.0]).copied().zip(x.iter().copied());
            let (margin, r) = (y * exact_sum(products()), exact_sum(products().chain([(y, -1.0)])));
            match self.loss {
                Loss::Hinge => (1.0 - margin).max(0.0),
                Loss::Logistic => (-margin).max(0.0) + (-margin.abs()).exp().ln_1p(),
                Loss::Absolute => r.abs(),
                Loss::Quantile(level) => (-level * r).max((1.0 - level) * r),
                Loss::Huber(width) if r.abs() > width => r.abs() - width / 2.0,
                Loss::Huber(width) => r * r / (2.0 * width),
                _ => r * r / 2.0,
            }
        };
        let total: f64 = self.rows.iter().zip(&self.labels).map(term).sum();
        if self.loss == Loss::L2 { (2.0 * total).sqrt() } else { total / self.rows.len() as f64 }
    }

    fn penalty(&self, weights: &[f64]) -> f64 {
        weights[..self.rows[0].len()]
            .iter()
            .map(|x| self.l1 * x.abs() + 0.5 * self.l2 * x * x)
            .sum()
    }
}

fn tame(rng: &mut ChaCha8Rng) -> Model {
    let losses = [
        Loss::Absolute,
        Loss::Quantile(0.8),
        Loss::Hinge,
        Loss::L2,
        Loss::Squared,
        Loss::Huber(2.0),
        Loss::Logistic,
    ];
    let (loss, width) = (losses[rng.random_range(0..losses.len())], rng.random_range(1..6));
    let count = width + rng.random_range(6..60);
    let density = if rng.random_bool(0.2) { 0.3 } else { 1.0 };
    let mut entry = |most: i32, share| {
        f64::from(rng.random_range(-most..=most) * i32::from(rng.random_bool(share)))
    };
    let rows =
        Vec::from_iter((0..count).map(|_| Vec::from_iter((0..width).map(|_| entry(20, density)))));
    let mut labels = Vec::from_iter(
        rows.iter().map(|row| row[0] - row[width / 2] / 2.0 + entry(15, 1.0)).map(f64::round),
    );
    let mut model = Model { loss, l1: 0.0, l2: 0.0, rows, labels: Vec::new() };
    if loss.classifies() {
        labels.iter_mut().for_each(|label| *label = 1f64.copysign(*label));
        // Rows of both classes, which no weights tell apart.
        for row in 0..=width {
            model.rows.push(model.rows[row].clone());
            labels.push(-labels[row]);
        }
    }
    let mut weight =
        |share| if rng.random_bool(share) { 10f64.powi(rng.random_range(-14..1)) } else { 0.0 };
    Model { l1: weight(0.35), l2: weight(0.2), labels, ..model }
}

/// The changed model, and the objective in it of what the tame solution becomes.
fn changed(mut tame: Model, mut x: Vec<f64>, rng: &mut ChaCha8Rng) -> (Model, f64) {
    let (count, width, fits) = (tame.rows.len(), tame.rows[0].len(), !tame.loss.classifies());
    let wild =
        |rng: &mut ChaCha8Rng| [999_999_999.0, -1e12, 1e20, 9.969e36][rng.random_range(0..4)];
    let mut is_wild = false;
    if fits && rng.random_bool(0.2) {
        tame.labels[rng.random_range(0..count)] = wild(rng);
    } else if rng.random_bool(0.12) {
        let at = rng.random_range(0..width);
        // For a classifier, in the direction that the row's class already lies.
        (tame.rows[count / 2][at], is_wild) =
            (wild(rng).copysign(x[at] * tame.labels[count / 2]), true);
    }
    let (loss, mut model) = (tame.loss(&x), tame);
    let mut large = |share, digits: f64| match rng.random_bool(share) {
        true => 10f64.powf(rng.random_range(1.0..digits)).round(),
        false => 0.0,
    };
    for at in (0..width).rev().filter(|_| !is_wild) {
        let (slope, copies) = (large(0.1, 12.0), large(0.3, 12.0));
        if fits && slope > 0.0 {
            model.labels.iter_mut().zip(&model.rows).for_each(|(y, row)| *y += slope * row[at]);
            x[at] += slope;
        }
        if at > 0 {
            model.rows.iter_mut().for_each(|row| row[at] += copies * row[at - 1]);
            x[at - 1] -= copies * x[at];
        }
    }
    let offset = large(if fits { 0.3 } else { 0.0 }, 15.0);
    model.labels.iter_mut().for_each(|y| *y += offset);
    let shifts = Vec::from_iter((0..width).map(|_| large(0.4, 15.3)));
    for (at, shift) in shifts.into_iter().enumerate() {
        let scale = if rng.random_bool(0.3) { 2f64.powi(rng.random_range(-60..60)) } else { 1.0 };
        model.rows.iter_mut().for_each(|row| row[at] = scale * (row[at] + shift));
        x[at] /= scale;
    }
    let penalty = model.penalty(&x);
    (model, loss + penalty)
}

/// Whether `auto` reached the tolerance on this case, and what was false in any result.
fn judge(seed: u64) -> (bool, Vec<String>) {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let (tame, mut options) = (tame(&mut rng), Options::new());
    (options.tolerance, options.threads, options.max_iterations) = (1e-10, Some(1), Some(3000));
    let Ok(problem) = tame.problem() else { return (true, Vec::new()) };
    let (model, upper) = changed(tame, solve(&problem, &options).unwrap().point, &mut rng);

    let Ok(problem) = model.problem() else { return (false, Vec::new()) };
    let named =
        ["newton", "restarted-pdhg", "simplex", "coordinate-descent", "fista"][seed as usize % 5];
    let sum = model.as_sum().and_then(Result::ok);
    let (mut has_reached, mut faults) = (false, Vec::new());
    for (at, (problem, solver)) in [(&problem, "auto"), (&problem, named)]
        .into_iter()
        .chain(sum.iter().map(|own| (own, "auto")))
        .enumerate()
    {
        (options.tolerance, options.solver) = (TOLERANCE, solver);
        options.max_iterations = Some(if solver == "auto" { 20_000 } else { 300 });
        let Ok(found) = solve(problem, &options) else { continue };
        let (objective, is_reached) = (
            model.loss(&found.point) + model.penalty(&found.point),
            found.status == Status::Reached,
        );
        let is_zero = found.reason.contains("0 but for rounding") && upper < 1e-8;
        // The gap allows for the rounding of the objective too.
        let gap = found.objective - found.lower_bound;
        let checks = [
            (found.lower_bound <= upper * (1.0 + 1e-13), "a false bound"),
            (
                (found.objective - objective).abs() <= 1e-9 * objective + 1e-13 + gap,
                "a false objective",
            ),
            (
                !is_reached || is_zero || objective * (1.0 - 1.001 * TOLERANCE) <= upper + 1e-13,
                "a false `reached`",
            ),
            (!is_reached || is_zero || gap <= TOLERANCE * found.objective, "an open gap"),
            (matches!(found.status, Status::Reached | Status::Budget), "a failure"),
        ];
        let told = format!(
            "{:?} l1 {:e} l2 {:e}: [{:e}, {:e}] beside {upper:e}; {}",
            model.loss, model.l1, model.l2, found.lower_bound, found.objective, found.reason
        );
        faults.extend(
            checks
                .iter()
                .filter(|own| !own.0)
                .map(|own| format!("seed {seed}, {solver}, {}, {told}", own.1)),
        );
        if at == 0 {
            has_reached = is_reached;
            if !is_reached {
                println!("open: seed {seed}, {told}");
            }
        }
    }
    (has_reached, faults)
}

fn holds_on(seeds: impl Iterator<Item = u64>) {
    let (reached, faults): (Vec<bool>, Vec<Vec<String>>) = seeds.map(judge).unzip();
    let (count, reached) = (reached.len(), reached.iter().filter(|&&own| own).count());
    println!("{reached} of {count} reached the tolerance");
    assert!(faults.concat().is_empty(), "{}", faults.concat().join("\n"));
    assert!(10 * reached >= 8 * count);
}

#[test]
fn no_bound_is_false_and_no_gap_is_open() {
    // Rare kinds: cancellation past 32 digits, a wild value in a column that is far from 0, a penalty
    // whose row dwarfs the others, and an objective that only seems to be 0.
    let rare = [3394, 9760, 64_629, 19_034, 38_394, 95_404, 5756, 29_042, 9343, 29_712, 90_788];
    holds_on((0..1000).chain(rare));
}

#[test]
#[ignore = "it takes minutes"]
fn nor_is_any_in_100_000_cases() {
    holds_on(200_000..300_000);
}
