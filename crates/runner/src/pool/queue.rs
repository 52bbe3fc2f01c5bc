//! Runs tasks on a rayon pool, one thread each, longest first.
//!
//! A task may wait for one other. That other is as urgent as the longest task behind it, so the
//! longest cell starts the moment that its own certificate exists.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use smoothbench_files::Error;

use crate::{Meter, Phase, Task, Ticker};

/// Locks a mutex, also after a task has panicked with it.
pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Queue<'a> {
    tasks: &'a [Task],
    state: Mutex<State>,
    changed: Condvar,
}

struct State {
    phases: Vec<Phase>,
    /// Indices, the most urgent first.
    waiting: VecDeque<usize>,
    unfinished: usize,
}

/// Calls `work` once with each task's index, on `jobs` threads (0: one for each core).
pub(crate) fn execute(
    tasks: &[Task],
    jobs: usize,
    work: impl Fn(usize, &Meter) + Sync,
) -> Result<(), Error> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.min(tasks.len().max(1)))
        .build()
        .map_err(|error| Error::Usage(format!("cannot start {jobs} threads: {error}")))?;
    let queue = Queue::new(tasks);
    let meters: Vec<Meter> = tasks.iter().map(|_| Meter::default()).collect();
    let mut ticker = Ticker::new(tasks, &meters, pool.current_num_threads());
    let panic = Mutex::new(None);
    pool.in_place_scope(|scope| {
        scope.spawn_broadcast(|_, _| {
            while let Some(index) = queue.take() {
                // A panic waits for the other tasks, so that their results reach the cache.
                if let Err(payload) = catch_unwind(AssertUnwindSafe(|| work(index, &meters[index])))
                {
                    *locked(&panic) = Some(payload);
                }
                queue.finish(index);
            }
        });
        while let Some(phases) = queue.watch() {
            ticker.show(&phases);
        }
    });
    panic.into_inner().unwrap_or_else(PoisonError::into_inner).map_or(Ok(()), |p| resume_unwind(p))
}

/// The results of `work` for each index below `count`, computed as by [`execute`].
pub(crate) fn map<T: Send + Sync>(
    label: &str,
    count: usize,
    jobs: usize,
    work: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let task = |_| Task { label: label.to_owned(), seconds: 1.0, after: None };
    let tasks: Vec<Task> = (0..count).map(task).collect();
    let results: Vec<OnceLock<T>> = tasks.iter().map(|_| OnceLock::new()).collect();
    execute(&tasks, jobs, |index, _| _ = results[index].set(work(index)))?;
    Ok(results.into_iter().filter_map(OnceLock::into_inner).collect())
}

impl<'a> Queue<'a> {
    fn new(tasks: &'a [Task]) -> Self {
        let mut urgency: Vec<f64> = tasks.iter().map(|task| task.seconds).collect();
        for task in tasks {
            if let Some(first) = task.after {
                urgency[first] = urgency[first].max(task.seconds);
            }
        }
        let mut order: Vec<usize> = (0..tasks.len()).collect();
        order.sort_by(|&left, &right| urgency[right].total_cmp(&urgency[left]));
        let phases = vec![Phase::Waiting; tasks.len()];
        let state = State { phases, waiting: order.into(), unfinished: tasks.len() };
        Self { tasks, state: Mutex::new(state), changed: Condvar::new() }
    }

    /// Waits for the most urgent task that can start; none once all have started.
    fn take(&self) -> Option<usize> {
        let mut state = locked(&self.state);
        while !state.waiting.is_empty() {
            let ready = |&index: &usize| {
                self.tasks[index].after.is_none_or(|first| state.phases[first] == Phase::Done)
            };
            if let Some(place) = state.waiting.iter().position(ready) {
                let index = state.waiting.remove(place)?;
                state.phases[index] = Phase::Running(Instant::now());
                return Some(index);
            }
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }

    fn finish(&self, index: usize) {
        let mut state = locked(&self.state);
        state.phases[index] = Phase::Done;
        state.unfinished -= 1;
        self.changed.notify_all();
    }

    /// Gives the phases after a short wait; none as soon as all tasks are done.
    fn watch(&self) -> Option<Vec<Phase>> {
        let busy = |state: &mut State| state.unfinished > 0;
        let waited =
            self.changed.wait_timeout_while(locked(&self.state), Duration::from_millis(250), busy);
        let (state, wait) = waited.unwrap_or_else(PoisonError::into_inner);
        wait.timed_out().then(|| state.phases.clone())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU64, Ordering};

    use super::*;

    fn tasks(lengths: &[(f64, Option<usize>)]) -> Vec<Task> {
        let task = |&(seconds, after)| Task { label: String::new(), seconds, after };
        lengths.iter().map(task).collect()
    }

    #[test]
    fn the_longest_task_starts_right_after_the_one_that_it_waits_for() {
        let tasks =
            tasks(&[(9.0, None), (1.0, None), (5.0, Some(0)), (2.0, Some(1)), (300.0, Some(1))]);
        let order = Mutex::new(Vec::new());
        execute(&tasks, 1, |index, _| order.lock().unwrap().push(index)).unwrap();
        assert_eq!(order.into_inner().unwrap(), [1, 4, 0, 2, 3]);
    }

    #[test]
    fn a_free_thread_takes_what_is_ready_instead_of_waiting() {
        let tasks = tasks(&[(1.0, None), (300.0, Some(0)), (2.0, None)]);
        let queue = Queue::new(&tasks);
        assert_eq!((queue.take(), queue.take()), (Some(0), Some(2)));
    }

    #[test]
    fn a_panic_lets_the_other_tasks_finish() {
        let tasks = tasks(&[(2.0, None), (1.0, Some(0)), (1.0, None)]);
        let finished = AtomicU64::new(0);
        let work = |index, _: &Meter| {
            assert_ne!(index, 0, "a deliberate panic");
            finished.fetch_add(1, Ordering::Relaxed);
        };
        assert!(catch_unwind(AssertUnwindSafe(|| execute(&tasks, 2, work))).is_err());
        assert_eq!(finished.into_inner(), 2);
    }
}
