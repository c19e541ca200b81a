use std::collections::TryReserveError;

use rusqlite::Error::{InvalidParameterCount, SqlInputError, SqliteFailure};
use rusqlite::ffi;

/// A failure, in SQLite's terms.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the result is over 1 GiB")]
    ResultTooLarge,
    #[error("a statement takes at most {most} values, not {0}", most = super::MAX_VALUES)]
    TooManyValues(usize),
    #[error("there is not enough memory for the result")]
    OutOfMemory(#[from] TryReserveError),
    #[error("{0} is not authorized in an app's SQL")]
    Refused(String),
    #[error("the database is locked")]
    Locked,
    #[error(transparent)]
    Sqlite(#[from] rusqlite::Error),
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// SQLite's extended result code, or the nearest for a failure that SQLite did not report.
    pub fn extended_code(&self) -> i32 {
        match self {
            Self::ResultTooLarge | Self::TooManyValues(_) => ffi::SQLITE_TOOBIG,
            Self::OutOfMemory(_) => ffi::SQLITE_NOMEM,
            Self::Refused(_) => ffi::SQLITE_AUTH,
            Self::Locked => ffi::SQLITE_BUSY,
            Self::Sqlite(SqlInputError { error, .. } | SqliteFailure(error, _)) => {
                error.extended_code.get()
            }
            Self::Sqlite(InvalidParameterCount(..)) => ffi::SQLITE_RANGE,
            Self::Sqlite(_) => ffi::SQLITE_ERROR,
        }
    }

    /// The message, without the statement and the offset that rusqlite adds to it.
    pub fn sqlite_message(&self) -> String {
        match self {
            Self::Sqlite(SqlInputError { msg, .. }) => msg.clone(),
            _ => self.to_string(),
        }
    }
}
