//! The JSON Schema of experiment files, for editors. It checks shapes, names and ranges; what
//! depends on several keys is checked when the file loads.

use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};
use smoothbench_problems::settings::{Parameter, Range};

use crate::{Catalogue, Experiment};

/// The schema, with the settings of every registered method and problem family.
pub fn schema(Catalogue { methods, families, .. }: &Catalogue) -> String {
    let generator = SchemaSettings::draft07().into_generator();
    let mut schema = generator.into_root_schema_for::<Experiment>().to_value();
    schema["title"] = json!("smoothbench experiment");
    let definitions = &mut schema["definitions"];

    let rules = methods.iter().map(|method| {
        let named = json!({ "required": ["name"], "properties": {
            "name": { "const": method.name }, "method": false, "command": false,
        }});
        let given = json!({ "anyOf": [has("method", method.name), named] });
        rule(given, method.about, &method.parameters)
    });
    definitions["Solver"]["allOf"] = rules.collect();
    let rules = (families.iter())
        .map(|family| rule(has("problem", family.name), family.about, &family.parameters));
    definitions["Instance"]["allOf"] = rules.collect();
    // Examples and not an enumeration, since another build may register more.
    definitions["Solver"]["properties"]["method"]["examples"] =
        methods.iter().map(|method| method.name).collect();
    definitions["Instance"]["properties"]["problem"]["examples"] =
        families.iter().map(|family| family.name).collect();
    format!("{schema:#}\n")
}

fn has(key: &str, name: &str) -> Value {
    json!({ "required": [key], "properties": { key: { "const": name } } })
}

fn rule(condition: Value, about: &str, parameters: &[Parameter]) -> Value {
    let settings: Map<String, Value> =
        parameters.iter().map(|parameter| (parameter.name.into(), setting(parameter))).collect();
    let settings = json!({ "description": about, "properties": settings });
    json!({ "if": condition, "then": { "properties": { "settings": settings } } })
}

fn setting(parameter: &Parameter) -> Value {
    let mut schema = match parameter.range {
        Range::Above(least) => json!({ "type": "number", "exclusiveMinimum": least }),
        Range::AtLeast(least) => json!({ "type": "number", "minimum": least }),
        Range::Between(least, most) => {
            json!({ "type": "number", "exclusiveMinimum": least, "exclusiveMaximum": most })
        }
        Range::Within(least, most) => {
            json!({ "type": "number", "minimum": least, "maximum": most })
        }
        Range::Count => json!({ "type": "integer", "minimum": 1 }),
        Range::Flag => json!({ "type": "boolean" }),
        Range::Choice(names) => json!({ "enum": names }),
        _ => json!({}),
    };
    // An infinite end has no spelling in JSON, and bounds nothing.
    schema.as_object_mut().expect("each is an object").retain(|_, value| !value.is_null());
    schema["description"] = json!(parameter.about);
    parameter.default.iter().for_each(|default| schema["default"] = json!(default));
    schema
}
