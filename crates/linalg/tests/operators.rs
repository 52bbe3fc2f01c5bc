//! Every operator against the adjoint identity and a naive twin.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::*;

fn draw(length: usize, seed: u64) -> Vec<f64> {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    (0..length).map(|_| rng.random::<f64>() - 0.5).collect()
}

fn matrix(rows: usize, columns: usize, density: f64) -> sprs::CsMatI<f64, u32> {
    let mut rng = ChaCha8Rng::seed_from_u64((rows * 1000 + columns) as u64);
    let mut entries = sprs::TriMatI::new((rows, columns));
    for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        if row % 7 != 3 && rng.random_bool(density) {
            entries.add_triplet(row, column, rng.random::<f64>() - 0.5);
        }
    }
    entries.to_csr()
}

fn products(operator: &dyn Operator) -> (Vec<f64>, Vec<f64>) {
    let (mut image, mut back) =
        (vec![f64::NAN; operator.rows()], vec![f64::NAN; operator.columns()]);
    operator.apply(&draw(operator.columns(), 1), &mut image);
    operator.adjoint(&draw(operator.rows(), 2), &mut back);
    (image, back)
}

const SHAPES: [(usize, usize); 8] =
    [(1, 1), (1, 9), (9, 1), (5, 3), (8, 8), (13, 70), (70, 13), (900, 400)];

#[test]
fn stored_matrices_multiply_like_a_plain_loop() {
    for (rows, columns) in SHAPES {
        for density in [0.0, 0.1, 0.9] {
            let matrix = matrix(rows, columns, density);
            let (x, u) = (draw(columns, 1), draw(rows, 2));
            let (mut image, mut back) = (vec![0.0; rows], vec![0.0; columns]);
            for (value, (row, column)) in &matrix {
                image[row as usize] += value * x[column as usize];
                back[column as usize] += value * u[row as usize];
            }
            let entry = |row, column| matrix.get(row, column).copied().unwrap_or(0.0);
            let dense = Dense::from_fn(rows, columns, entry);
            let prepared = Sparse::new(matrix.clone());
            prepared.prepare();
            let by_rows = Dense::by_rows(rows, columns, |row, out| {
                (0..columns).for_each(|at| out[at] = entry(row, at))
            });
            let stored: [&dyn Operator; 5] = [
                &by_rows,
                &dense,
                &prepared,
                &Sparse::new(matrix.to_csc()),
                &*best_storage(matrix.clone()),
            ];
            for operator in stored {
                let found = products(operator);
                assert!(vector::distance(&found.0, &image) < 1e-12, "{rows} x {columns}");
                assert!(vector::distance(&found.1, &back) < 1e-12, "{rows} x {columns}");
                let mut visited = 0;
                assert!(operator.entries(&mut |row, column, value| {
                    assert_eq!(value, entry(row, column));
                    visited += usize::from(value != 0.0);
                }));
                assert_eq!(visited, matrix.nnz());
            }
        }
    }
}

fn every_kind() -> Vec<Box<dyn Operator>> {
    let mut all: Vec<Box<dyn Operator>> = vec![Box::new(ScaledIdentity::new(11, -0.3))];
    all.push(Box::new(
        Stacked::new(best_storage(matrix(5, 3, 0.9)), Box::new(ScaledIdentity::new(3, 2.0)))
            .unwrap(),
    ));
    for (rows, columns) in &SHAPES[..7] {
        all.push(best_storage(matrix(*rows, *columns, 0.9)));
        all.push(Box::new(Sparse::new(matrix(*rows, *columns, 0.2))));
    }
    for (height, width, channels) in
        [(1, 1, 1), (1, 9, 1), (9, 1, 3), (2, 2, 2), (6, 11, 1), (4, 8, 3)]
    {
        all.push(Box::new(ImageGradient::new(height, width, channels)));
    }
    for (shape, axis, order) in
        [(&[9][..], 0, 1), (&[9], 0, 3), (&[4, 5], 0, 2), (&[3, 4, 2], 1, 1)]
    {
        all.push(Box::new(Difference::new(shape, axis, order)));
    }
    all.push(Box::new(Mask::new(draw(7, 8))));
    all.push(Box::new(ByChannel { shape: [2, 4, 3] }));
    all.push(Box::new(Convolution::new([4, 5, 2], &draw(15, 9), 3)));
    all.push(Box::new(Chain::new(vec![Box::new(Difference::new(&[6], 0, 2))], -0.4)));
    all.push(Box::new(Chain::new(
        vec![
            Box::new(Difference::new(&[6], 0, 1)),
            best_storage(matrix(9, 5, 0.9)),
            Box::new(Mask::new(draw(9, 8))),
        ],
        2.0,
    )));
    all
}

#[test]
fn what_is_spelt_out_multiplies_as_the_operator_does() {
    for operator in every_kind() {
        let (x, mut image) = (draw(operator.columns(), 1), vec![0.0; operator.rows()]);
        let mut places = std::collections::BTreeSet::new();
        assert!(operator.spell_out(&mut |row, column, value| {
            assert!(places.insert((row, column)));
            image[row] += value * x[column];
        }));
        assert!(vector::distance(&image, &products(&*operator).0) < 1e-12);
    }
}

#[test]
fn adding_an_adjoint_is_taking_it_and_then_adding() {
    for operator in every_kind() {
        let start = draw(operator.columns(), 3);
        let (mut added, mut wanted) = (start.clone(), products(&*operator).1);
        operator.add_adjoint(&draw(operator.rows(), 2), &mut added);
        vector::add_scaled(&mut wanted, 1.0, &start);
        assert!(vector::distance(&added, &wanted) < 1e-12);
    }
}

#[test]
fn differences_are_those_of_numpy() {
    let (x, mut out) = ([1.0, 4.0, 9.0, 16.0, 25.0, 37.0], [f64::NAN; 4]);
    for (shape, axis, order, wanted) in [
        (&[6][..], 0, 2, &[2.0, 2.0, 2.0, 3.0][..]),
        (&[6], 0, 3, &[0.0, 0.0, 1.0]),
        (&[2, 3], 0, 1, &[15.0, 21.0, 28.0]),
        (&[2, 3], 1, 1, &[3.0, 5.0, 9.0, 12.0]),
    ] {
        Difference::new(shape, axis, order).apply(&x, &mut out[..wanted.len()]);
        assert_eq!(&out[..wanted.len()], wanted);
    }
}

#[test]
fn every_way_to_convolve_agrees_with_the_plain_sum() {
    let mut ways = std::collections::BTreeSet::new();
    for shape @ [height, width, channels] in
        [[1, 1, 1], [1, 700, 1], [3, 2, 1], [70, 37, 1], [41, 45, 3], [60, 64, 1]]
    {
        for ([tall, wide], is_thin) in
            [([1, 1], false), ([3, 5], false), ([7, 9], true), ([1, 401], false), ([31, 29], false)]
        {
            let (column, row) = (draw(tall, 5), draw(wide, 6));
            let thin = column.iter().flat_map(|down| row.iter().map(move |along| down * along));
            let kernel = if is_thin { thin.collect() } else { draw(tall * wide, 7) };
            let operator = Convolution::new(shape, &kernel, wide);
            ways.insert(operator.way());
            let (x, u) = (draw(operator.columns(), 1), draw(operator.rows(), 2));
            let (mut image, mut back) = (vec![0.0; x.len()], vec![0.0; x.len()]);
            for (at, (k, weight)) in
                (0..x.len()).flat_map(|at| kernel.iter().enumerate().map(move |tap| (at, tap)))
            {
                let i = (at / channels / width + tall / 2).wrapping_sub(k / wide);
                let j = (at / channels % width + wide / 2).wrapping_sub(k % wide);
                if i < height && j < width {
                    let from = (i * width + j) * channels + at % channels;
                    image[at] += weight * x[from];
                    back[from] += weight * u[at];
                }
            }
            let found = products(&operator);
            assert!(vector::distance(&found.0, &image) < 1e-11, "{shape:?} {tall} x {wide}");
            assert!(vector::distance(&found.1, &back) < 1e-11, "{shape:?} {tall} x {wide}");
        }
    }
    assert_eq!(Vec::from_iter(ways), ["direct", "fourier", "separable"]);
}

#[test]
fn the_adjoint_identity_holds() {
    for operator in every_kind() {
        let (x, u) = (draw(operator.columns(), 3), draw(operator.rows(), 4));
        assert!(adjoint_error(&*operator, &x, &u) < 1e-15);
    }
}

#[test]
fn the_adjoint_check_catches_a_wrong_adjoint() {
    struct Wrong;
    impl Operator for Wrong {
        fn rows(&self) -> usize {
            2
        }
        fn columns(&self) -> usize {
            2
        }
        fn apply(&self, x: &[f64], out: &mut [f64]) {
            out.copy_from_slice(&[x[1], 0.0]);
        }
        fn adjoint(&self, u: &[f64], out: &mut [f64]) {
            self.apply(u, out);
        }
    }
    assert!(adjoint_error(&Wrong, &[1.0, 2.0], &[3.0, 1.0]) > 0.1);
}

#[test]
fn norms_are_the_largest_singular_values() {
    for operator in every_kind() {
        let (rows, columns) = (operator.rows(), operator.columns());
        let mut transposed = vec![0.0; rows * columns];
        for (column, out) in transposed.chunks_mut(rows).enumerate() {
            let unit: Vec<f64> = (0..columns).map(|at| f64::from(at == column)).collect();
            operator.apply(&unit, out);
        }
        let mut values = vec![0.0; rows.min(columns)];
        factor::singular(&transposed, rows, &mut values, None);
        assert!((operator.norm() - values[0]).abs() <= 1e-9 * values[0], "{rows} x {columns}");
    }
}

#[test]
fn the_gradient_of_a_small_picture_is_as_by_hand() {
    let mut out = [f64::NAN; 12];
    ImageGradient::new(2, 3, 1).apply(&[1.0, 2.0, 4.0, 0.0, 7.0, 9.0], &mut out);
    assert_eq!(out, [-1.0, 5.0, 5.0, 1.0, 2.0, 0.0, 0.0, 0.0, 0.0, 7.0, 2.0, 0.0]);
}

#[test]
fn sums_agree_with_a_plain_loop_at_every_length() {
    for length in (0..20).chain([8192, 8193, 40_001]) {
        let (a, b) = (draw(length, 5), draw(length, 6));
        let plain: f64 = a.iter().zip(&b).map(|(a, b)| 2.0 * a * b).sum();
        let inputs = [Operand::Each(&a), Operand::Constant(2.0), Operand::Each(&b)];
        assert!((sum(length, inputs, |[a, c, b]| c * a * b) - plain).abs() < 1e-11);
        let mut out = vec![f64::NAN; length];
        vector::blend(&mut out, &a, 0.25, &b);
        assert!((0..length).all(|at| out[at] == a[at] + 0.25 * (b[at] - a[at])));
    }
}

#[test]
fn results_depend_neither_on_threads_nor_on_instructions() {
    let large = matrix(900, 400, 0.9);
    let operators = [best_storage(large.clone()), Box::new(Sparse::new(large))];
    let unprepared = products(&*operators[1]);
    operators[1].prepare();
    assert!(products(&*operators[1]) == unprepared);
    let compute = || {
        let mut numbers = vec![vector::dot(&draw(300_001, 1), &draw(300_001, 2))];
        for (image, back) in operators.iter().map(|operator| products(&**operator)) {
            numbers.extend(image.into_iter().chain(back));
        }
        for (operator, of_rows) in
            operators.iter().zip([true, false]).chain(operators.iter().zip([false, true]))
        {
            let (count, size) = if of_rows { (900, 400) } else { (400, 900) };
            let mut out = vec![f64::NAN; size * size];
            Gram::new(&**operator, of_rows).unwrap().form(&draw(count, 4), &mut out);
            numbers
                .extend((0..size).flat_map(|row| out[row * size + row..][..size - row].to_vec()));
        }
        let kernels =
            total_variation::TotalVariation::new(ImageGradient::new(301, 251, 1)).unwrap();
        let (noisy, mut u) = (draw(301 * 251, 3), vec![0.0; 2 * 301 * 251]);
        let mut x = noisy.clone();
        let steps = total_variation::PrimalDualSteps { primal: 0.1, dual: 1.2, extrapolation: 0.9 };
        (0..3).for_each(|_| kernels.primal_dual((3.0, &noisy), steps, &mut x, &mut u));
        numbers.push(kernels.value(&x));
        [numbers, x, u].concat()
    };
    let alone = compute();
    for threads in [2, 3] {
        assert!(with_threads(Some(threads), compute) == alone, "{threads} threads");
    }
    for limit in [Instructions::Scalar, Instructions::Avx2, Instructions::Widest] {
        limit_instructions(limit);
        assert!(compute() == alone, "{limit:?}");
    }
}

#[test]
fn patterns_and_wide_matrices_multiply_like_a_plain_loop() {
    let (rows, columns) = (70_001, 140_000);
    for pattern in [true, false] {
        let mut entries = sprs::TriMatI::new((rows, columns));
        for (row, k) in (0..rows).flat_map(|row| (0..row % 5).map(move |k| (row, k))) {
            let value = (row % 7 + if pattern { 1 } else { k }) as f64;
            entries.add_triplet(row, (row * 3 + k * 32_771) % columns, value);
        }
        let (x, u) = (draw(columns, 1), draw(rows, 2));
        let (mut image, mut back) = (vec![0.0; rows], vec![0.0; columns]);
        for (value, (row, column)) in &entries {
            image[row as usize] += value * x[column as usize];
            back[column as usize] += value * u[row as usize];
        }
        let operator = Sparse::new(entries.to_csr());
        let plain = products(&operator);
        assert!(vector::distance(&plain.0, &image) + vector::distance(&plain.1, &back) < 1e-11);
        operator.prepare();
        assert!(
            products(&operator) == plain && with_threads(Some(2), || products(&operator)) == plain
        );
    }
}

#[test]
fn gram_matrices_agree_with_a_plain_loop() {
    for (rows, columns) in [(1, 1), (9, 1), (13, 70), (1100, 101)] {
        for (density, of_rows) in [(0.1, true), (0.1, false), (0.9, true), (0.9, false)] {
            let matrix = matrix(rows, columns, density);
            let lines = if of_rows { matrix.to_dense() } else { matrix.to_dense().reversed_axes() };
            let ((count, size), operator) = (lines.dim(), best_storage(matrix));
            let (weights, mut out) = (draw(count, 7), vec![f64::NAN; size * size]);
            Gram::new(&*operator, of_rows).unwrap().form(&weights, &mut out);
            for (a, b) in (0..size).step_by(3).flat_map(|a| (a..size).map(move |b| (a, b))) {
                let plain: f64 =
                    (0..count).map(|k| weights[k] * lines[(k, a)] * lines[(k, b)]).sum();
                assert!((out[a * size + b] - plain).abs() < 1e-12);
            }
        }
    }
}

#[test]
fn exact_sums_keep_what_plain_ones_lose() {
    use smoothbench_linalg::{Dense, Operand, Sparse, exact};
    let (big, entry) =
        (2f64.powi(60), |row: usize, at: usize| [[1.0, 3.0, -1.0], [1.0, 5.0, 1.0]][row][at]);
    let mut entries = sprs::TriMatI::new((2, 3));
    (0..6).for_each(|at| entries.add_triplet(at / 3, at % 3, entry(at / 3, at % 3)));
    let by_columns =
        Dense::by_columns(2, 3, |at, out| out.copy_from_slice(&[entry(0, at), entry(1, at)]));
    let all: [&dyn Operator; 3] =
        [&Dense::from_fn(2, 3, entry), &by_columns, &Sparse::new(entries.to_csr())];
    for operator in all {
        let (mut out, mut sums, mut sizes) = ([0.0; 2], [0.0; 3], [0.0; 3]);
        exact::residual(operator, &[big, 1.0, big], Operand::Each(&[1.0, 2.0 * big]), &mut out);
        assert_eq!(out, [2.0, 5.0]);
        exact::slow_residual(
            operator,
            &[big * big, 1.0, big * big],
            Operand::Constant(0.5),
            &mut out,
        );
        assert_eq!(out[0], 2.5);
        exact::adjoint(operator, &[2.0, -1.0], &mut sums, &mut sizes);
        assert_eq!((sums, sizes), ([1.0, 1.0, -3.0], [3.0, 11.0, 3.0]));
    }
    assert_eq!(exact::dot(&[big, 1.0, -big], &[1.0; 3])[0], 1.0);
}

#[test]
fn a_product_with_few_weights_has_the_bits_of_the_full_one() {
    for (rows, columns) in [(7, 203), (300, 101)] {
        let matrix =
            smoothbench_linalg::Dense::from_fn(rows, columns, |i, j| ((i * j + j) as f64).sin());
        let mut x = vec![0.0; columns];
        [1, 2, 9, 64, columns - 1].into_iter().for_each(|at| x[at] = (at as f64).sqrt());
        let [mut full, mut few] = [(); 2].map(|()| vec![f64::NAN; rows]);
        matrix.apply(&x, &mut full);
        matrix.apply_sparse(&x, &mut few);
        assert_eq!(full, few);
    }
}
