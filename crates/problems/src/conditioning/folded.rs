//! A stored matrix times a factor, which is multiplied out only if a method comes to need it.

use smoothbench_linalg::{Dense, Operand, Operator, Stored, stored_entries};
use sprs::CsMatI;
use std::sync::{Arc, OnceLock};

pub(crate) struct Folded {
    source: Arc<Stored>,
    factor: f64,
    product: OnceLock<Stored>,
}

impl Folded {
    pub(crate) fn new(source: Arc<Stored>, factor: f64) -> Self {
        Self { source, factor, product: OnceLock::new() }
    }

    fn matrix(&self) -> &dyn Operator {
        if self.factor == 1.0 {
            return &**self.source;
        }
        &**self.product.get_or_init(|| {
            let mut copy = Stored::clone(&self.source);
            copy.scale_rows(Operand::Constant(self.factor));
            copy
        })
    }
}

impl Operator for Folded {
    fn rows(&self) -> usize {
        self.source.rows()
    }

    fn columns(&self) -> usize {
        self.source.columns()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        self.matrix().apply(x, out);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        self.matrix().adjoint(u, out);
    }

    fn entries(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        self.matrix().entries(visit)
    }

    fn compressed_rows(&self) -> Option<&CsMatI<f64, u32>> {
        self.matrix().compressed_rows()
    }

    fn dense_rows(&self) -> Option<&Dense> {
        self.matrix().dense_rows()
    }

    fn dense(&self) -> Option<&Dense> {
        self.matrix().dense()
    }

    fn prepare(&self) {
        self.matrix().prepare();
    }

    fn working_memory(&self) -> f64 {
        let is_due = self.factor != 1.0 && self.product.get().is_none();
        let copy = stored_entries(&**self.source).filter(|_| is_due).unwrap_or(0);
        12.0 * copy as f64 + self.product.get().unwrap_or(&self.source).working_memory()
    }
}
