//! How a core crate's error reaches JavaScript: as an `Error` with the same message, a `code` to
//! decide from, and its chain of sources as `cause`.

use std::error::Error;

use napi::bindgen_prelude::JsObjectValue;
use napi::{Env, JsValue, Status};
use napi_derive::napi;
use ohkits_image::ImageError;
use ohkits_store::{jobs, relational};

/// Why work failed. A bad argument has the code `InvalidArg` instead.
#[napi(string_enum)]
pub enum FailureCode {
    AddonPanicked,
    /// The error is a `RangeError`.
    OutOfMemory,
    ResourceClosed,
    ImageDamaged,
    ImageFormatUnknown,
    ImageTooLarge,
    JobFileDamaged,
    JobFileFailed,
    JobFileForeign,
    JobFileInUse,
    JobFileNewer,
    /// The error also has `sqlite`.
    SqliteFailed,
}

#[napi(object, object_from_js = false)]
pub struct SqliteDetails {
    /// The primary result code is its lowest byte.
    pub extended_code: i32,
    /// SQLite's own words, without the statement that the error's message may quote.
    pub message: String,
}

/// Work that went wrong through no fault of its arguments. Unlike a JavaScript error, it can be
/// made on any thread.
pub struct Failure {
    code: FailureCode,
    error: Box<dyn Error + Send + Sync>,
    sqlite: Option<SqliteDetails>,
}

impl Failure {
    pub fn new(code: FailureCode, error: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Self { code, error: error.into(), sqlite: None }
    }

    fn into_thrown(self, env: &Env) -> napi::Result<napi::Error> {
        let error = with_causes(Status::GenericFailure, &*self.error);
        let error = match self.code {
            FailureCode::OutOfMemory => napi::JsRangeError::from(error).into_unknown(*env),
            _ => napi::JsError::from(error).into_unknown(*env),
        };
        let mut error = error.coerce_to_object()?;
        error.set_named_property("code", self.code)?;
        if let Some(sqlite) = self.sqlite {
            error.set_named_property("sqlite", sqlite)?;
        }
        Ok(error.to_unknown().into())
    }
}

pub trait OrThrow<T> {
    /// Turns a failure into the error that JavaScript catches.
    fn or_throw(self, env: &Env) -> napi::Result<T>;
}

impl<T, E: Into<Failure>> OrThrow<T> for Result<T, E> {
    fn or_throw(self, env: &Env) -> napi::Result<T> {
        self.or_else(|error| Err(error.into().into_thrown(env)?))
    }
}

/// Reports an error as a bad argument, with the code that napi-rs gives those that it finds itself.
pub fn invalid_argument(error: impl Into<Box<dyn Error>>) -> napi::Error {
    with_causes(Status::InvalidArg, &*error.into())
}

fn with_causes(status: Status, error: &dyn Error) -> napi::Error {
    let mut converted = napi::Error::new(status, error.to_string());
    if let Some(source) = error.source() {
        converted.set_cause(with_causes(status, source));
    }
    converted
}

impl From<ohkits_image::Error> for Failure {
    fn from(error: ohkits_image::Error) -> Self {
        use ohkits_image::Error::{
            Image, OutOfMemory, TooLarge, Truncated, UnknownFormat, WrongLength,
        };
        let code = match error {
            TooLarge(..) | Image(ImageError::Limits(_)) => FailureCode::ImageTooLarge,
            OutOfMemory(_) => FailureCode::OutOfMemory,
            UnknownFormat(_) | Image(ImageError::Unsupported(_)) => FailureCode::ImageFormatUnknown,
            Truncated | WrongLength | Image(_) => FailureCode::ImageDamaged,
        };
        Self::new(code, error)
    }
}

impl From<jobs::Error> for Failure {
    fn from(error: jobs::Error) -> Self {
        use jobs::Error::{Damaged, Foreign, InUse, Io, Json, Newer, Sqlite};
        let code = match error {
            InUse => FailureCode::JobFileInUse,
            Damaged { .. } => FailureCode::JobFileDamaged,
            Foreign => FailureCode::JobFileForeign,
            Newer(_) => FailureCode::JobFileNewer,
            Io(_) | Json(_) => FailureCode::JobFileFailed,
            Sqlite(error) => return relational::Error::from(error).into(),
        };
        Self::new(code, error)
    }
}

impl From<relational::Error> for Failure {
    fn from(error: relational::Error) -> Self {
        let sqlite =
            SqliteDetails { extended_code: error.extended_code(), message: error.sqlite_message() };
        Self { sqlite: Some(sqlite), ..Self::new(FailureCode::SqliteFailed, error) }
    }
}
