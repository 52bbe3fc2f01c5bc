//! Large tables in binary form, kept as `parsed/NAME.table` in the cache.
//!
//! A file is a header in YAML, a zero byte, and then, little-endian: the labels (f64) and the CSR
//! row starts (u32), indices (u32) and values (f64). Of a stand-in only the header is kept.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use sprs::CsMatI;

use crate::{Content, Entry, Error, Shape, Table};

const VERSION: u32 = 1;
/// A table of fewer rows times columns is read from its text each time.
const LEAST_ENTRIES: usize = 1_000_000;
const HEADER_BYTES: u64 = 1 << 16;
const RUN: usize = 1 << 14;

/// What is known of a set without its numbers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Facts {
    pub(crate) digest: String,
    /// The stored values of a table.
    pub(crate) values: usize,
    pub(crate) notes: Vec<String>,
}

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

#[derive(Serialize, Deserialize)]
struct Header {
    version: u32,
    origin: String,
    facts: Facts,
}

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
        let mut text = Vec::new();
        if file.by_ref().take(HEADER_BYTES).read_until(0, &mut text).is_err() {
            return Ok(None);
        }
        text.pop();
        if let Ok(Versioned { version }) = serde_yaml::from_slice(&text)
            && version > VERSION
        {
            let cause = format!(
                "this parsed table has version {version}, newer than version {VERSION} that this \
                 build reads: update smoothbench, or remove the file"
            );
            return Err(Error::file(&self.path, cause));
        }
        let header = serde_yaml::from_slice::<Header>(&text).ok();
        Ok(header.filter(|header| header.origin == self.origin).map(|header| (header.facts, file)))
    }

    pub(crate) fn facts(&self) -> Result<Option<Facts>, Error> {
        Ok(self.open()?.map(|(facts, _)| facts))
    }

    /// The numbers, if they are there and have their digest.
    pub(crate) fn content(&self) -> Option<Content> {
        let (facts, mut file) = self.open().ok()??;
        let bytes = file.get_ref().metadata().ok()?.len();
        if facts.values as u64 > bytes / 12 {
            return None;
        }
        let labels = read(&mut file, self.shape.0, f64::from_le_bytes)?;
        let starts = read(&mut file, self.shape.0 + 1, u32::from_le_bytes)?;
        let indices = read(&mut file, facts.values, u32::from_le_bytes)?;
        let values = read(&mut file, facts.values, f64::from_le_bytes)?;
        let rows = CsMatI::try_new(self.shape, starts, indices, values).ok()?;
        Some(Content::Table(Table { rows, labels })).filter(|own| own.digest() == facts.digest)
    }

    /// Replaces the file in one step.
    pub(crate) fn keep(&self, facts: &Facts, content: Option<&Content>) -> io::Result<()> {
        let folder = self.path.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        let file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        let mut out = BufWriter::with_capacity(1 << 20, file);
        let header = Header { version: VERSION, origin: self.origin.clone(), facts: facts.clone() };
        serde_yaml::to_writer(&mut out, &header).map_err(io::Error::other)?;
        out.write_all(&[0])?;
        if let Some(Content::Table(Table { rows, labels })) = content {
            write(&mut out, labels, f64::to_le_bytes)?;
            write(&mut out, &rows.proper_indptr(), u32::to_le_bytes)?;
            write(&mut out, rows.indices(), u32::to_le_bytes)?;
            write(&mut out, rows.data(), f64::to_le_bytes)?;
        }
        out.into_inner()?.persist(&self.path)?;
        Ok(())
    }
}

fn read<T, const N: usize>(
    file: &mut impl Read,
    count: usize,
    number: impl Fn([u8; N]) -> T,
) -> Option<Vec<T>> {
    let (mut numbers, mut buffer) = (Vec::with_capacity(count), vec![[0; N]; RUN]);
    while numbers.len() < count {
        let run = &mut buffer[..RUN.min(count - numbers.len())];
        file.read_exact(run.as_flattened_mut()).ok()?;
        numbers.extend(run.iter().map(|&bytes| number(bytes)));
    }
    Some(numbers)
}

fn write<T: Copy, const N: usize>(
    out: &mut impl Write,
    numbers: &[T],
    bytes: impl Fn(T) -> [u8; N],
) -> io::Result<()> {
    numbers.iter().try_for_each(|&number| out.write_all(&bytes(number)))
}
