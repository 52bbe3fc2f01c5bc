//! Operators applied one after another, times a number.

use crate::memory::NUMBER;
use crate::operator::lanczos_memory;
use crate::vector::{add_scaled, scale};
use crate::{Operator, with_scratch};
use sprs::{CsMat, TriMat};
use std::sync::OnceLock;

/// x -> factor K_n ... K_1 x
pub struct Chain {
    /// K_1 first.
    links: Vec<Box<dyn Operator>>,
    factor: f64,
    /// The product of the links' norms.
    bound: OnceLock<f64>,
}

impl Chain {
    /// # Panics
    /// If there is no link, or one does not take what the one before it gives.
    pub fn new(links: Vec<Box<dyn Operator>>, factor: f64) -> Self {
        assert!(!links.is_empty(), "a chain cannot be empty");
        assert!(links.windows(2).all(|pair| pair[0].rows() == pair[1].columns()));
        Self { links, factor, bound: OnceLock::new() }
    }

    fn bound(&self) -> f64 {
        *self.bound.get_or_init(|| self.links.iter().map(|link| link.norm()).product())
    }

    fn finish(&self, out: &mut [f64]) {
        if self.factor != 1.0 {
            scale(out, self.factor);
        }
    }
}

fn forward(links: &[Box<dyn Operator>], x: &[f64], out: &mut [f64]) {
    match links {
        [first, rest @ ..] if !rest.is_empty() => with_scratch([first.rows()], |[between]| {
            first.apply(x, between);
            forward(rest, between, out);
        }),
        _ => links[0].apply(x, out),
    }
}

fn backward(links: &[Box<dyn Operator>], u: &[f64], out: &mut [f64]) {
    match links {
        [rest @ .., last] if !rest.is_empty() => with_scratch([last.columns()], |[between]| {
            last.adjoint(u, between);
            backward(rest, between, out);
        }),
        _ => links[0].adjoint(u, out),
    }
}

impl Operator for Chain {
    fn rows(&self) -> usize {
        self.links[self.links.len() - 1].rows()
    }

    fn columns(&self) -> usize {
        self.links[0].columns()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        forward(&self.links, x, out);
        self.finish(out);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        backward(&self.links, u, out);
        self.finish(out);
    }

    fn add_adjoint(&self, u: &[f64], out: &mut [f64]) {
        match &self.links[..] {
            [only] if self.factor == 1.0 => only.add_adjoint(u, out),
            _ => with_scratch([out.len()], |[rest]| {
                backward(&self.links, u, rest);
                add_scaled(out, self.factor, rest);
            }),
        }
    }

    fn norm(&self) -> f64 {
        match self.links.len() {
            1 => self.factor.abs() * self.bound(),
            _ => crate::operator::lanczos_norm(self),
        }
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        if let [only] = &self.links[..] {
            return only
                .spell_out(&mut |row, column, value| visit(row, column, self.factor * value));
        }
        let mut product = CsMat::<f64>::eye(self.columns());
        for link in &self.links {
            let mut entries = TriMat::new((link.rows(), link.columns()));
            if !link.spell_out(&mut |row, column, value| entries.add_triplet(row, column, value)) {
                return false;
            }
            product = &entries.to_csr::<usize>() * &product;
        }
        product.iter().for_each(|(value, (row, column))| visit(row, column, self.factor * value));
        true
    }

    /// Those of a single link that has them. Otherwise every row and column gets the same.
    fn magnitudes(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let mut scaled = |row, column, value| visit(row, column, self.factor * value);
        if !matches!(&self.links[..], [only] if only.magnitudes(&mut scaled)) {
            let (rows, columns) = (self.rows(), self.columns());
            let even = self.bound() * (rows.min(columns) as f64 / rows.max(columns) as f64).sqrt();
            (0..rows.max(columns)).for_each(|at| scaled(at % rows, at % columns, even));
        }
        true
    }

    fn prepare(&self) {
        self.links.iter().for_each(|link| link.prepare());
    }

    fn working_memory(&self) -> f64 {
        let each =
            self.links.iter().map(|link| link.working_memory() + NUMBER * link.rows() as f64);
        lanczos_memory(self) + each.sum::<f64>()
    }
}
