//! Every smoother against its constants and against finite differences.

use crate::*;
use smoothbench_linalg::vector::distance;

fn for_each_smoother(check: impl Fn(&str, &dyn Function, &mut dyn Smoother)) {
    for (name, function) in functions() {
        check(&format!("the envelope of {name}"), &*function, &mut Moreau::new(&*function));
        for &kind in Smoothing::ALL {
            if let Some(mut smoother) = function.smoother(kind) {
                check(&format!("{} {name}", kind.name()), &*function, &mut *smoother);
            }
        }
    }
}

#[test]
fn the_sandwich_holds_down_to_tiny_mu() {
    for_each_smoother(|name, function, smoother| {
        for mu in [1e-12, 1e-3, 0.5, 20.0] {
            for z in points() {
                let (smooth, exact) = (smoother.value(mu, &z), function.value(&z));
                written(|out| {
                    assert!((smoother.gradient(mu, &z, out) - smooth).abs() < 1e-10, "{name}")
                });
                assert!(at_most(smooth, exact), "{name} at {mu}");
                assert!(at_most(exact, smooth + smoother.constants().beta * mu), "{name} at {mu}");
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
