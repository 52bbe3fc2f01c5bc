//! Progress with time remaining: a bar on a terminal, and an occasional line elsewhere.

use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use smoothbench_files::log;

use crate::{Meter, Phase, Task};

const FIRST_LINE: Duration = Duration::from_secs(3);
const BETWEEN_LINES: Duration = Duration::from_secs(30);
const MOST_NAMED: usize = 8;
const BAR_STEPS: u64 = 1000;

pub struct Ticker<'a> {
    tasks: &'a [Task],
    meters: &'a [Meter],
    /// How many tasks run at once.
    pub threads: usize,
    bar: ProgressBar,
    start: Instant,
    next_line: Duration,
}

impl<'a> Ticker<'a> {
    pub fn new(tasks: &'a [Task], meters: &'a [Meter], threads: usize) -> Self {
        let style = ProgressStyle::with_template("{bar:20} {wide_msg}");
        let bar = log::BARS.add(ProgressBar::new(BAR_STEPS));
        bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        Self { tasks, meters, threads, bar, start: Instant::now(), next_line: FIRST_LINE }
    }

    pub fn show(&mut self, phases: &[Phase]) {
        let (mut running, mut remaining) = (Vec::new(), Vec::new());
        for ((task, meter), phase) in self.tasks.iter().zip(self.meters).zip(phases) {
            match phase {
                Phase::Waiting => remaining.push(task.seconds),
                Phase::Running(since) => {
                    running.push(task.label.as_str());
                    let spent = since.elapsed().as_secs_f64();
                    remaining.push(seconds_left(task.seconds, spent, meter.fraction()));
                }
                Phase::Done => {}
            }
        }
        if running.len() > MOST_NAMED {
            running.splice(MOST_NAMED.., ["..."]);
        }
        let shared = remaining.iter().sum::<f64>() / self.threads as f64;
        let left = remaining.iter().fold(shared, |longest, &seconds| longest.max(seconds));
        let message = format!(
            "{}/{} done, about {} remaining; running {}",
            phases.len() - remaining.len(),
            phases.len(),
            HumanDuration(Duration::from_secs_f64(left.clamp(1.0, 1e9))),
            running.join(", ")
        );
        self.tell(message, left);
    }

    /// While nothing runs, and nobody knows for how long.
    pub fn show_queued(&mut self, phases: &[Phase], reason: &str) {
        let done = phases.iter().filter(|phase| **phase == Phase::Done).count();
        let waiting = (phases.len() - done) as f64 / done as f64;
        let message = format!("{done}/{} done; the rest is queued ({reason})", phases.len());
        self.tell(message, self.start.elapsed().as_secs_f64() * waiting);
    }

    fn tell(&mut self, message: String, left: f64) {
        let elapsed = self.start.elapsed();
        if !log::BARS.is_hidden() {
            let fraction = elapsed.as_secs_f64() / (elapsed.as_secs_f64() + left);
            self.bar.set_message(message);
            self.bar.set_position((fraction * BAR_STEPS as f64) as u64);
        } else if elapsed >= self.next_line {
            self.next_line = elapsed + BETWEEN_LINES;
            log::say(message);
        }
    }
}

impl Drop for Ticker<'_> {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
        log::BARS.remove(&self.bar);
    }
}

/// Extrapolates from the fraction done, where there is one, and otherwise trusts the guess.
fn seconds_left(guess: f64, spent: f64, fraction: f64) -> f64 {
    if (0.01..1.0).contains(&fraction) {
        spent * (1.0 - fraction) / fraction
    } else {
        (guess - spent).max(0.25 * spent)
    }
}

#[cfg(test)]
mod tests {
    use super::seconds_left;

    #[test]
    fn a_measured_pace_replaces_the_guess_and_an_overrun_never_shows_zero() {
        assert_eq!(seconds_left(300.0, 10.0, 0.0), 290.0);
        assert_eq!(seconds_left(300.0, 10.0, 0.25), 30.0);
        assert_eq!(seconds_left(1.0, 40.0, 1.5), 10.0);
    }
}
