//! The Node-API binding: converts values and holds no logic.
//!
//! Every export is marked `catch_unwind`, so a panic reaches JavaScript as an error.

pub mod audio;
pub mod background;
pub mod image;
pub mod jobs;
pub mod relational;
pub mod shared;
pub mod text;
pub mod time;
pub mod timer;

/// Reports a core crate's error to JavaScript as a bad argument, keeping its message.
pub fn invalid_argument(error: impl std::fmt::Display) -> napi::Error {
    napi::Error::new(napi::Status::InvalidArg, error.to_string())
}

/// Reports work that went wrong through no fault of its arguments.
pub fn failure(error: impl std::fmt::Display) -> napi::Error {
    napi::Error::from_reason(error.to_string())
}
