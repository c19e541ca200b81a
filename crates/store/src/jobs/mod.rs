//! The scheduler's file. Changes arrive in batches, so that many share one sync to disk.

mod damage;
mod open;
mod read;
mod schema;
mod write;

use std::fs::File;

use rusqlite::Connection;

pub use read::Timetable;
pub use write::Effect;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("another scheduler has it open. To share jobs among processes, use Redis")]
    InUse,
    #[error("it is damaged ({reason}), and was left as it is")]
    Damaged { reason: String, source: Option<rusqlite::Error> },
    #[error("it is a database of some other program, and was left as it is")]
    Foreign,
    #[error("it has format {0}, and this ohkits reads up to {max}. Upgrade ohkits", max = schema::FORMAT)]
    Newer(i32),
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error(transparent)]
    Json(#[from] serde_json::Error),
    #[error(transparent)]
    Sqlite(rusqlite::Error),
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        use rusqlite::ErrorCode::{DatabaseCorrupt, NotADatabase};
        match error.sqlite_error_code() {
            Some(DatabaseCorrupt | NotADatabase) => {
                Self::Damaged { reason: error.to_string(), source: Some(error) }
            }
            _ => Self::Sqlite(error),
        }
    }
}

pub type Result<T> = std::result::Result<T, Error>;

pub struct JobFile {
    connection: Connection,
    /// Declared last, so that it is released only once the connection has closed.
    _owner_lock: Option<File>,
}
