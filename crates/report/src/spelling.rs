//! Values as stored files spell them.

/// The JSON of a value, without the quotes of a string.
pub(crate) fn spelling(value: &impl serde::Serialize) -> String {
    match serde_json::to_value(value).unwrap_or_default() {
        serde_json::Value::String(text) => text,
        other => other.to_string(),
    }
}
