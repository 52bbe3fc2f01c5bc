//! The zip archive of `.npy` arrays that a `.npz` file is.

use std::io::{BufReader, Read, Seek, SeekFrom};

use zip::ZipArchive;

use crate::delimited::text::shown;
use crate::npy::{Array, Failure};

/// These are the limits of every other archive.
const MOST_EXPANSION: u64 = 500;
const FREE_BYTES: u64 = 64 << 20;

pub(super) struct Archive<R> {
    zip: ZipArchive<R>,
    /// Of the arrays, without `.npy`.
    pub(super) names: Vec<String>,
    /// The bytes that may still be unpacked.
    allowance: u64,
}

impl<R: Read + Seek> Archive<R> {
    pub(super) fn open(mut source: R) -> Result<Self, Failure> {
        let allowance =
            FREE_BYTES.max(source.seek(SeekFrom::End(0))?.saturating_mul(MOST_EXPANSION));
        let zip = ZipArchive::new(source).map_err(|cause| {
            format!("the archive is truncated or corrupt ({cause}); save or copy it again")
        })?;
        let mut names = Vec::new();
        for name in zip.file_names() {
            let array = name.strip_suffix(".npy").ok_or_else(|| {
                format!(
                    "it is a zip archive or a workbook, and its `{}` is no .npy array; unpack \
                     it, or save it as CSV",
                    shown(name)
                )
            })?;
            names.push(array.to_owned());
        }
        Ok(Self { zip, names, allowance })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.names.iter().any(|own| own == name)
    }

    /// What `read` makes of the array of this name.
    pub(super) fn read<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&mut dyn Read) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        if !self.has(name) {
            return Err(format!("it lacks `{name}`; write it with scipy.sparse.save_npz").into());
        }
        let within = |cause: Failure| format!("in `{}`: {cause}", shown(name));
        let member = self.zip.by_name(&format!("{name}.npy")).map_err(|e| within(e.into()))?;
        let size = member.size();
        self.allowance = self.allowance.checked_sub(size).ok_or_else(|| {
            format!(
                "the archive expands past the limit of {MOST_EXPANSION} times its size; if it is \
                 sound, save it without compression"
            )
        })?;
        // One byte more, so that a sound member is read to its end and its checksum compared.
        let mut member = BufReader::new(member.take(size + 1));
        let content = read(&mut member).map_err(within)?;
        if member.get_ref().limit() == 0 {
            return Err(within("it is longer than the archive says".into()).into());
        }
        Ok(content)
    }

    /// The array of this name, which has so many axes.
    pub(super) fn array(&mut self, name: &str, axes: usize) -> Result<Array, Failure> {
        let check = |shape: &[u64]| match shape.len() {
            own if own == axes => Ok(()),
            own => Err(format!("it has {own} axes, and should have {axes}")),
        };
        self.read(name, |source| Array::read(source, check))
    }
}
