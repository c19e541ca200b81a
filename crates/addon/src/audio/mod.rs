//! Bindings of `ohkits-audio`.

pub mod pcm;
pub mod resample;
pub mod vad;
pub mod wav;

use napi::Env;
use ohkits_audio::Error;

use crate::error::{Failure, FailureCode, OrThrow, invalid_argument};

/// Output that there is no room for is a `RangeError`. Any other error is a bad argument.
fn converted<T>(env: &Env, result: ohkits_audio::Result<T>) -> napi::Result<T> {
    match result {
        Err(error @ Error::TooLarge { .. }) => {
            Err(Failure::new(FailureCode::OutOfMemory, error)).or_throw(env)
        }
        _ => result.map_err(invalid_argument),
    }
}
