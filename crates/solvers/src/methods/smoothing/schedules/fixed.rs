//! One mu for the whole run (Nesterov, 2005). By Corollary 3 of the HOPS paper,
//!
//! ```text
//! mu = epsilon / D^2 = epsilon / (2 beta)
//! ```
//!
//! spends half of the accuracy epsilon on the smoothing.

use crate::parts::*;

pub(crate) static PART: Part<dyn Schedule> = Part {
    name: "fixed",
    source: include_str!("fixed.rs"),
    parameters: || {
        vec![
            Parameter::new("accuracy", Range::Above(0.0), "epsilon, if not the target").optional(),
            Parameter::new("smoothing", Range::Above(0.0), "mu, if not epsilon/D^2").optional(),
        ]
    },
    needs: Needs {
        target: |settings| {
            settings.optional("smoothing").or(settings.optional("accuracy")).is_none()
        },
        ..Needs::NOTHING
    },
    build,
};

struct Fixed(f64);

fn build(setup: Setup, problem: &dyn Smoothed) -> Result<Box<dyn Schedule>, Unsupported> {
    if let Some(smoothing) = setup.settings.optional("smoothing") {
        return Ok(Box::new(Fixed(smoothing)));
    }
    let accuracy = setup.settings.optional("accuracy").or(setup.target).ok_or_else(|| {
        Unsupported::new("fixed smoothing needs a target, an `accuracy` or a `smoothing`")
    })?;
    Ok(Box::new(Fixed(accuracy / radius_squared(problem)?)))
}

impl Schedule for Fixed {
    fn smoothing(&self) -> f64 {
        self.0
    }

    fn advance(&mut self, _: &mut dyn Smoothed, _: &dyn Inner) -> bool {
        false
    }
}
