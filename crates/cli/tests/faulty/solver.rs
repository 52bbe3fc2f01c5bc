//! A method that divides its point by ten at each step, unless its setting `fault` says otherwise.

use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use smoothbench::prelude::*;

const FAULTS: [&str; 15] = [
    "none",
    "panic-in-set-up",
    "panic-in-step",
    "panic-in-point",
    "panic-in-repeat",
    "hang-in-set-up",
    "hang-in-step",
    "hang-in-point",
    "hang-in-repeat",
    "nan",
    "short",
    "long",
    "slow",
    "late",
    "greedy",
];

pub(crate) fn method() -> Method {
    let fault = Parameter::new("fault", Range::Choice(&FAULTS), "what goes wrong").default("none");
    Method::new("faulty", "goes wrong on request", include_str!("solver.rs"), start).with(fault)
}

struct Faulty<'a> {
    fault: &'a str,
    point: Vec<f64>,
}

fn start(setup: Setup) -> Started {
    static SEEDS: Mutex<Vec<u64>> = Mutex::new(Vec::new());
    let solver = Faulty { fault: setup.settings.choice("fault"), point: setup.start().to_vec() };
    solver.enter("set-up");
    if solver.fault == "greedy" {
        smoothbench_linalg::memory::require(1e18, || "greed".into())?;
    }
    let is_repeat = SEEDS.lock().unwrap().contains(&setup.seed);
    SEEDS.lock().unwrap().push(setup.seed);
    if is_repeat {
        solver.enter("repeat");
    }
    Ok(Box::new(solver))
}

impl Faulty<'_> {
    fn enter(&self, place: &str) {
        match self.fault.split_once("-in-").filter(|(_, own)| *own == place) {
            Some(("panic", _)) => panic!("a bug in its {place}"),
            Some(_) => {
                eprintln!("hanging in {place}");
                loop {
                    thread::park();
                }
            }
            None => {}
        }
    }
}

impl Solver for Faulty<'_> {
    fn step(&mut self) {
        self.enter("step");
        match self.fault {
            "nan" => self.point[0] = f64::NAN,
            "short" => drop(self.point.pop()),
            "long" => self.point.push(0.0),
            "slow" => thread::sleep(Duration::from_millis(50)),
            "late" => {
                thread::sleep(Duration::from_millis(1050));
                self.point.fill(0.0);
            }
            _ => scale(&mut self.point, 0.1),
        }
    }

    fn point(&self) -> &[f64] {
        self.enter("point");
        &self.point
    }
}
