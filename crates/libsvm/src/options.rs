//! What a caller may choose about reading.

/// The index of the first column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Base {
    /// 0 if index 0 occurs, with a note; otherwise 1.
    #[default]
    Detect,
    /// 0, as scikit-learn writes by default.
    Zero,
    /// 1, as LIBSVM writes. Index 0 is an error.
    One,
}

/// Bounds on a file, each checked before memory is spent on passing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most columns. Default: 100 million.
    pub columns: u32,
    /// The most bytes in one line. Default: 256 MiB.
    pub line_bytes: usize,
    /// The most bytes of text, after decompression. Default: 16 GiB.
    pub text_bytes: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { columns: 100_000_000, line_bytes: 256 << 20, text_bytes: 16 << 30 }
    }
}
