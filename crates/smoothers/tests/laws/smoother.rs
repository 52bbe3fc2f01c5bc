//! Every smoother against its constants and against finite differences.

use crate::*;
use smoothbench_linalg::Dense;
use smoothbench_linalg::vector::distance;

type Exact<'a> = &'a dyn Fn(&[f64]) -> f64;

/// Every smoother that is not random, and a composition of two by the sum and affine rules.
fn for_each_smoother(check: impl Fn(&str, Exact, &mut dyn Smoother)) {
    for (name, function) in functions().iter().filter(|(_, own)| {
        own.value(&[30.0; SIZE]).is_finite() && own.value(&[-30.0; SIZE]).is_finite()
    }) {
        let exact = |z: &[f64]| function.value(z);
        check(&format!("the envelope of {name}"), &exact, &mut Moreau::new(&**function));
        for &kind in Smoothing::ALL.iter().filter(|&&kind| kind != Smoothing::RankOne) {
            if let Some(mut smoother) = function.smoother(kind) {
                check(&format!("{} {name}", kind.name()), &exact, &mut *smoother);
            }
        }
    }
    let (norm, maximum) = (EuclideanNorm::new(vec![0.0; 2]).unwrap(), Maximum::new(SIZE));
    let matrix = Dense::from_fn(2, SIZE, |row, column| 3.0 * f64::from(row == column));
    let inner = Affine::new(norm.smoother(Smoothing::SquareRoot).unwrap(), &matrix, vec![1.0, 0.0])
        .unwrap();
    let mut both = Sum::new(vec![
        (2.0, Box::new(inner)),
        (0.5, maximum.smoother(Smoothing::Entropy).unwrap()),
    ])
    .unwrap();
    let Constants { alpha, beta } = both.constants();
    assert!((alpha - 18.5).abs() < 1e-12 && beta == 2.0 + 0.5 * 16f64.ln());
    check(
        "a composition",
        &|z| 2.0 * (3.0 * z[0] + 1.0).hypot(3.0 * z[1]) + 0.5 * maximum.value(z),
        &mut both,
    );
}

#[test]
fn the_sandwich_holds_down_to_tiny_mu() {
    for_each_smoother(|name, exact, smoother| {
        for mu in [1e-12, 1e-3, 0.5, 20.0] {
            for z in points() {
                let (smooth, exact) = (smoother.value(mu, &z), exact(&z));
                written(|out| {
                    assert!((smoother.gradient(mu, &z, out) - smooth).abs() < 1e-10, "{name}")
                });
                assert!(at_most(smooth, exact), "{name} at {mu}");
                assert!(at_most(exact, smooth + smoother.error(mu, &z)), "{name} at {mu}");
            }
        }
    });
}

#[test]
fn gradients_agree_with_finite_differences() {
    for_each_smoother(|name, _, smoother| {
        for z in points() {
            let gradient = written(|out| _ = smoother.gradient(0.3, &z, out));
            for at in 0..SIZE {
                let [up, down] = [1e-6, -1e-6].map(|change| {
                    let mut moved = z.clone();
                    moved[at] += change;
                    smoother.value(0.3, &moved)
                });
                assert!(
                    ((up - down) / 2e-6 - gradient[at]).abs() < 1e-5 * (1.0 + gradient[at].abs()),
                    "{name}"
                );
            }
        }
    });
}

#[test]
fn gradients_are_lipschitz_with_alpha_over_mu() {
    for_each_smoother(|name, _, smoother| {
        for mu in [0.01, 1.0, 50.0] {
            for (z, noise) in points().zip(points().skip(1)) {
                let other: Vec<f64> = (0..SIZE).map(|at| z[at] + 0.01 * noise[at]).collect();
                let [a, b] = [&z, &other].map(|z| written(|out| _ = smoother.gradient(mu, z, out)));
                let bound = smoother.constants().alpha / mu * distance(&z, &other);
                assert!(at_most(distance(&a, &b), bound), "{name} at {mu}");
            }
        }
    });
}

#[test]
fn the_primers_smoothers_are_as_by_hand() {
    let value = |function: &dyn Function, kind, z: &[f64]| {
        let mut smoother = function.smoother(kind).unwrap();
        (smoother.value(2.0, z), smoother.constants().alpha, smoother.constants().beta)
    };
    let near = |a: (f64, f64, f64), b: [f64; 3]| distance(&[a.0, a.1, a.2], &b) < 1e-14;
    let (ln2, soft) = (2f64.ln(), 2.0 * (0.5 * (0.5f64.exp() + 1.5f64.exp())).ln());
    let absolute = PiecewiseLinear::absolute(1, 1.0, 0.0).unwrap();
    assert!(near(
        value(&absolute, Smoothing::Entropy, &[3.0]),
        [2.0 * 1.5f64.cosh().ln(), 1.0, ln2]
    ));
    let norm = EuclideanNorm::new(vec![0.0; 2]).unwrap();
    assert!(near(value(&norm, Smoothing::SquareRoot, &[3.0, 6.0]), [5.0, 1.0, 1.0]));
    assert!(near(value(&Maximum::new(2), Smoothing::Entropy, &[1.0, 3.0]), [soft, 1.0, ln2]));
    // [[2, 1], [1, 2]] has the eigenvalues 1 and 3.
    let eigenvalue = LargestEigenvalue::new(2, vec![0.0, 1.0, 1.0, 0.0]).unwrap();
    assert!(near(value(&eigenvalue, Smoothing::Entropy, &[2.0, 0.0, 0.0, 2.0]), [soft, 1.0, ln2]));
}
