//! Tells the format of an array, by content first and by name second.

use std::fs::File;
use std::io::{BufReader, Read, Seek};
use std::path::Path;

use image::ImageFormat;
use smoothbench_libsvm::decompress;

use super::entries::{self, Entries};
use super::{grid, market, npz};
use crate::delimited::text;
use crate::format::{has_extension, is_named};
use crate::npy::Failure;
use crate::{Error, Picture, PictureFile, npy, picture};

/// Enough to tell one format from another.
const HEAD_BYTES: u64 = 64 << 10;

/// An array of finite numbers from a file.
#[derive(Clone, Debug)]
pub struct ArrayFile {
    /// The length of each of 1 to 3 axes. Sparse entries have 2.
    pub shape: Vec<usize>,
    /// The numbers.
    pub entries: Entries,
    /// What the reader inferred, to be shown to the user.
    pub notes: Vec<String>,
}

impl ArrayFile {
    /// Reads `.npy`, `.npz`, Matrix Market, delimited text or a picture.
    ///
    /// Text has 2 axes, even with one row or column. A picture has a third only for colour.
    ///
    /// # Errors
    ///
    /// If the file is unreadable, malformed, ambiguous or past a limit, or holds anything but one
    /// array of finite real numbers.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let unreadable = |cause| Error::unreadable(path, cause);
        // A pipe can be read only once.
        if path.is_file() {
            let (file, mut head) = (File::open(path).map_err(unreadable)?, Vec::new());
            file.take(16).read_to_end(&mut head).map_err(unreadable)?;
            if is_picture(&head, path) {
                let PictureFile { picture, notes, .. } = PictureFile::read(path)?;
                let Picture { height, width, channels, pixels } = picture;
                let mut shape = vec![height, width];
                shape.extend((channels > 1).then_some(channels));
                return Ok(Self { shape, entries: Entries::Dense(pixels), notes });
            }
        }
        Self::parse(File::open(path).map_err(unreadable)?, path)
    }

    /// Reads any format but a picture.
    pub(crate) fn parse(mut file: impl Read + Seek, path: &Path) -> Result<Self, Error> {
        let unreadable = |cause| Error::unreadable(path, cause);
        let refuse = |cause: Failure| Error::file(path, format!("cannot read the array: {cause}"));
        let plain = |(shape, entries)| Self { shape, entries, notes: Vec::new() };
        let mut start = Vec::new();
        file.by_ref().take(4).read_to_end(&mut start).map_err(unreadable)?;
        if matches!(&start[..], b"PK\x03\x04" | b"PK\x05\x06") {
            return npz::read(BufReader::new(file)).map(plain).map_err(refuse);
        }
        let (mut rest, mut head) = (decompress(start.chain(file)).map_err(unreadable)?, Vec::new());
        rest.by_ref().take(HEAD_BYTES).read_to_end(&mut head).map_err(unreadable)?;
        let source = head.chain(rest);
        if head.starts_with(npy::MAGIC) {
            return entries::dense(BufReader::new(source)).map(plain).map_err(refuse);
        }
        let lines = text::head(&head[..]).unwrap_or_default();
        let has_banner = String::from_utf8_lossy(&lines).split(['\n', '\r']).any(market::is_banner);
        // Without its banner, a list of coordinates would pass for a matrix of three columns.
        if has_banner || is_named(path, &["mtx", "mm"]) {
            let array = text::read(source, &mut Vec::new()).and_then(|text| market::read(&text));
            return array.map(plain).map_err(|cause| Error::file(path, cause));
        }
        if is_named(path, &["npy", "npz"]) {
            let remedy = "write it with numpy.save or scipy.sparse.save_npz";
            return Err(refuse(format!("it is not in NumPy's format; {remedy}").into()));
        }
        if has_extension(path, &["mat", "h5", "hdf5", "pkl", "parquet", "rds"]) && head.contains(&0)
        {
            let remedy = "save it as .npy, .npz, Matrix Market or CSV";
            return Err(refuse(format!("its format is not read; {remedy}").into()));
        }
        let ((shape, entries), notes) = grid::read(source, path)?;
        Ok(Self { shape, entries, notes })
    }

    /// The SHA-256 of the shape and the numbers, in hexadecimal, the same on every machine.
    ///
    /// The format of the file plays no part, except that sparse entries differ from dense ones.
    pub fn digest(&self) -> String {
        self.entries.digest(&self.shape)
    }
}

fn is_picture(head: &[u8], path: &Path) -> bool {
    match picture::read::format(head) {
        // Text may start with a heading such as `P1`.
        Some(ImageFormat::Pnm) => {
            head.get(2).is_some_and(|&byte| byte.is_ascii_whitespace() || byte == b'#')
                && !has_extension(path, &["csv", "tsv", "txt", "dat"])
        }
        Some(_) => true,
        None => head.contains(&0) && has_extension(path, &["bmp", "gif", "webp", "avif", "heic"]),
    }
}
