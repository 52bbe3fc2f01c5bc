//! Homotopy smoothing: Algorithm 2 of Xu, Yan, Lin and Yang (2016).
//!
//! ```text
//! mu = epsilon_0 / (b D^2)
//! repeat: take t steps of the inner method from its last point;  mu = mu / b
//! ```
//!
//! The paper stops after log_b(epsilon_0 / epsilon) stages. Here the driver stops the run.

use crate::parts::*;

pub(crate) static PART: Part<dyn Schedule> = Part {
    name: "hops",
    source: include_str!("hops.rs"),
    parameters: || {
        let length = Parameter::new("stage_length", Range::Count, "t, the steps in a stage");
        [vec![length.default(500.0)], stage_parameters()].concat()
    },
    needs: Needs::NOTHING,
    build,
};

/// The settings of every method whose accuracy falls by stages.
pub(crate) fn stage_parameters() -> Vec<Parameter> {
    vec![
        Parameter::new("factor", Range::Above(1.0), "b, by which mu falls at each stage")
            .default(2.0),
        Parameter::new(
            "initial_gap",
            Range::Above(0.0),
            "epsilon_0, if not the duality gap at the start",
        )
        .optional(),
    ]
}

/// epsilon_0, a bound on F(x_0) - F*. By default it is the gap to the dual point 0, which is F(x_0)
/// when f and g have the least value 0. If that is infeasible, a subgradient of f is tried.
pub(crate) fn initial_gap(setup: Setup) -> Result<f64, Unsupported> {
    let measured = || {
        let (mut dual, mut image) = (vec![0.0; setup.rows()], vec![0.0; setup.rows()]);
        let mut bound = setup.lower_bound(&dual);
        if !bound.is_finite() {
            setup.apply(setup.start(), &mut image);
            setup.loss().subgradient(&image, &mut dual);
            bound = setup.lower_bound(&dual);
        }
        setup.objective(setup.start()) - bound
    };
    let gap = setup.settings.optional("initial_gap").unwrap_or_else(measured);
    match gap.is_finite() {
        true => Ok(gap.max(LEAST_SMOOTHING)),
        false => Err(Unsupported::new("this problem has no bound at the start: set `initial_gap`")),
    }
}

struct Stages {
    smoothing: f64,
    factor: f64,
    length: usize,
    taken: usize,
}

fn build(setup: Setup, problem: &dyn Smoothed) -> Result<Box<dyn Schedule>, Unsupported> {
    let (factor, length) = (setup.settings.number("factor"), setup.settings.count("stage_length"));
    let smoothing = initial_gap(setup)? / (factor * radius_squared(problem)?);
    Ok(Box::new(Stages { smoothing, factor, length, taken: 0 }))
}

impl Schedule for Stages {
    fn smoothing(&self) -> f64 {
        self.smoothing
    }

    fn advance(&mut self, _: &mut dyn Smoothed, _: &dyn Inner) -> bool {
        self.taken = (self.taken + 1) % self.length;
        if self.taken == 0 {
            self.smoothing = (self.smoothing / self.factor).max(LEAST_SMOOTHING);
        }
        self.taken == 0
    }
}
