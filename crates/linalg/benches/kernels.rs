//! The kernels at the sizes of the HOPS paper's problems.
#![allow(missing_docs)]

use criterion::{Criterion, criterion_group, criterion_main};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::total_variation::{PrimalDualSteps, TotalVariation};
use smoothbench_linalg::{Dense, ImageGradient, Operator, Sparse, spectral, vector};

fn draw(length: usize) -> Vec<f64> {
    let mut rng = ChaCha8Rng::seed_from_u64(length as u64);
    (0..length).map(|_| rng.random::<f64>() - 0.5).collect()
}

fn products(criterion: &mut Criterion, name: &str, operator: &dyn Operator) {
    operator.prepare();
    let (mut x, mut u) = (draw(operator.columns()), draw(operator.rows()));
    criterion.bench_function(&format!("{name}/apply"), |b| b.iter(|| operator.apply(&x, &mut u)));
    criterion
        .bench_function(&format!("{name}/adjoint"), |b| b.iter(|| operator.adjoint(&u, &mut x)));
}

fn vectors(criterion: &mut Criterion) {
    for length in [2477, 65536] {
        let (a, b, mut out) = (draw(length), draw(length), draw(length));
        criterion.bench_function(&format!("dot {length}"), |t| t.iter(|| vector::dot(&a, &b)));
        criterion.bench_function(&format!("blend {length}"), |t| {
            t.iter(|| vector::blend(&mut out, &a, 0.3, &b));
        });
    }
}

fn operators(criterion: &mut Criterion) {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut entries = sprs::TriMatI::<f64, u32>::new((2477, 300));
    for row in 0..2477 {
        for _ in 0..rng.random_range(0..24) {
            entries.add_triplet(row, rng.random_range(0..300), 1.0);
        }
    }
    products(criterion, "sparse 2477x300", &Sparse::new(entries.to_csr()));
    for (rows, columns) in [(100, 100), (500, 2000), (8192, 12)] {
        let matrix = Dense::from_fn(rows, columns, |_, _| rng.random());
        products(criterion, &format!("dense {rows}x{columns}"), &matrix);
    }
    products(criterion, "gradient 256x256", &ImageGradient::new(256, 256, 1));
}

fn pictures(criterion: &mut Criterion) {
    let grid = ImageGradient::new(256, 256, 1);
    let kernels = TotalVariation::new(grid).expect("grey pictures have fused kernels");
    let noisy = draw(grid.columns());
    let (mut x, mut u) = (noisy.clone(), vec![0.0; grid.rows()]);
    let steps = PrimalDualSteps { primal: 0.35, dual: 0.35, extrapolation: 1.0 };
    criterion.bench_function("tv/value", |b| b.iter(|| kernels.value(&noisy)));
    criterion.bench_function("tv/primal-dual step", |b| {
        b.iter(|| kernels.primal_dual((20.0, &noisy), steps, &mut x, &mut u));
    });
    criterion.bench_function("tv/smoothed gradient", |b| {
        b.iter(|| kernels.huber(1e-3, &noisy, Some(&mut x)));
    });
}

fn matrices(criterion: &mut Criterion) {
    let matrix = draw(10_000);
    let mut out = matrix.clone();
    for (name, threshold) in [("by Gram matrix", 2.0), ("by SVD", 1e-6)] {
        criterion.bench_function(&format!("shrink 100x100 {name}"), |b| {
            b.iter(|| {
                out.copy_from_slice(&matrix);
                spectral::shrink_singular_values(&mut out, 100, threshold);
            });
        });
    }
    criterion.bench_function("nuclear norm 100x100", |b| {
        b.iter(|| spectral::nuclear_norm(&matrix, 100));
    });
}

criterion_group!(benches, vectors, operators, pictures, matrices);
criterion_main!(benches);
