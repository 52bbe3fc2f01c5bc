//! A program as a solver: it takes a step when asked, and waits while the point is scored.

use std::time::{Duration, Instant};

use smoothbench_solvers::{Setup, Solver, Status, Unsupported};

use crate::process::Process;
use crate::reply::{self, Stop};
use crate::{Program, export};

/// The longest line: this many bytes, and [`BYTES_A_NUMBER`] more for each entry of x.
const BYTES_A_LINE: usize = 4096;
const BYTES_A_NUMBER: usize = 64;

/// The time of a pass is the least of those that fit in this, and of three or more.
const CALIBRATION: Duration = Duration::from_millis(5);

pub(crate) struct Child<'a> {
    setup: Setup<'a>,
    /// None once it has ended.
    process: Option<Process>,
    ending: Option<(Status, String)>,
    point: Vec<f64>,
    seconds: f64,
    passes: f64,
    /// The time of a pass here, once a step has come without its passes.
    pass_seconds: Option<f64>,
    /// Whether a step has come without its time.
    untimed: bool,
}

impl<'a> Child<'a> {
    /// Starts the program and waits until it is ready. A failure shows in [`Solver::ending`].
    pub(crate) fn start(program: &Program, setup: Setup<'a>) -> Result<Self, Unsupported> {
        let mut child = Self {
            setup,
            process: None,
            ending: None,
            point: setup.start().to_vec(),
            seconds: 0.0,
            passes: 0.0,
            pass_seconds: None,
            untimed: false,
        };
        match child.greet(program) {
            Ok(()) => {}
            Err(Stop::Unsupported(cause)) => return Err(Unsupported::new(cause)),
            Err(stop) => child.end(stop),
        }
        Ok(child)
    }

    fn greet(&mut self, program: &Program) -> Result<(), Stop> {
        let data = tempfile::Builder::new().prefix("smoothbench-").tempdir()?;
        export::write(data.path(), self.setup)?;
        let command = program.command(data.path())?;
        let process = self.process.insert(Process::start(command, data, program.timeout)?);
        reply::greeting(&process.line(BYTES_A_LINE)?)?;
        reply::readiness(&process.line(BYTES_A_LINE)?)
    }

    fn ask(&mut self) -> Result<(), Stop> {
        let Some(process) = &mut self.process else { return Ok(()) };
        let (length, asked) = (self.point.len(), Instant::now());
        process.send("step\n")?;
        let line = process.line(BYTES_A_LINE + BYTES_A_NUMBER * length)?;
        let waited = asked.elapsed().as_secs_f64();
        let step = reply::step(&line, length)?;
        self.point = match step.point {
            Some(point) => point,
            None => {
                let bytes = process.bytes(8 * length)?;
                bytes.as_chunks().0.iter().map(|number| f64::from_le_bytes(*number)).collect()
            }
        };
        if let Some(at) = self.point.iter().position(|entry| !entry.is_finite()) {
            return Err(format!("sent a point whose entry {} is {}", at + 1, self.point[at]).into());
        }
        let (seconds, setup) = (step.seconds.unwrap_or(waited), self.setup);
        self.untimed |= step.seconds.is_none();
        self.seconds += seconds;
        self.passes += step.passes.unwrap_or_else(|| {
            // A coarse clock must not make unknown work look like none.
            let seconds = if seconds > 0.0 { seconds } else { waited };
            seconds / *self.pass_seconds.get_or_insert_with(|| seconds_of_a_pass(setup))
        });
        Ok(())
    }

    fn end(&mut self, stop: Stop) {
        let process = self.process.take();
        self.ending = Some(match stop {
            Stop::Done => (Status::Budget, "the program had no more steps to take".into()),
            Stop::Unsupported(cause) => (Status::Unsupported, cause),
            Stop::Broken(cause) => {
                let mut message = format!("the program {cause}");
                let errors = process.map(Process::last_words).unwrap_or_default();
                if !errors.trim().is_empty() {
                    message += "; its standard error ends:";
                    for line in errors.trim().lines() {
                        message += &format!("\n    {}", reply::printable(line));
                    }
                }
                (Status::Failed, message)
            }
        });
    }
}

fn seconds_of_a_pass(setup: Setup) -> f64 {
    let (ones, begun) = (vec![1.0; setup.rows()], Instant::now());
    let (mut image, mut back) = (ones.clone(), setup.start().to_vec());
    let turns = (0..).take_while(|&turn| turn < 3 || begun.elapsed() < CALIBRATION);
    let times = turns.map(|_| {
        let before = Instant::now();
        setup.adjoint(&ones, &mut back);
        setup.apply(&back, &mut image);
        before.elapsed().as_secs_f64()
    });
    times.fold(f64::INFINITY, f64::min).max(1e-9)
}

impl Solver for Child<'_> {
    fn step(&mut self) {
        if let Err(stop) = self.ask() {
            self.end(stop);
        }
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn ending(&self) -> Option<(Status, String)> {
        self.ending.clone()
    }

    fn own_cost(&self) -> Option<(f64, f64)> {
        Some((self.seconds, self.passes))
    }

    fn caveat(&self) -> Option<String> {
        let passes = "its passes are an estimate: its time over that of one pass in smoothbench";
        let time = "its time includes the pipe";
        let caveats = [self.pass_seconds.map(|_| passes), self.untimed.then_some(time)];
        let caveats: Vec<_> = caveats.into_iter().flatten().collect();
        (!caveats.is_empty()).then(|| caveats.join("; "))
    }
}
