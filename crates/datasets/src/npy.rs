//! NumPy's `.npy` arrays.

use std::io::{self, Read};

use npyz::{DType, Deserialize, NpyFile, NpyHeader, Order, TypeChar, WriteOptions, WriterBuilder};

use crate::memory;

pub(crate) const MAGIC: &[u8] = b"\x93NUMPY";
pub(crate) const MOST_ENTRIES: u64 = 1 << 28;
/// NumPy's own limit. The header's parser recurses, and trusts the numbers in it.
const MOST_HEADER_BYTES: u64 = 10_000;

pub(crate) type Failure = Box<dyn std::error::Error>;

/// An array of any shape.
pub(crate) struct Array {
    pub(crate) shape: Vec<usize>,
    /// Row by row.
    pub(crate) values: Vec<f64>,
    pub(crate) boolean: bool,
}

impl Array {
    /// Reads an array whose shape `check` accepts. Its entries need not be finite.
    pub(crate) fn read(
        mut source: impl Read,
        check: impl Fn(&[u64]) -> Result<(), String>,
    ) -> Result<Self, Failure> {
        let head = head(&mut source)?;
        let mut source = head.chain(source);
        let file = NpyFile::new(&mut source)?;
        check(file.shape())?;
        let size = sides(file.shape());
        if file.len() > MOST_ENTRIES {
            return Err(wrong_size(file.shape()).into());
        }
        let shape: Vec<usize> = file.shape().iter().map(|&side| side as usize).collect();
        let order = file.order();
        let boolean =
            matches!(file.dtype(), DType::Plain(kind) if kind.type_char() == TypeChar::Bool);
        let mut values = entries(file)?;
        // Reading to the end also makes an archive compare its checksum.
        if source.read(&mut [0])? > 0 {
            return Err(format!("more follows its {size} entries; save one array").into());
        }
        if order == Order::Fortran {
            let stored = |(at, place), &side| (at / side, place * side + at % side);
            let value = |at| values[shape.iter().rev().fold((at, 0), stored).1];
            values = memory::filled(values.len(), value)?;
        }
        Ok(Self { shape, values, boolean })
    }
}

/// The entries of a matrix row by row, and the number of its columns.
pub(crate) fn read(source: impl Read) -> Result<(Vec<f64>, usize), Failure> {
    let Array { shape, values, .. } = Array::read(source, |shape| match shape {
        [0, _] | [_, 0] => Err(wrong_size(shape)),
        [_, _] => Ok(()),
        _ => Err(format!("its shape is {shape:?}; save a matrix, with 2 axes")),
    })?;
    check_finite(&values, &shape)?;
    Ok((values, shape[1]))
}

/// The one short string of an array of text, in bytes or in Unicode.
pub(crate) fn word(mut source: impl Read) -> Result<String, Failure> {
    let head = head(&mut source)?;
    let mut letters = &head[..];
    NpyHeader::from_reader(&mut letters)?;
    Ok(String::from_utf8_lossy(letters).replace('\0', ""))
}

/// Names the first entry that is not finite, by its indices from 0.
pub(crate) fn check_finite(values: &[f64], shape: &[usize]) -> Result<(), String> {
    let Some(at) = values.iter().position(|value| !value.is_finite()) else { return Ok(()) };
    let index = |axis: usize| at / shape[axis + 1..].iter().product::<usize>() % shape[axis];
    let place: Vec<usize> = (0..shape.len()).map(index).collect();
    Err(format!("entry {place:?} is {}; make every entry finite", values[at]))
}

/// The refusal of an array with no entries or too many.
pub(crate) fn wrong_size(shape: &[impl ToString]) -> String {
    format!("it is {}; use 1 to {MOST_ENTRIES} entries", sides(shape))
}

/// A shape as in `2 x 3`.
pub(crate) fn sides(shape: &[impl ToString]) -> String {
    let sides: Vec<String> = shape.iter().map(ToString::to_string).collect();
    if sides.is_empty() { "1".into() } else { sides.join(" x ") }
}

/// The first bytes, which hold a header that is safe to parse.
fn head(source: &mut impl Read) -> Result<Vec<u8>, Failure> {
    let mut head = Vec::new();
    source.take(MOST_HEADER_BYTES).read_to_end(&mut head)?;
    check_header(head.strip_prefix(MAGIC).ok_or("it is not in the .npy format")?)?;
    Ok(head)
}

/// Refuses a header on which the parser would overflow, or spend much memory or time.
fn check_header(after_magic: &[u8]) -> Result<(), Failure> {
    let (length, rest) = match *after_magic {
        [1, _, low, high, ref rest @ ..] => (u32::from_le_bytes([low, high, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, ref rest @ ..] => (u32::from_le_bytes([a, b, c, d]), rest),
        [major @ 4..=255, ..] => return Err(format!("it has version {major}, newer than 3").into()),
        _ => return Err("its header is damaged".into()),
    };
    let header = rest.get(..length as usize).ok_or("its header is cut off or too long")?;
    let header = String::from_utf8_lossy(header);
    if header.matches(['(', '[', '{']).count() > 2 {
        return Err("it holds records; save a plain array of numbers".into());
    }
    // Python has other ways to write a large number, such as 0xff and 1_000.
    let shape = header.split(['(', '[']).nth(1).and_then(|rest| rest.split([')', ']']).next());
    if !shape.is_some_and(|shape| shape.bytes().all(|byte| b"0123456789, ".contains(&byte))) {
        return Err("its header has no shape in plain digits".into());
    }
    let numbers = header.split(|letter: char| !letter.is_ascii_digit()).filter(|n| !n.is_empty());
    let size: f64 = numbers.map(|number| number.parse().unwrap_or(1.0_f64).max(1.0)).product();
    if size > 1e18 {
        return Err(format!("it is too large; use 1 to {MOST_ENTRIES} entries").into());
    }
    Ok(())
}

fn entries(file: NpyFile<impl Read>) -> Result<Vec<f64>, Failure> {
    let dtype = file.dtype();
    let DType::Plain(kind) = &dtype else { return Err("it holds records".into()) };
    match (kind.type_char(), kind.size_field()) {
        (TypeChar::Float, 8) => convert::<f64>(file, f64::from),
        (TypeChar::Float, 4) => convert::<f32>(file, f64::from),
        (TypeChar::Int, 8) => convert(file, |entry: i64| entry as f64),
        (TypeChar::Int, 4) => convert::<i32>(file, f64::from),
        (TypeChar::Int, 2) => convert::<i16>(file, f64::from),
        (TypeChar::Int, 1) => convert::<i8>(file, f64::from),
        (TypeChar::Uint, 8) => convert(file, |entry: u64| entry as f64),
        (TypeChar::Uint, 4) => convert::<u32>(file, f64::from),
        (TypeChar::Uint, 2) => convert::<u16>(file, f64::from),
        (TypeChar::Uint, 1) => convert::<u8>(file, f64::from),
        (TypeChar::Bool, 1) => convert::<bool>(file, f64::from),
        _ => Err(format!("its type is {kind}; save it with .astype(float)").into()),
    }
}

fn convert<T: Deserialize>(
    file: NpyFile<impl Read>,
    widen: impl Fn(T) -> f64,
) -> Result<Vec<f64>, Failure> {
    // Room that a header promises in vain is never touched.
    let mut values = memory::room(file.len() as usize)?;
    for entry in file.data::<T>()? {
        let entry = entry.map_err(|cause| format!("it is cut off or damaged ({cause})"))?;
        values.push(widen(entry));
    }
    Ok(values)
}

/// The bytes of a `.npy` file of `f64` with this shape, given row by row.
///
/// # Errors
///
/// If the shape does not fit the number of values.
pub fn encode_npy(values: &[f64], shape: &[usize]) -> io::Result<Vec<u8>> {
    let (mut bytes, shape) = (Vec::new(), shape.iter().map(|&n| n as u64).collect::<Vec<_>>());
    let options = WriteOptions::new().default_dtype().shape(&shape);
    let mut writer = options.writer(&mut bytes).begin_nd()?;
    writer.extend(values.iter().copied())?;
    writer.finish()?;
    Ok(bytes)
}
