//! A streaming reader and writer for the LIBSVM format.
//!
//! A line is one row: `label index:value index:value ...`, with indices counted from 1 (Chang and
//! Lin, "LIBSVM: a library for support vector machines", 2011). The reader takes the file as
//! people save it (any line ends, comments, UTF-16, gzip, bzip2, xz) and refuses whatever it would
//! have to guess, naming the file, line, token, cause and remedy.
//!
//! ```
//! use smoothbench_libsvm::{Reader, write};
//!
//! let data = Reader::new().read("+1 1:0.5 3:2\n-1 2:1\n".as_bytes(), "example")?;
//! assert_eq!(data.rows.shape(), (2, 3));
//! assert_eq!(data.labels, [1.0, -1.0]);
//!
//! let mut text = Vec::new();
//! write(&mut text, data.rows.view(), &data.labels)?;
//! assert_eq!(text, b"1 1:0.5 3:2\n-1 2:1\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod archive;
mod chunks;
mod decode;
mod error;
mod options;
mod parser;
mod quick;
mod reader;
mod rows;
mod token;
mod writer;

pub use archive::decompress;
pub use error::Error;
pub use options::{Base, Limits};
pub use reader::{Data, Reader};
pub use writer::write;
