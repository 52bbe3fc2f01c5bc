//! A prox is tested against values, and the conjugate's prox against the conjugate: never one prox
//! against the other.

use crate::*;
use smoothbench_linalg::Operand;
use smoothbench_linalg::vector::{distance, dot, norm};

const ZERO: Operand = Operand::Constant(0.0);

/// With d the squared distance over twice the steps, the prox p of v satisfies
/// f(p) + d(p, v) + d(p, x) <= f(x) + d(x, v) for every x.
fn three_point(function: &dyn Function, conjugate: bool, name: &str) {
    let mut weights = positive(7);
    function.pool_weights(&mut weights);
    assert!(weights.iter().zip(positive(7)).all(|(&pooled, given)| pooled <= given), "{name}");
    let value = |x: &[f64]| if conjugate { function.conjugate(x) } else { function.value(x) };
    for (size, weights) in [
        (0.01, Operand::Each(&weights)),
        (0.7, Operand::Constant(1.0)),
        (9.0, Operand::Each(&weights)),
    ] {
        let step = Step { size, weights };
        let gap = |a: &[f64], b: &[f64]| -> f64 {
            (0..SIZE).map(|at| (a[at] - b[at]).powi(2) / (2.0 * size * weights.at(at))).sum()
        };
        let prox = |point: &[f64], direction: Operand| {
            written(|out| match conjugate {
                true => function.ascend(step, point.into(), direction, out),
                false => function.descend(step, point.into(), direction, out),
            })
        };
        let (direction, sign) = (draw(8, 1.0), if conjugate { 1.0 } else { -1.0 });
        for point in points() {
            let found = prox(&point, Operand::Each(&direction));
            let moved: Vec<f64> = (0..SIZE)
                .map(|at| point[at] + sign * size * weights.at(at) * direction[at])
                .collect();
            let least = value(&found) + gap(&found, &moved);
            assert!(least.is_finite(), "{name}");
            // Rivals are brought into the domain, and some are close by, where the law is tight.
            let near = |noise: Vec<f64>| (0..SIZE).map(|at| moved[at] + 0.01 * noise[at]).collect();
            for rival in points().chain(points().map(near)).map(|rival| prox(&rival, ZERO)) {
                assert!(
                    at_most(least + gap(&found, &rival), value(&rival) + gap(&rival, &moved)),
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn proxes_obey_the_three_point_inequality() {
    functions().iter().for_each(|(name, function)| three_point(&**function, false, name));
}

#[test]
fn conjugate_proxes_obey_the_three_point_inequality() {
    functions().iter().for_each(|(name, function)| three_point(&**function, true, name));
}

#[test]
fn subgradients_support_the_function_and_attain_fenchel_young() {
    for (name, function) in functions() {
        for x in points().chain([vec![0.0; SIZE]]).filter(|x| function.value(x).is_finite()) {
            let slope = written(|out| function.subgradient(&x, out));
            let (value, paired) = (function.value(&x), dot(&x, &slope));
            assert!(
                (value + function.conjugate(&slope) - paired).abs() < 1e-10 * (1.0 + value.abs()),
                "{name}"
            );
            assert!(at_most(norm(&slope), function.lipschitz()), "{name}");
            for other in points() {
                let curvature = 0.5 * function.strong_convexity() * distance(&x, &other).powi(2);
                let below = value + dot(&slope, &other) - paired + curvature;
                assert!(at_most(below, function.value(&other)), "{name}");
            }
        }
    }
}

#[test]
fn the_feasible_scale_is_the_largest_that_keeps_fenchel_young() {
    for (name, function) in functions() {
        for u in points() {
            let scale = function.feasible_scale(&u);
            let times = |factor: f64| u.iter().map(|entry| factor * entry).collect::<Vec<_>>();
            if scale == 0.0 && !function.conjugate(&[0.0; SIZE]).is_finite() {
                continue;
            }
            let conjugate = function.conjugate_inside(scale, &u);
            assert!((function.conjugate(&times(scale)) - conjugate).abs() < 1e-9, "{name}");
            for x in points().chain([times(1e6)]) {
                assert!(at_most(scale * dot(&u, &x) - conjugate, function.value(&x)), "{name}");
            }
            if scale < 0.99 {
                assert_eq!(
                    function.conjugate(&times(1.001 * scale + 1e-6)),
                    f64::INFINITY,
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn a_smooth_function_has_its_gradient_and_its_constant() {
    let all = functions();
    let smooth =
        Vec::from_iter(all.iter().filter_map(|(name, own)| Some((name, own, own.smoothness()?))));
    assert_eq!(Vec::from_iter(smooth.iter().map(|own| *own.0)), ["fidelity", "huber", "logistic"]);
    for (name, function, constant) in smooth {
        for (x, other) in points().zip(points().skip(3)) {
            let [slope, next] = [&x, &other].map(|x| written(|out| function.subgradient(x, out)));
            assert!(at_most(distance(&slope, &next), constant * distance(&x, &other)), "{name}");
            let along = |step: f64| {
                function
                    .value(&Vec::from_iter(x.iter().zip(draw(1, 1.0)).map(|(x, d)| x + step * d)))
            };
            assert!(
                ((along(1e-6) - along(-1e-6)) / 2e-6 - dot(&slope, &draw(1, 1.0))).abs() < 1e-4,
                "{name}"
            );
        }
    }
}

#[test]
fn the_logistic_proxes_solve_their_equation_at_any_step() {
    let logistic = Logistic::new(SIZE, 1.0).unwrap();
    for (step, point) in [1e-12, 1e-3, 5.0, 1e4, 1e12]
        .into_iter()
        .flat_map(|step| points().map(move |own| (step, own)))
    {
        let found = written(|out| logistic.prox(step, &point, out));
        for (z, v) in found.iter().zip(&point) {
            assert!(
                (z - step / (1.0 + z.exp()) - v).abs() < 1e-12 * (1.0 + z.abs() + v.abs()),
                "{step} {v}"
            );
        }
        let nearest = written(|out| logistic.prox_conjugate(1e-150, &point, out));
        assert!(nearest.iter().zip(&point).all(|(u, v)| (u - v.clamp(-1.0, 0.0)).abs() < 1e-12));
    }
}
