//! The JSON Schema of the keys that have more than one form.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

use super::{Quantity, View};

/// A list with an entry, or that entry alone.
pub(super) struct OneOrMore<T>(PhantomData<T>);

impl<T: JsonSchema> JsonSchema for OneOrMore<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("OneOrMore{}", T::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let one = generator.subschema_for::<T>();
        json_schema!({ "anyOf": [one, { "type": "array", "items": one, "minItems": 1 }] })
    }
}

/// An entry of `show`.
pub(super) struct ViewOrQuantities;

impl JsonSchema for ViewOrQuantities {
    fn schema_name() -> Cow<'static, str> {
        "ViewOrQuantities".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let quantities = generator.subschema_for::<OneOrMore<Quantity>>();
        json_schema!({ "anyOf": [generator.subschema_for::<View>(), quantities] })
    }
}

/// Lets a figure write `instance` for `instances`. Only a profile may leave out both.
pub(super) fn either_spelling(figure: &mut Schema) {
    if let Some(Value::Object(keys)) = figure.get_mut("properties") {
        keys.insert("instance".into(), keys["instances"].clone());
    }
    let profile = json!({ "required": ["kind"], "properties": { "kind": { "const": "profile" } } });
    let forms = json!([{ "required": ["instance"] }, { "required": ["instances"] }, profile]);
    figure.insert("required".into(), json!(["name"]));
    figure.insert("anyOf".into(), forms);
}
