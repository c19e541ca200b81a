//! Binding of the time grammar.

use std::collections::HashMap;

use napi::bindgen_prelude::Utf16String;
use napi_derive::napi;
use ohkits_text::{time, utf16};

#[napi(object, object_from_js = false)]
pub struct TimeExpression {
    /// In UTF-16 units.
    pub start: u32,
    pub end: u32,
    pub fields: HashMap<&'static str, i32>,
    pub closes_range: bool,
}

#[napi(catch_unwind)]
pub fn time_expressions(text: Utf16String) -> Vec<TimeExpression> {
    let text = utf16::decode(&text);
    let mut units_at = utf16::offsets(&text);
    let convert = |found: time::Expression| TimeExpression {
        start: units_at(found.span.start),
        end: units_at(found.span.end),
        fields: found.fields.iter().map(|(field, value)| (field.name(), value)).collect(),
        closes_range: found.closes_range,
    };
    time::expressions(&text).into_iter().map(convert).collect()
}
