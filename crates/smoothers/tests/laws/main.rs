//! The laws that every function and smoother obeys. A new one joins by a line in `functions`.

mod barrier;
mod cases;
mod function;
mod hops_cases;
mod rank_one;
mod smoother;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_smoothers::*;

const SIZE: usize = 16;

fn draw(seed: u64, spread: f64) -> Vec<f64> {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    (0..SIZE).map(|_| spread * rng.random_range(-1.0..1.0)).collect()
}

fn positive(seed: u64) -> Vec<f64> {
    draw(seed, 2.0).iter().map(|entry| entry.abs() + 0.1).collect()
}

/// Points near the kinks and far from them.
fn points() -> impl Iterator<Item = Vec<f64>> {
    (0..24).map(|seed| draw(100 + seed, [0.05, 1.0, 30.0][seed as usize % 3]))
}

fn functions() -> Vec<(&'static str, Box<dyn Function>)> {
    let some_zero: Vec<f64> = (0..SIZE).map(|at| (at % 3) as f64).collect();
    vec![
        (
            "weighted l1",
            Box::new(PiecewiseLinear::absolute(SIZE, positive(1), draw(2, 1.0)).unwrap()),
        ),
        ("hinge", Box::new(PiecewiseLinear::new(SIZE, 0.0, 1.0, -0.5).unwrap())),
        ("quantile", Box::new(PiecewiseLinear::new(SIZE, -0.3, 0.7, draw(3, 1.0)).unwrap())),
        ("l1 penalty", Box::new(ElasticNet::new(SIZE, 0.4, 0.0).unwrap())),
        ("elastic net", Box::new(ElasticNet::new(SIZE, 0.4, 1.5).unwrap())),
        ("weighted net", Box::new(ElasticNet::new(SIZE, positive(4), some_zero).unwrap())),
        ("fidelity", Box::new(ElasticNet::squared_distance(20.0, draw(5, 1.0)).unwrap())),
        ("distance", Box::new(EuclideanNorm::new(draw(6, 1.0)).unwrap())),
        ("group norm", Box::new(GroupNorm::new(2, 2, 4))),
        ("wide nuclear norm", Box::new(NuclearNorm::new(2, 8, 0.7).unwrap())),
        ("tall nuclear norm", Box::new(NuclearNorm::new(8, 2, 1.0).unwrap())),
        ("dead zone", Box::new(DeadZone::new(SIZE, -0.5, positive(15), 0.4).unwrap())),
        ("one-sided dead zone", Box::new(DeadZone::new(SIZE, 0.0, 2.0, 0.4).unwrap())),
        ("ellipsoid", Box::new(barrier::ellipsoid(3))),
        ("ellipsoid of full rank", Box::new(barrier::ellipsoid(20))),
        ("huber", Box::new(HuberLoss::new(SIZE, 0.7, 0.4, draw(2, 1.0)).unwrap())),
        ("logistic", Box::new(Logistic::new(SIZE, 1.5).unwrap())),
        ("groups", Box::new(Groups::new(SIZE, 4, 0.6).unwrap())),
        ("simplex", Box::new(OnSimplex::new(SIZE))),
        ("box", Box::new(Bounded::new(SIZE, 0.3, -0.5, 2.0).unwrap())),
        ("half-open box", Box::new(Bounded::new(SIZE, 0.3, -0.5, f64::INFINITY).unwrap())),
        ("orthant box", Box::new(Bounded::new(SIZE, 0.0, f64::NEG_INFINITY, 0.0).unwrap())),
        (
            "moved maximum",
            Box::new(Moved::new(Box::new(Maximum::new(SIZE)), 2.5, draw(3, 1.0)).unwrap()),
        ),
        ("moved norm", Box::new(Moved::new(Box::new(GroupNorm::new(2, 2, 4)), 0.3, 0.0).unwrap())),
        (
            "ridged groups",
            Box::new(
                Ridged::new(Box::new(Groups::new(SIZE, 2, 0.6).unwrap()), 1.5, draw(4, 1.0))
                    .unwrap(),
            ),
        ),
        ("maximum", Box::new(Maximum::new(SIZE))),
        ("largest eigenvalue", Box::new(LargestEigenvalue::new(4, draw(9, 1.0)).unwrap())),
        ("interval", Box::new(Interval::new(SIZE, -1.5, positive(10)).unwrap())),
        ("power", Box::new(Power::new(SIZE, 1.3, draw(11, 1.0)).unwrap())),
        ("orthant", Box::new(ConeDistance::new(Cone::Orthant, draw(13, 1.0)).unwrap())),
        ("lorentz", Box::new(ConeDistance::new(Cone::SecondOrder(4), draw(14, 1.0)).unwrap())),
        ("psd", Box::new(ConeDistance::new(Cone::Semidefinite(4), draw(15, 1.0)).unwrap())),
        ("infinity norm", Box::new(InfinityNorm::new(SIZE, 0.7).unwrap())),
        ("capped power", Box::new(CappedPower::new(SIZE, 1.3, draw(11, 1.0), 0.8).unwrap())),
        (
            "tilted",
            Box::new(Tilted::new(ElasticNet::new(SIZE, 0.3, 0.5).unwrap(), draw(12, 1.0)).unwrap()),
        ),
        (
            "blocks",
            Box::new(
                Blocks::new()
                    .then(NuclearNorm::new(2, 3, 0.5).unwrap())
                    .then(PiecewiseLinear::absolute(10, 2.0, 0.1).unwrap()),
            ),
        ),
    ]
}

/// What `write` leaves in a buffer that held NaN.
fn written(write: impl FnOnce(&mut [f64])) -> Vec<f64> {
    let mut out = vec![f64::NAN; SIZE];
    write(&mut out);
    assert!(out.iter().all(|entry| entry.is_finite()), "an output was not overwritten: {out:?}");
    out
}

/// `small <= large`, up to rounding.
fn at_most(small: f64, large: f64) -> bool {
    small <= large + 1e-10 * (1.0 + small.abs())
}
