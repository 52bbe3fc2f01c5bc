//! The JSON Schema of the keys that have more than one form.

use std::borrow::Cow;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Value, json};

/// A list with an entry, or that entry alone.
pub(crate) struct OneOrMore<T>(PhantomData<T>);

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

/// Lets a figure write `instance` for `instances`. Only a profile may leave out both.
pub(crate) fn either_spelling(figure: &mut Schema) {
    if let Some(Value::Object(keys)) = figure.get_mut("properties") {
        keys.insert("instance".into(), keys["instances"].clone());
    }
    let profile = json!({ "required": ["kind"], "properties": { "kind": { "const": "profile" } } });
    let forms = json!([{ "required": ["instance"] }, { "required": ["instances"] }, profile]);
    figure.insert("required".into(), json!(["name"]));
    figure.insert("anyOf".into(), forms);
}
