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
    let (mut bytes, mut units) = (0, 0);
    let mut advance = |to: usize| {
        units += text[bytes..to].encode_utf16().count() as u32;
        bytes = to;
        units
    };
    let convert = |found: time::Expression| TimeExpression {
        start: advance(found.span.start),
        end: advance(found.span.end),
        fields: found.fields.iter().map(|(field, value)| (field.name(), value)).collect(),
        closes_range: found.closes_range,
    };
    time::expressions(&text).into_iter().map(convert).collect()
}
