//! Reads a file as a set of the manifest, holding it to all that the manifest pins.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use sha2::{Digest, Sha256};
use smoothbench_libsvm::Reader;
use sprs::CsMatI;

use crate::content::{Loaded, hexadecimal};
use crate::format::has_extension;
use crate::{Content, CsvOptions, Entry, Error, MatrixFile, Picture, PictureFile, Shape, Table};

/// Reads a download, which must be the published file byte for byte where that is pinned.
pub(crate) fn download(entry: &Entry, path: &Path) -> Result<Loaded, Error> {
    let unreadable = |cause: io::Error| Error::file(path, cause);
    if let Some(expected) = &entry.bytes {
        let found = path.metadata().map_err(unreadable)?.len();
        compare(entry, path, "size in bytes", &found, expected)?;
    }
    if let Some(expected) = &entry.sha256 {
        compare(entry, path, "SHA-256", &sha256(path).map_err(unreadable)?, expected)?;
    }
    numbers(entry, path)
}

/// Reads a file found on this machine. A digest of the numbers, where there is one, is all that
/// counts, so that a copy with other line ends or another compression is still the real set.
pub(crate) fn local(entry: &Entry, path: &Path) -> Result<Loaded, Error> {
    let published = entry.digest.is_none() && path.ends_with(entry.published_file());
    let set = if published { download(entry, path) } else { numbers(entry, path) };
    set.map_err(|error| match error {
        Error::File { path, cause } => {
            Error::file(&path, format!("{cause}; replace or remove the file"))
        }
        other => other,
    })
}

fn numbers(entry: &Entry, path: &Path) -> Result<Loaded, Error> {
    let (content, zero_based, notes) = match entry.shape {
        Shape::Picture { .. } if has_extension(path, &["npy"]) => {
            let MatrixFile { rows: height, columns: width, values, notes, .. } =
                MatrixFile::read(path, CsvOptions::default())?;
            let pixels = values.into_iter().map(|level| level / 255.0).collect();
            (Content::Picture(Picture { height, width, channels: 1, pixels }), false, notes)
        }
        Shape::Picture { .. } => {
            let file = PictureFile::read(path)?;
            (Content::Picture(file.picture), false, file.notes)
        }
        Shape::Table { columns, .. } => {
            let data = Reader::new().read_file(path)?;
            let (mut rows, labels) = (data.rows, data.labels);
            if entry.last_column == Some(rows.cols()) {
                let (starts, indices, values) = rows.into_raw_storage();
                rows = CsMatI::new((labels.len(), columns), starts, indices, values);
            }
            (Content::Table(Table { rows, labels }), data.zero_based, data.notes)
        }
    };
    compare(entry, path, "shape", &content.shape(), &entry.shape)?;
    let mut set = Loaded::new(content);
    (set.facts.zero_based, set.facts.notes) = (zero_based, notes);
    match &entry.digest {
        Some(expected) if !entry.converted => {
            compare(entry, path, "digest of numbers", &set.facts.digest, expected)?;
        }
        Some(expected) if *expected != set.facts.digest => set.facts.notes.push(
            "its numbers differ from those of the converted copy that the manifest knows, so only \
             its shape is verified, and results may differ from the published ones"
                .to_owned(),
        ),
        _ => {}
    }
    Ok(set)
}

fn compare<T: PartialEq + std::fmt::Display>(
    entry: &Entry,
    path: &Path,
    property: &str,
    found: &T,
    expected: &T,
) -> Result<(), Error> {
    if found == expected {
        return Ok(());
    }
    let name = &entry.name;
    Err(Error::file(
        path,
        format!("this is not `{name}`: its {property} is {found}, and should be {expected}"),
    ))
}

pub(crate) fn sha256(path: &Path) -> io::Result<String> {
    let (mut file, mut hash) = (BufReader::new(File::open(path)?), Sha256::new());
    while let bytes @ [_, ..] = file.fill_buf()? {
        hash.update(bytes);
        let count = bytes.len();
        file.consume(count);
    }
    Ok(hexadecimal(hash))
}
