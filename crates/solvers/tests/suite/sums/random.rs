//! Seeded sums of terms, each stated twice: for us, and for Clarabel.

use super::model::{Affine, Model};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_problems::{Array, Composite, Kind, Term};

pub(super) struct Case {
    pub(super) sum: Composite,
    pub(super) model: Model,
    /// Its functions and operators.
    pub(super) words: String,
}

struct Dice(ChaCha8Rng);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0.random_range(0..limit as u32) as usize
    }

    fn numbers(&mut self, count: usize, size: f64) -> Vec<f64> {
        (0..count).map(|_| size * self.0.random_range(-1.0..1.0)).collect()
    }

    /// Between 10^-spread and 10^spread.
    fn size(&mut self, spread: f64) -> f64 {
        10f64.powf(self.0.random_range(-spread..spread))
    }
}

fn combined(parts: impl IntoIterator<Item = (f64, Affine)>) -> Affine {
    parts.into_iter().fold(Affine::default(), |all, (factor, part)| all.plus(factor, &part))
}

/// Gives the term one more operator, and z what that makes of it. The shape may change.
fn link(
    dice: &mut Dice,
    term: Term,
    z: &mut Vec<Affine>,
    shape: &mut Vec<usize>,
    keeps: bool,
) -> (Term, &'static str) {
    let (length, old) = (z.len(), z.clone());
    let axis = dice.below(shape.len());
    match dice.below(5) {
        0 => {
            let mask = Vec::from_iter((0..length).map(|_| dice.below(3) as f64));
            *z = mask.iter().zip(old).map(|(&weight, z)| combined([(weight, z)])).collect();
            (term.mask(mask), "mask")
        }
        1 => {
            let sides = if shape.len() == 1 { [1, 3] } else { [3, 1 + 2 * dice.below(2)] };
            let [_, width, channels] = picture(shape);
            let kernel = dice.numbers(sides[0] * sides[1], 1.0);
            for (at, z) in z.iter_mut().enumerate() {
                let (i, j) = (at / channels / width, at / channels % width);
                *z = combined(kernel.iter().enumerate().filter_map(|(k, &weight)| {
                    let i = (i + sides[0] / 2).checked_sub(k / sides[1])?;
                    let j = (j + sides[1] / 2).checked_sub(k % sides[1]).filter(|&j| j < width)?;
                    Some((weight, old.get((i * width + j) * channels + at % channels)?.clone()))
                }));
            }
            (term.convolution(Array::new(&sides, kernel).unwrap()), "convolution")
        }
        2 if !keeps && shape[axis] > 2 => {
            let (order, stride) = (1 + dice.below(2), shape[axis + 1..].iter().product::<usize>());
            for _ in 0..order {
                let places = (0..z.len()).filter(|at| at / stride % shape[axis] + 1 < shape[axis]);
                *z = places.map(|at| z[at + stride].plus(-1.0, &z[at])).collect();
                shape[axis] -= 1;
            }
            (term.difference_along(axis, order), "difference")
        }
        choice => {
            let rows = if keeps { length } else { 2 + dice.below(3 * length) };
            let scales = Vec::from_iter((0..length).map(|_| dice.size(0.7)));
            let mut values = dice.numbers(rows * length, 1.0);
            values.iter_mut().zip(scales.iter().cycle()).for_each(|(value, scale)| *value *= scale);
            let mut entries = sprs::TriMatI::new((rows, length));
            for (at, value) in values.iter_mut().enumerate() {
                match choice == 3 && dice.below(5) > 0 {
                    true => *value = 0.0,
                    false => entries.add_triplet(at / length, at % length, *value),
                }
            }
            *z = values
                .chunks(length)
                .map(|row| combined(row.iter().copied().zip(old.clone())))
                .collect();
            if rows != length {
                *shape = vec![rows];
            }
            match choice {
                3 => (term.sparse(entries.to_csr::<u32>()), "sparse"),
                _ => (term.matrix(Array::new(&[rows, length], values).unwrap()), "matrix"),
            }
        }
    }
}

fn picture(shape: &[usize]) -> [usize; 3] {
    match *shape {
        [length] => [1, length, 1],
        [height, width] => [height, width, 1],
        _ => [shape[0], shape[1], shape[2]],
    }
}

pub(super) fn case(seed: u64) -> Case {
    let mut dice = Dice(ChaCha8Rng::seed_from_u64(seed));
    let shape = [&[6][..], &[9], &[2, 2], &[3, 4], &[2, 2, 3]][dice.below(5)];
    let (mut model, mut terms, mut words) = (Model::default(), Vec::new(), format!("{shape:?}"));
    let x = Vec::from_iter((0..shape.iter().product()).map(|_: usize| model.variable(0.0, 0.0)));
    for _ in 0..=dice.below(3) + usize::from(seed.is_multiple_of(2)) {
        let (width, level) = (dice.size(1.0), 0.1 + 0.2 * dice.below(5) as f64);
        let matrix = if shape == [2, 2] { Kind::Nuclear } else { Kind::Squared };
        let kinds = [
            Kind::Squared,
            Kind::L1,
            Kind::L2,
            Kind::Linf,
            Kind::Max,
            Kind::Huber(width),
            Kind::Hinge,
        ];
        let more =
            [Kind::Logistic, Kind::Quantile(level), Kind::Group(1), matrix, Kind::TotalVariation];
        let mut kind = [&kinds[..], &more].concat()[dice.below(12)];
        let keeps = matches!(kind, Kind::Nuclear | Kind::TotalVariation);
        // The size of a group must wait for the length of z, so the operators are drawn twice.
        let state = dice.0.clone();
        let (mut term, mut z, mut names) = (Term::of(kind), x.clone(), Vec::new());
        for _ in 0..2 {
            (dice.0, term, z, names) = (state.clone(), Term::of(kind), x.clone(), Vec::new());
            let mut own = shape.to_vec();
            for _ in 0..[0, 0, 1, 1, 1, 2][dice.below(6)] {
                let name;
                (term, name) = link(&mut dice, term, &mut z, &mut own, keeps);
                names.push(name);
            }
            if let Kind::Group(size) = &mut kind {
                *size = [3, 2, 1].into_iter().find(|size| z.len().is_multiple_of(*size)).unwrap();
            }
        }
        if dice.below(3) > 0 {
            let shift = dice.numbers(z.len(), 2.0);
            z.iter_mut().zip(&shift).for_each(|(z, shift)| z.0 -= shift);
            (term, _) = (term.shift(shift), names.push("shift"));
        }
        let (weight, mean) = (dice.size(1.0), dice.below(3) == 0);
        terms.push(if mean { term.weight(weight).mean() } else { term.weight(weight) });
        model.add(kind, if mean { weight / z.len() as f64 } else { weight }, &z, picture(shape));
        words += &format!(" + {weight:.2} {kind:?}{names:?}");
    }
    let (bound, open) = (dice.numbers(1, 1.0)[0] * dice.below(2) as f64, f64::INFINITY);
    let constraints = [
        Kind::Box(bound, open),
        Kind::Box(-open, bound),
        Kind::Box(bound - 1.0, bound),
        Kind::Simplex,
    ];
    if let Some(&kind) = constraints.get(dice.below(7)) {
        terms.push(Term::of(kind));
        model.add(kind, 1.0, &x, picture(shape));
        words += &format!(" + {kind:?}");
    }
    Case { sum: Composite::new(terms).shape(shape), model, words }
}
