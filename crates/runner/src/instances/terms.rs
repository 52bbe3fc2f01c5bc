//! The files and sets that the terms of a composite problem name, and the sum that they make.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::json;
use smoothbench_datasets::{ArrayFile, Content, Entries, Store, Table};
use smoothbench_experiment::{
    ArrayKey, DataKey, Difference, Experiment, Formula, Instance, Observed, OperatorKey, Place,
    ShiftKey, TermKey,
};
use smoothbench_files::{Error, digest, log};
use smoothbench_problems::{Array, Composite, Term, TermFault};
use smoothbench_results::SetRecord;
use sprs::CsMatI;

/// A sparse array that stands for a dense one may have this many places.
const MOST_PLACES: usize = 1 << 28;

type Failure = Box<dyn std::error::Error>;

enum Loaded {
    Dense(Array),
    /// With its labels, if it is a table.
    Sparse(Arc<CsMatI<f64, u32>>, Option<Array>),
}

pub(crate) struct Terms {
    instance: Instance,
    /// By whether it is read as a table, and its key.
    loaded: BTreeMap<(bool, DataKey), Loaded>,
    /// Of each of those, in the order of the file.
    digests: Vec<String>,
    pub(super) tables: Vec<SetRecord>,
    /// The first set that has a stand-in, and why.
    pub(super) stand_in: Option<(String, String)>,
    /// Whether it holds nothing but seeded draws.
    pub(super) is_generated: bool,
}

impl Terms {
    /// Reads what the instance at `index` names, and requires that all the shapes agree.
    pub(super) fn open(
        experiment: &Experiment,
        index: usize,
        store: &Store,
    ) -> Result<Self, Error> {
        let instance = &experiment.instances[index];
        let refuse = |place: &Place, cause: &dyn std::fmt::Display| {
            experiment.document.error(place, format!("instance `{}`: {cause}", instance.name))
        };
        let (loaded, digests, tables) = Default::default();
        let mut own = Self {
            instance: instance.clone(),
            loaded,
            digests,
            tables,
            stand_in: None,
            is_generated: true,
        };
        let place = Place::top("instances").at(index);
        for (place, key, is_table) in instance.inputs(&place) {
            if !own.loaded.contains_key(&(is_table, key.clone())) {
                let read =
                    own.read(&key, is_table, experiment, store).map_err(|e| refuse(&place, &e))?;
                own.loaded.insert((is_table, key), read);
            }
        }
        let checked = own.sum(instance.resolved_seed()).and_then(|sum| sum.split());
        checked.map_err(|TermFault { term, key, cause }| {
            let term = term.map(|at| place.at("terms").at(at));
            refuse(&term.as_ref().unwrap_or(&place).at(key), &cause)
        })?;
        Ok(own)
    }

    fn read(
        &mut self,
        key: &DataKey,
        is_table: bool,
        experiment: &Experiment,
        store: &Store,
    ) -> Result<Loaded, Failure> {
        let file = key.in_folder(&experiment.folder);
        let listed = key.name().filter(|name| store.manifest().claims(name, &file.file));
        let (content, notes) = if let Some(name) = listed {
            let source = store.open(name)?;
            self.digests.push(source.digest().to_owned());
            self.is_generated &= source.is_generated();
            let stand_in = source.stand_in().map(|reason| (name.to_owned(), reason.to_owned()));
            self.stand_in = self.stand_in.take().or(stand_in);
            (
                source.content()?,
                Vec::from_iter(source.notes().iter().map(|own| format!("{name}: {own}"))),
            )
        } else if is_table {
            let read = file.reader().read(&file.file)?;
            let content = Content::Table(read.table);
            self.digests.push(content.digest());
            (content, read.notes)
        } else {
            let read = ArrayFile::read(&file.file)?;
            self.digests.push(read.digest());
            self.is_generated = false;
            read.notes.iter().for_each(|note| log::say(format_args!("note: {note}")));
            return Ok(match read.entries {
                Entries::Dense(values) => Loaded::Dense(Array::new(&read.shape, values)?),
                Entries::Sparse(matrix) => Loaded::Sparse(Arc::new(matrix), None),
            });
        };
        self.is_generated &= listed.is_some();
        notes.iter().for_each(|note| log::say(format_args!("note: {note}")));
        match content {
            Content::Picture(_) if is_table => {
                Err("`data` takes a table; a picture is a `shift`".into())
            }
            Content::Picture(own) => {
                let shape = [own.height, own.width, own.channels];
                Ok(Loaded::Dense(Array::new(
                    &shape[..2 + usize::from(own.channels > 1)],
                    own.pixels,
                )?))
            }
            Content::Table(Table { rows, labels }) => {
                let name = file.file.file_name().unwrap_or_default().to_string_lossy().into_owned();
                let (values, (count, columns)) = (rows.nnz(), rows.shape());
                self.tables.push(SetRecord { name, rows: count, columns, values });
                Ok(Loaded::Sparse(Arc::new(rows), Some(labels.into())))
            }
        }
    }

    /// Of the terms and of all that they name.
    pub(super) fn digest(&self) -> String {
        let Instance { terms, shape, start, .. } = &self.instance;
        digest::of_json(&json!([terms, shape, start, self.digests]))
    }

    /// Which terms form g, and which f.
    pub(super) fn split(&self) -> String {
        let places = self.sum(self.instance.resolved_seed()).and_then(|sum| sum.split());
        let formula = Formula::of(&self.instance.terms);
        let [g, f] = places.unwrap_or_default().map(|places| {
            let part = |&at: &usize| match self.instance.terms[at].kind() {
                Ok(kind) if kind.is_constraint() => format!("[{}]", formula.terms[at]),
                _ => formula.terms[at].clone(),
            };
            if places.is_empty() {
                "0".into()
            } else {
                Vec::from_iter(places.iter().map(part)).join(" + ")
            }
        });
        format!("g(x) = {g}; f(Kx) = {f}")
    }

    /// The sum, with its draws from this seed.
    pub(super) fn sum(&self, seed: u64) -> Result<Composite, TermFault> {
        let Instance { terms, shape, start, .. } = &self.instance;
        let each = terms.iter().enumerate().map(|(at, term)| {
            let fault = |(key, cause)| TermFault { term: Some(at), key, cause };
            self.term(term, &format!("{seed} {at}")).map_err(fault)
        });
        let mut sum = Composite::new(each.collect::<Result<Vec<_>, _>>()?);
        if let Some(start) = start {
            let fault = |cause| TermFault { term: None, key: "start", cause };
            sum = sum.start(self.dense(start, &format!("{seed} start")).map_err(fault)?);
        }
        Ok(shape.iter().fold(sum, |sum, shape| sum.shape(shape)))
    }

    /// Every draw has a seed of its own, which comes from `stream` and its place in the term.
    fn term(&self, key: &TermKey, stream: &str) -> Result<Term, (&'static str, String)> {
        let mut term = Term::of(key.kind()?).weight(key.weight);
        term = if key.mean { term.mean() } else { term };
        if let Some(Loaded::Sparse(rows, Some(labels))) =
            key.data.clone().map(|data| &self.loaded[&(true, data)])
        {
            return Ok(term.data(Arc::clone(rows), labels.clone()));
        }
        for (at, operator) in key.operators().into_iter().enumerate() {
            let dense =
                |own| self.dense(own, &format!("{stream} {at}")).map_err(|e| ("operator", e));
            term = match operator {
                OperatorKey::Matrix(own) => match self.named(own) {
                    Some(Loaded::Sparse(matrix, _)) => term.sparse(Arc::clone(matrix)),
                    _ => term.matrix(dense(own)?),
                },
                &OperatorKey::Difference(Difference { difference, axis }) => match axis {
                    Some(axis) => term.difference_along(axis, difference),
                    None => term.difference(difference),
                },
                OperatorKey::Convolution { convolution } => term.convolution(dense(convolution)?),
                OperatorKey::Mask { mask } => term.mask(dense(mask)?),
                OperatorKey::Product(_) => unreachable!("a product is taken apart"),
            };
        }
        let dense = |own| self.dense(own, &format!("{stream} shift")).map_err(|e| ("shift", e));
        Ok(match &key.shift {
            None => term,
            Some(ShiftKey::Number(number)) => term.shift_all(*number),
            Some(ShiftKey::Array(own)) => term.shift(dense(own)?),
            Some(ShiftKey::Observed(Observed { observe, noise, outliers })) => {
                term.observing(dense(observe)?, *noise, *outliers, digest::seed(stream))
            }
        })
    }

    fn named(&self, key: &ArrayKey) -> Option<&Loaded> {
        self.loaded.get(&(false, DataKey::Name(key.name()?.to_owned())))
    }

    fn dense(&self, key: &ArrayKey, stream: &str) -> Result<Array, String> {
        let made = match (key, self.named(key)) {
            (ArrayKey::Vector(values), _) => Array::new(&[values.len()], values.clone()),
            (ArrayKey::Rows(rows), _) => Array::new(&[rows.len(), rows[0].len()], rows.concat()),
            (ArrayKey::Drawn(own), _) => {
                Array::drawn(own.draw, &own.shape, own.count, digest::seed(stream))
            }
            (_, Some(Loaded::Dense(array))) => Ok(array.clone()),
            (_, Some(Loaded::Sparse(matrix, None))) => {
                let (rows, columns) = matrix.shape();
                if rows.saturating_mul(columns) > MOST_PLACES {
                    return Err(format!(
                        "here an array is dense, and {rows} x {columns} is too large"
                    ));
                }
                let mut values = vec![0.0; rows * columns];
                for (&value, (row, column)) in &**matrix {
                    values[row as usize * columns + column as usize] = value;
                }
                Array::new(&[rows, columns], values)
            }
            _ => return Err("this is a table with labels: give it as `data`".into()),
        };
        made.map_err(|error| error.to_string())
    }
}
