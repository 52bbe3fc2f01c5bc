//! Barrier smoothers against hand values and their optimality conditions.

use crate::*;
use smoothbench_linalg::vector::{distance, dot, norm};

/// B: 1/2 on the diagonal and 1/5 beside it.
fn shape() -> Vec<f64> {
    let entry = |at: usize| [0.5, 0.2].get((at / SIZE).abs_diff(at % SIZE)).copied();
    (0..SIZE * SIZE).map(|at| entry(at).unwrap_or(0.0)).collect()
}

fn factor(rank: u64) -> Vec<f64> {
    (0..rank).flat_map(|seed| draw(40 + seed, 1.0)).collect()
}

pub(crate) fn ellipsoid(rank: u64) -> Ellipsoid {
    Ellipsoid::new(shape(), factor(rank), draw(13, 0.1)).unwrap()
}

fn times(rows: &[f64], vector: &[f64]) -> Vec<f64> {
    rows.chunks(SIZE).map(|row| dot(row, vector)).collect()
}

/// The value, the maximiser and the inverse Hessian of a function of one variable.
fn scalar(function: &dyn Function, mu: f64, z: f64) -> [f64; 3] {
    let mut smoother = function.smoother(Smoothing::Barrier).unwrap();
    let (mut dual, mut local) = ([f64::NAN], [f64::NAN]);
    let value = smoother.gradient(mu, &[z], &mut dual);
    smoother.barrier().unwrap().local_curvature(&[1.0], &mut local);
    [value, dual[0], local[0]]
}

/// |z| as a maximum over a box, a box with no l1 term, a ball and an ellipsoid.
fn absolute_values() -> [Box<dyn Function>; 4] {
    [
        Box::new(PiecewiseLinear::absolute(1, 1.0, 0.0).unwrap()),
        Box::new(DeadZone::new(1, -1.0, 1.0, 0.0).unwrap()),
        Box::new(EuclideanNorm::new(vec![0.0]).unwrap()),
        Box::new(Ellipsoid::new(vec![1.0], vec![], vec![0.0]).unwrap()),
    ]
}

fn assert_digits(found: [f64; 3], expected: [f64; 3]) {
    let agree = |at: usize| (found[at] - expected[at]).abs() <= 1e-14 * expected[at].abs();
    assert!((0..3).all(agree), "{found:?} is not {expected:?}");
}

#[test]
fn barriers_are_as_by_hand() {
    // 4 = 3 b'(1/2), and b''(1/2) = 40/9.
    let value = 2.0 + 3.0 * 0.75f64.ln();
    for function in absolute_values() {
        assert_digits(scalar(&*function, 3.0, -4.0), [value, -0.5, 0.225]);
        assert_digits(scalar(&*function, 3.0, 0.0), [0.0, 0.0, 0.5]);
        let smoother = function.smoother(Smoothing::Barrier).unwrap();
        assert_eq!(smoother.constants(), Constants { alpha: 0.5, beta: 2.0 });
        assert_eq!(smoother.error(3.0, &[4.0]), 6.0);
        assert!((smoother.error(0.5, &[4.0]) - 1.0 - 4f64.ln()).abs() < 1e-15);
    }
    assert_digits(
        scalar(&DeadZone::new(1, -1.0, 1.0, 2.0).unwrap(), 3.0, 6.0),
        [value, 0.5, 0.225],
    );
    // On [-1, 3], b'(0) = -2/3 moves the dead zone from [-1, 1] to [-3, -1].
    let lopsided = DeadZone::new(1, -1.0, 3.0, 1.0).unwrap();
    assert_digits(scalar(&lopsided, 3.0, -2.5), [value - 2.0, 0.0, 0.9]);
    assert_digits(scalar(&lopsided, 3.0, 1.0), [0.0, 1.0, 2.0]);
    assert_eq!(scalar(&DeadZone::new(1, 0.0, 0.0, 1.0).unwrap(), 3.0, 5.0), [0.0; 3]);
}

#[test]
fn barriers_keep_their_digits_at_the_boundary_and_at_the_centre() {
    for mu in [1e-20, 1e-100, 1e-150] {
        for function in absolute_values() {
            assert_digits(scalar(&*function, mu, 2.0), [2.0, 1.0, 0.25 * mu * mu]);
            assert_digits(scalar(&*function, 1.0, mu), [0.25 * mu * mu, 0.5 * mu, 0.5]);
        }
        let hinge = PiecewiseLinear::new(1, 0.0, 1.0, 0.0).unwrap();
        let value = mu * ((2.0 * mu).ln() - 1.0);
        assert_digits(scalar(&hinge, mu, -2.0), [value, 0.5 * mu, 0.25 * mu * mu]);
    }
}

/// Equation 6, z - shift = Qu + 2 mu Bu / s, and the Hessian 2B / s + 4 Bu u'B / s^2.
#[test]
fn the_ellipsoids_maximiser_and_hessian_agree_with_the_plain_matrices() {
    for (rank, mu) in [(0, 1.0), (3, 1e-2), (3, 10.0), (20, 1e-2)] {
        let function = ellipsoid(rank);
        let mut smoother = function.smoother(Smoothing::Barrier).unwrap();
        for z in points() {
            let u = written(|out| _ = smoother.gradient(mu, &z, out));
            let (normal, shift) = (times(&shape(), &u), draw(13, 0.1));
            let slack = 1.0 - dot(&u, &normal);
            let mut slope: Vec<f64> =
                (0..SIZE).map(|at| shift[at] + 2.0 * mu * normal[at] / slack).collect();
            for column in factor(rank).chunks(SIZE) {
                smoothbench_linalg::vector::add_scaled(&mut slope, dot(column, &u), column);
            }
            assert!(distance(&slope, &z) < 1e-9 * norm(&z));

            let direction = draw(14, 1.0);
            let solved =
                written(|out| smoother.barrier().unwrap().local_curvature(&direction, out));
            let (bent, along) = (times(&shape(), &solved), 4.0 * dot(&normal, &solved) / slack);
            let back: Vec<f64> =
                (0..SIZE).map(|at| (2.0 * bent[at] + along * normal[at]) / slack).collect();
            assert!(distance(&back, &direction) < 1e-8);
        }
    }
}

#[test]
fn beta_bounds_the_duality_gap_and_the_centre_bounds_the_curvature() {
    for (name, function) in functions() {
        let Some(mut smoother) = function.smoother(Smoothing::Barrier) else { continue };
        let Constants { alpha, beta } = smoother.constants();
        for (mu, z) in
            [1e-12, 1e-3, 0.5, 20.0].into_iter().flat_map(|mu| points().map(move |z| (mu, z)))
        {
            let u = written(|out| _ = smoother.gradient(mu, &z, out));
            let (paired, conjugate) = (dot(&z, &u), function.conjugate(&u));
            assert!(at_most(function.value(&z), paired - conjugate + beta * mu), "{name} at {mu}");
            let Some(barrier) = smoother.barrier() else { continue };
            let local = dot(&z, &written(|out| barrier.local_curvature(&z, out)));
            let widest = dot(&z, &written(|out| smoother.curvature(&z, out)));
            assert!(local > 0.0 && at_most(local, widest), "{name} at {mu}");
            assert!(at_most(widest, alpha * dot(&z, &z)), "{name}");
        }
    }
}

#[test]
fn a_bad_ellipsoid_is_named() {
    let error = |shape: &[f64], factor: &[f64]| {
        Ellipsoid::new(shape.to_vec(), factor.to_vec(), vec![0.0; 2]).unwrap_err().to_string()
    };
    for shape in [[1.0, 2.0, 2.0, 1.0], [1.0, 0.5, 0.0, 1.0], [0.0; 4]] {
        assert_eq!(error(&shape, &[]), "the shape must be symmetric and positive definite");
    }
    assert!(error(&[1.0, 0.0, 0.0, 1.0], &[1.0]).contains("a factor of 1"));
    assert!(
        error(&[1.0, 0.0, 0.0, 1.0], &[1.0, f64::NAN]).starts_with("the factor must be finite")
    );
}
