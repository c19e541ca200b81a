//! Binding of the system's file locks, which Node lacks. The system drops one when its process dies.

use std::fs::{File, TryLockError};
use std::io;

use napi_derive::napi;

#[napi]
pub struct FileLock(Option<File>);

#[napi]
impl FileLock {
    #[napi(catch_unwind)]
    pub fn release(&mut self) {
        // Closing alone would leave it held by a child that is between fork and exec.
        // If unlocking fails, closing still lets go.
        if let Some(file) = self.0.take() {
            file.unlock().ok();
        }
    }
}

/// Blocks until no other handle holds the file, which is made if it is missing.
#[napi(catch_unwind)]
pub fn lock_file(path: String) -> napi::Result<FileLock> {
    let file = open(&path)?;
    loop {
        match file.lock() {
            Ok(()) => return Ok(FileLock(Some(file))),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(cannot_lock(&path, &error)),
        }
    }
}

/// Gives null if another handle holds the file.
#[napi(catch_unwind)]
pub fn try_lock_file(path: String) -> napi::Result<Option<FileLock>> {
    let file = open(&path)?;
    match file.try_lock() {
        Ok(()) => Ok(Some(FileLock(Some(file)))),
        Err(TryLockError::WouldBlock) => Ok(None),
        Err(TryLockError::Error(error)) => Err(cannot_lock(&path, &error)),
    }
}

fn open(path: &str) -> napi::Result<File> {
    let opened = File::options().write(true).create(true).truncate(false).open(path);
    opened.map_err(|error| cannot_lock(path, &error))
}

fn cannot_lock(path: &str, error: &io::Error) -> napi::Error {
    napi::Error::from_reason(format!("{path} cannot be locked: {error}"))
}
