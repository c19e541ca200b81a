//! Binding of the time grammar.

use std::collections::HashMap;

use napi::bindgen_prelude::Utf16String;
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_text::{time, utf16};

use crate::error::OrThrow;
use crate::text::decode;

#[napi(object, object_from_js = false)]
pub struct TimeExpression {
    /// In UTF-16 units.
    pub start: u32,
    pub end: u32,
    pub fields: HashMap<&'static str, i32>,
    pub closes_range: bool,
}

#[napi(catch_unwind)]
pub fn time_expressions(env: &Env, text: Utf16String) -> Result<Vec<TimeExpression>> {
    let text = decode(&text).or_throw(env)?;
    let mut units_at = utf16::offsets(&text);
    let convert = |found: time::Expression| TimeExpression {
        start: units_at(found.span.start),
        end: units_at(found.span.end),
        fields: found.fields.iter().map(|(field, value)| (field.name(), value)).collect(),
        closes_range: found.closes_range,
    };
    Ok(time::expressions(&text).into_iter().map(convert).collect())
}
