//! The data of some instances, and the problems built from them, each made once and on demand.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use smoothbench_datasets::{Content, Table};
use smoothbench_files::digest;
use smoothbench_problems::{Data, HeldOut, Problem};
use smoothbench_results::SetRecord;
use sprs::CsMatI;

use super::set::Set;
use crate::pool::queue::locked;

/// With this many rows times columns, a problem is not built until a cell has to run on it.
const LARGE: usize = 20_000_000;

/// No set, one set, or a training set and its test set.
pub(crate) struct Supply {
    sources: Vec<Set>,
    digest: Option<String>,
    training: Mutex<Option<Arc<Content>>>,
    test: Mutex<Option<Arc<HeldOut>>>,
    /// By the digest of their family, settings and seed.
    problems: Mutex<BTreeMap<String, Arc<Problem>>>,
}

/// Whether a problem is given the test set.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Training,
    Whole,
}

impl Supply {
    pub(crate) fn new(sources: Vec<Set>) -> Self {
        let mut digests: Vec<String> = sources.iter().map(Set::digest).collect();
        let digest = match digests.len() {
            0 | 1 => digests.pop(),
            _ => Some(digest::of_parts(digests.iter().map(String::as_bytes))),
        };
        let (training, test, problems) = Default::default();
        Self { sources, digest, training, test, problems }
    }

    pub(crate) fn digest(&self) -> Option<String> {
        self.digest.clone()
    }

    /// Whether it holds nothing but seeded draws, if anything.
    pub(crate) fn is_generated(&self) -> bool {
        self.sources.iter().all(Set::is_generated)
    }

    pub(crate) fn stand_in(&self) -> Option<(&str, &str)> {
        self.sources.first()?.stand_in()
    }

    /// The tables, the training set first.
    pub(crate) fn sets(&self) -> Vec<SetRecord> {
        match &self.sources[..] {
            [Set::Terms(terms)] => terms.tables.clone(),
            all => all.iter().filter_map(Set::record).collect(),
        }
    }

    /// Which terms form g and which f, if the problem is a sum of them.
    pub(crate) fn split(&self) -> Option<String> {
        if let [Set::Terms(terms)] = &self.sources[..] { Some(terms.split()) } else { None }
    }

    pub(crate) fn is_large(&self) -> bool {
        self.sets().iter().any(|set| set.rows.saturating_mul(set.columns) >= LARGE)
    }

    /// Lends the data, which are loaded if need be.
    pub(crate) fn lend<T>(
        &self,
        part: Part,
        seed: u64,
        build: impl FnOnce(Data) -> Result<T, String>,
    ) -> Result<T, String> {
        let Some(first) = self.sources.first() else { return build(Data::None) };
        if let Set::Terms(terms) = first {
            return build(Data::Terms(&terms.sum(seed).map_err(|fault| fault.cause)?));
        }
        if let Set::Matrix(matrix) = first {
            let (rows, columns) = (matrix.rows, matrix.columns);
            return build(Data::Matrix { rows, columns, values: &matrix.values });
        }
        let training = kept(&self.training, || self.content(first))?;
        match (&*training, self.sources.get(1).filter(|_| part == Part::Whole)) {
            (Content::Table(Table { rows, labels }), Some(second)) => {
                let test = kept(&self.test, || match self.content(second)? {
                    Content::Table(table) => Ok(HeldOut::new(table.rows, table.labels)),
                    Content::Picture(_) => Err("a test set must be a table".into()),
                })?;
                build(Data::Split { rows, labels, test: &test })
            }
            (Content::Table(Table { rows, labels }), None) => build(Data::Table { rows, labels }),
            (Content::Picture(picture), _) => build(Data::Picture {
                height: picture.height,
                width: picture.width,
                channels: picture.channels,
                pixels: &picture.pixels,
            }),
        }
    }

    /// The numbers of a source, as wide as the wider of the pair.
    fn content(&self, source: &Set) -> Result<Content, String> {
        let width = self.sets().iter().map(|set| set.columns).max().unwrap_or(0);
        Ok(match source.content()? {
            Content::Table(Table { rows, labels }) if rows.cols() < width => {
                let (starts, indices, values) = rows.into_raw_storage();
                let rows = CsMatI::new((labels.len(), width), starts, indices, values);
                Content::Table(Table { rows, labels })
            }
            content => content,
        })
    }

    /// The problem of this key, which `build` makes the first time.
    pub(crate) fn problem(
        &self,
        key: String,
        build: impl FnOnce() -> Result<Problem, String>,
    ) -> Result<Arc<Problem>, String> {
        let mut problems = locked(&self.problems);
        if let Some(known) = problems.get(&key) {
            return Ok(Arc::clone(known));
        }
        Ok(Arc::clone(problems.entry(key).or_insert(Arc::new(build()?))))
    }

    /// Frees the raw tables. The problems keep what they need of them.
    pub(crate) fn release(&self) {
        (*locked(&self.training), *locked(&self.test)) = (None, None);
    }
}

fn kept<T>(
    place: &Mutex<Option<Arc<T>>>,
    load: impl FnOnce() -> Result<T, String>,
) -> Result<Arc<T>, String> {
    let mut place = locked(place);
    let value = place.clone().map_or_else(|| load().map(Arc::new), Ok)?;
    Ok(Arc::clone(place.insert(value)))
}
