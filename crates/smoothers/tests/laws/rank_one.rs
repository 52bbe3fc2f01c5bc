//! The random smoother, whose laws hold in the mean.

use crate::*;
use rand_distr::StandardNormal;
use smoothbench_linalg::vector::{add_scaled, distance};

const DRAWS: usize = 4000;

fn mean(mut sample: impl FnMut(&mut [f64]) -> f64) -> (f64, Vec<f64>) {
    let (mut value, mut gradient) = (0.0, vec![0.0; SIZE]);
    for _ in 0..DRAWS {
        let slope = written(|out| value += sample(out) / DRAWS as f64);
        add_scaled(&mut gradient, 1.0 / DRAWS as f64, &slope);
    }
    (value, gradient)
}

#[test]
fn it_agrees_with_perturbing_the_matrix_outright() {
    let (function, z) = (LargestEigenvalue::new(4, draw(1, 1.0)).unwrap(), draw(2, 0.3));
    let (mut smoother, mut rng) =
        (function.smoother(Smoothing::RankOne).unwrap(), ChaCha8Rng::seed_from_u64(3));
    for mu in [1e-12, 0.5] {
        let found = mean(|out| smoother.gradient(mu, &z, out));
        let naive = mean(|out| {
            let perturbed = (0..3).map(|_| {
                let noise: [f64; 4] = std::array::from_fn(|_| rng.sample(StandardNormal));
                (0..SIZE)
                    .map(|at| z[at] + mu / 4.0 * noise[at / 4] * noise[at % 4])
                    .collect::<Vec<_>>()
            });
            let top =
                perturbed.max_by(|a, b| function.value(a).total_cmp(&function.value(b))).unwrap();
            function.subgradient(&top, out);
            function.value(&top) - 3.0 * mu
        });
        assert!(
            (found.0 - naive.0).abs() < 1e-9 + 0.04 * mu
                && distance(&found.1, &naive.1) < 1e-9 + 0.06 * mu
        );
        let exact = function.value(&z);
        assert!(
            at_most(found.0, exact) && at_most(exact, found.0 + smoother.constants().beta * mu)
        );
    }
}

#[test]
fn its_mean_gradient_is_lipschitz_where_the_top_eigenvalue_is_repeated() {
    let function = LargestEigenvalue::new(4, vec![0.0; SIZE]).unwrap();
    let mut smoother = function.smoother(Smoothing::RankOne).unwrap();
    let (here, there) = (vec![0.0; SIZE], draw(4, 0.02));
    let [a, b] = [&here, &there].map(|z| mean(|out| smoother.gradient(1.0, z, out)).1);
    assert!(distance(&a, &b) <= smoother.constants().alpha * distance(&here, &there));
}
