//! Writes an array in the format that a file's name asks for.

use std::path::{Path, PathBuf};

use crate::delimited::Dialect;
use crate::format::has_extension;
use crate::picture::decode::MOST_PIXELS;
use crate::{Error, Picture, PictureFile, encode_npy, npy};

const PICTURES: [&str; 8] = ["png", "tif", "tiff", "pgm", "ppm", "pnm", "jpg", "jpeg"];
/// Names under which CSV would mislead.
const UNWRITTEN: [&str; 17] = [
    "npz", "mtx", "mm", "mat", "h5", "json", "parquet", "xls", "xlsx", "bmp", "gif", "webp", "gz",
    "bz2", "xz", "zip", "zst",
];

#[derive(Clone, Copy, Debug)]
enum Format {
    Npy,
    Picture,
    Delimited(u8),
}

/// Makes files of one shape, in a format that is known to hold it.
#[derive(Clone, Debug)]
pub struct ArrayWriter {
    path: PathBuf,
    shape: Vec<usize>,
    format: Format,
}

impl ArrayWriter {
    /// A writer of `.npy`, a picture or `.tsv`, as the extension of `path` says, or else of CSV.
    ///
    /// # Errors
    ///
    /// If the format cannot hold the shape, or the extension names one that is not written.
    pub fn new(path: &Path, shape: &[usize]) -> Result<Self, Error> {
        let refuse = |cause: &str| {
            Err(Error::file(
                path,
                format!("cannot write an array of {}: {cause}", npy::sides(shape)),
            ))
        };
        let is = |extensions: &[&str]| has_extension(path, extensions);
        let count = shape.iter().try_fold(1_usize, |count, &side| count.checked_mul(side));
        let format = match *shape {
            _ if !(1..=3).contains(&shape.len()) => return refuse("it must have 1 to 3 axes"),
            _ if matches!(count, None | Some(0)) => {
                return refuse("it has no entries, or too many");
            }
            _ if is(&["npy"]) => Format::Npy,
            [height, width] | [height, width, 1 | 3] if is(&PICTURES) => {
                if (height * width) as u64 > MOST_PIXELS {
                    return refuse(&format!(
                        "a picture has at most {MOST_PIXELS} pixels; use .npy"
                    ));
                }
                Format::Picture
            }
            _ if is(&PICTURES) => {
                return refuse("a picture has 2 axes, or a third of 1 or 3 channels; use .npy");
            }
            _ if is(&UNWRITTEN) => return refuse("end the name in .npy, .csv, .tsv, .png or .tif"),
            [_, _, _] => return refuse("text holds at most 2 axes; end the name in .npy"),
            _ => Format::Delimited(if is(&["tsv"]) { b'\t' } else { b',' }),
        };
        let writer = Self { path: path.to_owned(), shape: shape.to_vec(), format };
        if let Format::Picture = format {
            writer.picture(Vec::new()).writer(path)?;
        }
        Ok(writer)
    }

    /// The bytes of the file with these values, given row by row, and notes on what it loses.
    ///
    /// A picture has 16 bits a sample, or 8 as JPEG. The other formats hold the values exactly.
    ///
    /// # Errors
    ///
    /// If the values do not fill the shape or are not finite, or the encoder fails.
    pub fn encode(&self, values: &[f64]) -> Result<(Vec<u8>, Vec<String>), Error> {
        let refuse = |cause| Error::file(&self.path, format!("cannot write the array: {cause}"));
        if values.len() != self.shape.iter().product::<usize>() {
            let (count, sides) = (values.len(), npy::sides(&self.shape));
            return Err(refuse(format!("it is {sides}, and there are {count} values")));
        }
        npy::check_finite(values, &self.shape).map_err(refuse)?;
        let bytes = match self.format {
            Format::Picture => return self.encode_picture(values),
            Format::Npy => encode_npy(values, &self.shape),
            Format::Delimited(delimiter) => {
                Dialect::plain(delimiter).write(values, values.len() / self.shape[0])
            }
        };
        Ok((bytes.map_err(|cause| refuse(cause.to_string()))?, Vec::new()))
    }

    fn encode_picture(&self, values: &[f64]) -> Result<(Vec<u8>, Vec<String>), Error> {
        let file = self.picture(values.iter().map(|value| value.clamp(0.0, 1.0)).collect());
        let writer = file.writer(&self.path)?;
        let (bytes, mut notes) = (writer.encode(&file.picture.pixels)?, writer.notes);
        let clipped = values.iter().filter(|value| !(0.0..=1.0).contains(*value)).count();
        if clipped > 0 {
            let (path, count) = (self.path.display(), values.len());
            notes.push(format!(
                "{path}: values outside [0, 1] are clipped ({clipped} of {count}); .npy keeps them"
            ));
        }
        Ok((bytes, notes))
    }

    fn picture(&self, pixels: Vec<f64>) -> PictureFile {
        let (height, width) = (self.shape[0], self.shape[1]);
        let channels = self.shape.get(2).copied().unwrap_or(1);
        let bits = if has_extension(&self.path, &["jpg", "jpeg"]) { 8 } else { 16 };
        PictureFile::plain(Picture { height, width, channels, pixels }, bits)
    }
}
