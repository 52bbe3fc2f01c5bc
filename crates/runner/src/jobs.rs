//! Work on cells, each after the certificate of its instance.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use smoothbench_files::{self as files, Error};

use crate::instances::pictures;
use crate::instances::subject::Subject;
use crate::{Cache, Cell, Meter, Optimum, Task, pool};

/// A guess at the time of a certificate.
pub const CERTIFICATE_SECONDS: f64 = 1.0;

/// A cell to work on, and a guess at how long that takes.
pub struct Job<'a> {
    pub cell: &'a Cell<'a>,
    pub seconds: f64,
    /// Whether a solver takes steps, and so needs the problem.
    pub runs: bool,
}

/// What the work gave beside the optimum that it was measured against, or why there is none.
pub(crate) type Done<T> = Result<(T, Arc<Optimum>), String>;

/// Builds the problems one data set after another, and frees each set before it loads the next.
fn prepare(mut subjects: Vec<&Subject>) -> Result<(), Error> {
    subjects.sort_by_key(|subject| (&subject.instance.data, &subject.instance.test_data));
    for group in subjects.chunk_by(|one, other| Arc::ptr_eq(&one.supply, &other.supply)) {
        group.iter().try_for_each(|subject| subject.prepare())?;
        group[0].supply.release();
    }
    Ok(())
}

/// Certifies the instances of the jobs, and calls `work` with each job's index once its optimum is
/// known. The outcomes are in the order of the jobs. Once a write to the cache has failed, nothing
/// more is started.
pub fn work_on<T: Send + Sync>(
    jobs: &[Job],
    cache: &Cache,
    threads: usize,
    work: impl Fn(usize, &Optimum, &Meter) -> T + Sync,
) -> Result<Vec<Done<T>>, Error> {
    files::ensure_writable(&cache.folder)?;
    // Instances that are the same problem, in whatever experiment, share one certificate.
    let mut subjects: Vec<&Subject> = Vec::new();
    let (mut slots, mut tasks) = (BTreeMap::new(), Vec::new());
    for job in jobs {
        let subject = &*job.cell.subject;
        let slot = *slots.entry(subject.key()).or_insert_with(|| {
            subjects.push(subject);
            subjects.len() - 1
        });
        tasks.push(Task {
            label: job.cell.name(),
            seconds: job.seconds,
            after: Some(jobs.len() + slot),
        });
    }
    tasks.extend(subjects.iter().map(|subject| Task {
        label: format!("F* of {}", subject.name),
        seconds: CERTIFICATE_SECONDS,
        after: None,
    }));

    let recall = |subject: &&Subject| {
        Optimum::recall(subject, cache).map_or_else(OnceLock::new, |own| Ok(Arc::new(own)).into())
    };
    let optima: Vec<OnceLock<Result<Arc<Optimum>, String>>> = subjects.iter().map(recall).collect();
    let uncertified = subjects.iter().zip(&optima).filter(|(_, optimum)| optimum.get().is_none());
    let running = jobs.iter().filter(|job| job.runs).map(|job| &*job.cell.subject);
    prepare(running.chain(uncertified.map(|(subject, _)| *subject)).collect())?;
    for (subject, optimum) in subjects.iter().zip(&optima) {
        if let Some(Ok(optimum)) = optimum.get() {
            pictures::restore(subject, optimum.objective, &optimum.point, cache)?;
        }
        subject.supply.release();
    }
    let optimum = |task: usize| {
        let slot = task - jobs.len();
        optima[slot].get_or_init(|| Optimum::of(subjects[slot], cache).map(Arc::new)).clone()
    };
    let outcomes: Vec<OnceLock<Done<T>>> = jobs.iter().map(|_| OnceLock::new()).collect();
    pool::execute(&tasks, threads, |index, meter| match tasks[index].after {
        _ if cache.has_failed() => {}
        None => drop(optimum(index)),
        Some(first) => {
            outcomes[index].get_or_init(|| {
                optimum(first).map(|optimum| (work(index, &optimum, meter), optimum))
            });
        }
    })?;
    cache.confirm()?;
    Ok(outcomes.into_iter().map(|slot| slot.into_inner().expect("every task has run")).collect())
}
