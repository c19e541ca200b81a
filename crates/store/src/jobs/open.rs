//! Opening a job file: nothing is written to it until it has proved to be ours, and whole.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use rusqlite::config::DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE;
use rusqlite::{Connection, OpenFlags};

use super::schema::{self, APPLICATION_ID, FORMAT};
use super::{Error, JobFile, Result};

const SMALLEST_DATABASE_BYTES: u64 = 512;

enum Contents {
    Blank,
    Format1,
    Current,
}

impl JobFile {
    /// Opens a file as its only writer, making it if it is missing.
    pub fn open(path: &Path) -> Result<Self> {
        // The file must exist for links to it to resolve, and so to share one lock. It is opened
        // only if missing, because closing any handle drops this process's SQLite locks on it.
        if !path.exists() {
            File::options().create(true).append(true).open(path)?;
        }
        let path = fs::canonicalize(path)?;
        if path.is_dir() {
            return Err(std::io::Error::from(std::io::ErrorKind::IsADirectory).into());
        }
        let owner_lock = lock(&sibling(&path, "-lock"))?;
        refuse_stump(&path)?;

        let connection = Connection::open(&path)?;
        connection.set_db_config(SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)?;
        let contents = inspect(&connection)?;
        connection.set_db_config(SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, false)?;
        connection.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
             PRAGMA cache_size = -16384;",
        )?;
        match contents {
            Contents::Blank => schema::create(&connection)?,
            Contents::Format1 => schema::migrate(&connection)?,
            Contents::Current => {}
        }
        Ok(Self { connection, _owner_lock: Some(owner_lock) })
    }

    /// Opens a file to read, whether or not a scheduler has it.
    pub fn open_to_read(path: &Path) -> Result<Self> {
        let path = fs::canonicalize(path)?;
        refuse_stump(&path)?;
        let connection = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
        match inspect(&connection)? {
            Contents::Blank => return Self::in_memory(),
            Contents::Format1 => schema::migrate_privately(&connection)?,
            Contents::Current => {}
        }
        Ok(Self { connection, _owner_lock: None })
    }

    pub fn in_memory() -> Result<Self> {
        let connection = Connection::open_in_memory()?;
        schema::create(&connection)?;
        Ok(Self { connection, _owner_lock: None })
    }
}

fn sibling(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// The system drops the lock when its process dies, so a crash leaves nothing to clean up.
fn lock(path: &Path) -> Result<File> {
    let file = File::options().create(true).append(true).read(true).open(path)?;
    match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::WouldBlock) => Err(Error::InUse),
        Err(TryLockError::Error(error)) => Err(error.into()),
    }
}

/// SQLite would take what is left of a truncated file for a new one, and discard its log.
fn refuse_stump(path: &Path) -> Result<()> {
    let size = fs::metadata(path)?.len();
    let has_log = fs::metadata(sibling(path, "-wal")).is_ok_and(|log| log.len() > 0);
    if size < SMALLEST_DATABASE_BYTES && (size > 0 || has_log) {
        return Err(Error::Damaged { reason: format!("it has only {size} bytes"), source: None });
    }
    Ok(())
}

/// Refuses all but a sound job file or a blank database.
fn inspect(connection: &Connection) -> Result<Contents> {
    let number = |sql| connection.query_row(sql, [], |row| row.get::<_, i32>(0));
    let contents = match (number("PRAGMA application_id")?, number("PRAGMA user_version")?) {
        (0, 0) if number("SELECT count(*) FROM sqlite_schema")? == 0 => return Ok(Contents::Blank),
        (APPLICATION_ID, format) if format > FORMAT => return Err(Error::Newer(format)),
        (APPLICATION_ID, FORMAT) => Contents::Current,
        (APPLICATION_ID, _) => Contents::Format1,
        _ => return Err(Error::Foreign),
    };
    let verdict: String = connection.query_row("PRAGMA quick_check(1)", [], |row| row.get(0))?;
    if verdict == "ok" {
        Ok(contents)
    } else {
        Err(Error::Damaged { reason: verdict.replace('\n', " "), source: None })
    }
}
