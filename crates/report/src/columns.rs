//! Named columns of one length, written as CSV or as Parquet. Any value may be missing.

use std::sync::Arc;

use parquet::basic::{Compression, ConvertedType, Repetition};
use parquet::data_type::{ByteArray, ByteArrayType, DataType, DoubleType, Int64Type};
use parquet::errors::Result;
use parquet::file::properties::WriterProperties;
use parquet::file::writer::{SerializedColumnWriter, SerializedFileWriter};
use parquet::schema::types::Type;

pub(crate) struct Column {
    name: String,
    values: Values,
}

enum Values {
    Text(Vec<Option<String>>),
    Real(Vec<Option<f64>>),
    Count(Vec<Option<u64>>),
}

/// Makes a column of each type from rows of any kind.
pub(crate) struct Rows<T>(pub Vec<T>);

impl<T> Rows<T> {
    pub(crate) fn text(&self, name: &str, value: &dyn Fn(&T) -> Option<String>) -> Column {
        Column { name: name.into(), values: Values::Text(self.0.iter().map(value).collect()) }
    }

    pub(crate) fn real(&self, name: &str, value: &dyn Fn(&T) -> Option<f64>) -> Column {
        Column { name: name.into(), values: Values::Real(self.0.iter().map(value).collect()) }
    }

    pub(crate) fn count(&self, name: &str, value: &dyn Fn(&T) -> Option<u64>) -> Column {
        Column { name: name.into(), values: Values::Count(self.0.iter().map(value).collect()) }
    }
}

/// A missing value is an empty field, and a real has the fewest digits that read back exactly.
pub(crate) fn csv(columns: &[Column]) -> csv::Result<Vec<u8>> {
    let real = |value| zmij::Buffer::new().format::<f64>(value).to_owned();
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(columns.iter().map(|column| &column.name))?;
    let row = |index: usize| {
        let fields = columns.iter().map(|column| match &column.values {
            Values::Text(all) => all.get(index).cloned(),
            Values::Real(all) => all.get(index).map(|value| value.map(real)),
            Values::Count(all) => all.get(index).map(|value| value.map(|n| n.to_string())),
        });
        fields.collect::<Option<Vec<_>>>().filter(|fields| !fields.is_empty())
    };
    for fields in (0..).map_while(row) {
        writer.write_record(fields.into_iter().map(Option::unwrap_or_default))?;
    }
    Ok(writer.into_inner().map_err(csv::IntoInnerError::into_error)?)
}

/// One row group, compressed with Snappy.
pub(crate) fn parquet(columns: &[Column]) -> Result<Vec<u8>> {
    let fields = columns.iter().map(|column| {
        let (stored, meant) = match column.values {
            Values::Text(_) => (ByteArrayType::get_physical_type(), ConvertedType::UTF8),
            Values::Real(_) => (DoubleType::get_physical_type(), ConvertedType::NONE),
            Values::Count(_) => (Int64Type::get_physical_type(), ConvertedType::UINT_64),
        };
        let field = Type::primitive_type_builder(&column.name, stored).with_converted_type(meant);
        field.with_repetition(Repetition::OPTIONAL).build().map(Arc::new)
    });
    let schema = Type::group_type_builder("root").with_fields(fields.collect::<Result<_>>()?);
    let properties = WriterProperties::builder().set_compression(Compression::SNAPPY).build();
    let mut file = SerializedFileWriter::new(vec![], schema.build()?.into(), properties.into())?;
    let mut group = file.next_row_group()?;
    for column in columns {
        let writer = group.next_column()?.expect("the schema has a field for each column");
        match &column.values {
            Values::Text(all) => put::<ByteArrayType, _>(writer, all, |s| ByteArray::from(&**s)),
            Values::Real(all) => put::<DoubleType, _>(writer, all, |&value| value),
            Values::Count(all) => put::<Int64Type, _>(writer, all, |value| value.cast_signed()),
        }?;
    }
    group.close()?;
    file.into_inner()
}

/// Parquet takes the values that are present, and a level of 1 or 0 that says which those are.
fn put<D: DataType, T>(
    mut writer: SerializedColumnWriter,
    values: &[Option<T>],
    stored: fn(&T) -> D::T,
) -> Result<()> {
    let levels: Vec<i16> = values.iter().map(|value| value.is_some().into()).collect();
    let present: Vec<_> = values.iter().flatten().map(stored).collect();
    writer.typed::<D>().write_batch(&present, Some(&levels), None)?;
    writer.close()
}
