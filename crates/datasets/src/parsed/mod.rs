//! Large tables in binary form, kept as `parsed/NAME.table` in the cache.

pub(crate) mod stored;

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Seek};
use std::path::{Path, PathBuf};

use smoothbench_files::Draft;

use crate::{Content, Entry, Error, Shape, Table};
pub(crate) use stored::Facts;
use stored::Header;

/// A table of fewer rows times columns is read from its text each time.
const LEAST_ENTRIES: usize = 1_000_000;

/// The place of one set in the cache.
#[derive(Debug)]
pub(crate) struct Slot {
    path: PathBuf,
    shape: (usize, usize),
    /// What the numbers come from. A file with another origin is out of date.
    origin: String,
}

impl Slot {
    /// None for a picture or a small table.
    pub(crate) fn new(
        cache: &Path,
        entry: &Entry,
        ending: &str,
        origin: impl FnOnce() -> Option<String>,
    ) -> Option<Self> {
        let Shape::Table { rows, columns } = entry.shape else { return None };
        let path = cache.join("parsed").join(format!("{}.{ending}", entry.name));
        let origin = (rows.saturating_mul(columns) >= LEAST_ENTRIES).then(origin)??;
        Some(Self { path, shape: (rows, columns), origin })
    }

    /// The header, and the file just after it. A damaged or outdated file counts as absent.
    fn open(&self) -> Result<Option<(Facts, BufReader<File>)>, Error> {
        let Ok(mut file) = File::open(&self.path).map(BufReader::new) else { return Ok(None) };
        let header = stored::read_header(&mut file).map_err(|e| Error::file(&self.path, e))?;
        Ok(header.filter(|header| header.origin == self.origin).map(|header| (header.facts, file)))
    }

    pub(crate) fn facts(&self) -> Result<Option<Facts>, Error> {
        Ok(self.open()?.map(|(facts, _)| facts))
    }

    /// The numbers, if they are there and have their digest.
    pub(crate) fn content(&self) -> Option<Content> {
        let (facts, mut file) = self.open().ok()??;
        let (whole, start) = (file.get_ref().metadata().ok()?.len(), file.stream_position().ok()?);
        let table =
            stored::read_table(&mut file, whole.checked_sub(start)?, self.shape, facts.values)?;
        Some(Content::Table(table)).filter(|own| own.digest() == facts.digest)
    }

    /// Replaces the file in one step.
    pub(crate) fn keep(&self, facts: &Facts, table: Option<&Table>) -> io::Result<()> {
        let mut draft = Draft::of(&self.path)?;
        let mut out = BufWriter::with_capacity(1 << 20, draft.file());
        stored::write(&mut out, &Header::new(self.origin.clone(), facts.clone()), table)?;
        out.into_inner()?;
        draft.publish()
    }
}
