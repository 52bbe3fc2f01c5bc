//! A sparse matrix under construction, with indices as written: the base is known only at the end.

use sprs::CsMatI;

use crate::error::{Error, Fault};
use crate::token;

const SHORTEST_PAIR: &str = " 1:1";
const NO_MEMORY: &str = "the data do not fit in memory";

pub(crate) struct Rows {
    file: String,
    labels: Vec<f64>,
    starts: Vec<u32>,
    indices: Vec<u32>,
    values: Vec<f64>,
    /// The largest index and its line.
    largest: Option<(u32, u64)>,
    /// The first line with index 0.
    line_with_zero: Option<u64>,
}

impl Rows {
    pub(crate) fn new(file: &str) -> Self {
        Self {
            file: file.to_owned(),
            labels: Vec::new(),
            starts: vec![0],
            indices: Vec::new(),
            values: Vec::new(),
            largest: None,
            line_with_zero: None,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.labels.is_empty()
    }

    /// Sets room aside for a file of about `bytes`, which spares the copies of growing in steps.
    /// Room that stays unused is never touched, and is given back at the end.
    pub(crate) fn anticipate(&mut self, bytes: u64) {
        let pairs = bytes.min(64 << 20) as usize / SHORTEST_PAIR.len();
        // A refusal is harmless: `reserve_for` asks for what is really needed.
        let _ = self.values.try_reserve(pairs).and_then(|()| self.indices.try_reserve(pairs));
    }

    /// Makes room for all that `bytes` of text can hold, so that lack of memory is an error.
    pub(crate) fn reserve_for(&mut self, bytes: usize) -> Result<(), Error> {
        let (rows, pairs) = (bytes / "1\n".len(), bytes / SHORTEST_PAIR.len());
        (self.labels.try_reserve(rows))
            .and_then(|()| self.starts.try_reserve(rows))
            .and_then(|()| self.indices.try_reserve(pairs))
            .and_then(|()| self.values.try_reserve(pairs))
            .map_err(|_| self.too_large(NO_MEMORY))
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, index: u32, value: f64) {
        self.indices.push(index);
        self.values.push(value);
    }

    /// Closes the row of the pairs pushed since the last call.
    pub(crate) fn end_row(&mut self, label: f64, line: u64) -> Result<(), Error> {
        let start = self.starts[self.labels.len()] as usize;
        if !self.indices[start..].is_sorted_by(|left, right| left < right) {
            self.sort_from(start, line)?;
        }
        let row = &self.indices[start..];
        if row.first() == Some(&0) {
            self.line_with_zero.get_or_insert(line);
        }
        if row.last().copied() > self.largest.map(|(index, _)| index) {
            self.largest = row.last().map(|&index| (index, line));
        }
        // `sprs` keeps counts of rows and of pairs in the index type.
        if self.indices.len().max(self.starts.len()) >= u32::MAX as usize {
            return Err(self.too_large("the file has over 4294967294 pairs or rows"));
        }
        self.starts.push(self.indices.len() as u32);
        self.labels.push(label);
        Ok(())
    }

    /// Where index 0 first occurs.
    pub(crate) fn place_of_zero(&self) -> Option<String> {
        self.line_with_zero.map(|line| format!("{}, line {line}", self.file))
    }

    /// The number of columns when the first has index `base`.
    pub(crate) fn width(&self, base: u32, most_columns: u32) -> Result<usize, Error> {
        match self.largest {
            None => Ok(0),
            Some((index, _)) if index - base < most_columns => Ok((index - base) as usize + 1),
            Some((index, line)) => {
                let token = format!("{index}:");
                Err(token::too_wide(most_columns).at(&self.file, line, token.as_bytes()))
            }
        }
    }

    /// The matrix and the labels. `columns` is at least [`Self::width`].
    pub(crate) fn finish(mut self, base: u32, columns: usize) -> (CsMatI<f64, u32>, Vec<f64>) {
        if self.values.contains(&0.0) {
            self.drop_zeros();
        }
        // No index is below the base; wrapping only lets the loop vectorise.
        self.indices.iter_mut().for_each(|index| *index = index.wrapping_sub(base));
        self.indices.shrink_to_fit();
        self.values.shrink_to_fit();
        let shape = (self.labels.len(), columns);
        (CsMatI::new(shape, self.starts, self.indices, self.values), self.labels)
    }

    fn sort_from(&mut self, start: usize, line: u64) -> Result<(), Error> {
        let mut pairs = Vec::new();
        pairs.try_reserve(self.indices.len() - start).map_err(|_| self.too_large(NO_MEMORY))?;
        pairs.extend(self.indices.drain(start..).zip(self.values.drain(start..)));
        pairs.sort_unstable_by_key(|&(index, _)| index);
        if let Some(twins) = pairs.windows(2).find(|twins| twins[0].0 == twins[1].0) {
            let fault = Fault::new("duplicate index in the row", "keep one value, or add them up");
            return Err(fault.at(&self.file, line, format!("{}:", twins[0].0).as_bytes()));
        }
        pairs.into_iter().for_each(|(index, value)| self.push(index, value));
        Ok(())
    }

    fn drop_zeros(&mut self) {
        let (mut kept, mut start) = (0, 0);
        for end in &mut self.starts[1..] {
            for position in start..*end as usize {
                self.indices[kept] = self.indices[position];
                self.values[kept] = self.values[position];
                kept += usize::from(self.values[position] != 0.0);
            }
            start = *end as usize;
            *end = kept as u32;
        }
        self.indices.truncate(kept);
        self.values.truncate(kept);
    }

    fn too_large(&self, cause: &str) -> Error {
        Fault::new(cause, "use fewer rows").in_file(&self.file)
    }
}
