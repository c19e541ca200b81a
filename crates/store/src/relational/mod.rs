//! One connection to an app's relational store.

mod cells;
mod error;
mod guard;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

pub use cells::Cells;
pub use error::{Error, Result};
use guard::Guard;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::hooks::AuthContext;
use rusqlite::{Connection, OpenFlags, Statement};

const BUSY_TIMEOUT: Duration = Duration::from_secs(2);
/// SQLite's `SQLITE_MAX_VARIABLE_NUMBER`.
const MAX_VALUES: usize = 32_766;

/// What a statement gave and did.
#[derive(Default)]
pub struct Outcome {
    pub columns: Vec<String>,
    pub cells: Cells,
    pub changes: u64,
    pub last_row_id: i64,
}

pub struct Database {
    connection: Connection,
    key: String,
    guard: Arc<Guard>,
}

impl Database {
    /// With no path, the store is in memory. A key is as SQLCipher takes it, and empty for none.
    pub fn open(path: Option<&Path>, read_only: bool, key: String) -> Result<Self> {
        let mut connection = connect(path.unwrap_or(Path::new(":memory:")), read_only, &key)?;
        let guard = Arc::new(Guard::default());
        let authorizer = Arc::clone(&guard);
        connection
            .authorizer(Some(move |context: AuthContext| authorizer.authorize(context.action)))?;
        Ok(Self { connection, key, guard })
    }

    /// Runs one statement. Parameters beyond the values are null.
    pub fn execute(&self, sql: &str, values: &Cells) -> Result<Outcome> {
        if values.kinds.len() > MAX_VALUES {
            return Err(Error::TooManyValues(values.kinds.len()));
        }
        self.guard.explain(self.run(sql, values))
    }

    fn run(&self, sql: &str, values: &Cells) -> Result<Outcome> {
        let mut statement = self.connection.prepare_cached(sql)?;
        bind(&mut statement, values, 0..values.kinds.len())?;
        let changes_before = self.connection.total_changes();
        let mut cells = Cells::default();
        let mut rows = statement.raw_query();
        while let Some(row) = rows.next()? {
            for column in 0..row.as_ref().column_count() {
                cells.push(row.get_ref(column)?)?;
            }
        }
        drop(rows);
        // Read last, because a cached statement is prepared anew when the schema has changed.
        let columns = statement.column_names().map(String::from).collect();
        let has_changed = self.connection.total_changes() > changes_before;
        let changes = if has_changed { self.connection.changes() } else { 0 };
        Ok(Outcome { columns, cells, changes, last_row_id: self.connection.last_insert_rowid() })
    }

    /// Runs any number of statements, which take no values.
    pub fn execute_script(&self, sql: &str) -> Result<Outcome> {
        if self.connection.prepare_cached(sql).is_ok() {
            return self.execute(sql, &Cells::default());
        }
        // A later statement may be sound only once an earlier one has run.
        self.guard.explain(self.connection.execute_batch(sql).map_err(Error::from))?;
        Ok(Outcome::default())
    }

    /// Runs a statement for each row of values. A failure undoes them all, unless `keep_earlier`.
    pub fn execute_each(&self, sql: &str, values: &Cells, keep_earlier: bool) -> Result<Outcome> {
        self.guard.explain(self.run_each(sql, values, keep_earlier))
    }

    fn run_each(&self, sql: &str, values: &Cells, keep_earlier: bool) -> Result<Outcome> {
        let mut statement = self.connection.prepare_cached(sql)?;
        let width = statement.parameter_count().max(1);
        self.connection.execute_batch("SAVEPOINT batch")?;
        let changes = (0..values.kinds.len()).step_by(width).try_fold(0, |changes, start| {
            bind(&mut statement, values, start..start + width)?;
            Ok::<_, Error>(changes + statement.raw_execute()? as u64)
        });
        // A conflict that rolls back has ended the savepoint too.
        if !self.connection.is_autocommit() {
            let undoes = changes.is_err() && !keep_earlier;
            self.connection.execute_batch(if undoes {
                "ROLLBACK TO batch; RELEASE batch"
            } else {
                "RELEASE batch"
            })?;
        }
        Ok(Outcome { changes: changes?, ..Outcome::default() })
    }

    pub fn attach(&self, path: &str, name: &str, key: &str) -> Result<()> {
        let attach = || self.connection.execute("ATTACH ?1 AS ?2 KEY ?3", [path, name, key]);
        Ok(self.guard.attaching(attach).map(drop)?)
    }

    pub fn back_up(&self, path: &Path) -> Result<()> {
        copy(&self.connection, &mut connect(path, false, &self.key)?)
    }

    pub fn restore(&mut self, path: &Path) -> Result<()> {
        copy(&connect(path, false, &self.key)?, &mut self.connection)
    }

    pub fn is_in_transaction(&self) -> bool {
        !self.connection.is_autocommit()
    }
}

fn connect(path: &Path, read_only: bool, key: &str) -> Result<Connection> {
    let access = if read_only {
        OpenFlags::SQLITE_OPEN_READ_ONLY
    } else {
        OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_CREATE
    };
    let connection = Connection::open_with_flags(path, access | OpenFlags::SQLITE_OPEN_NO_MUTEX)?;
    if !key.is_empty() {
        connection.pragma_update(None, "key", key)?;
    }
    connection.busy_timeout(BUSY_TIMEOUT)?;
    Ok(connection)
}

fn copy(from: &Connection, to: &mut Connection) -> Result<()> {
    const ALL_PAGES: i32 = -1;
    match Backup::new(from, to)?.step(ALL_PAGES)? {
        StepResult::Done => Ok(()),
        _ => Err(Error::Locked),
    }
}

fn bind(statement: &mut Statement, values: &Cells, range: std::ops::Range<usize>) -> Result<()> {
    for (at, index) in range.enumerate() {
        let value = values.get(index).ok_or(rusqlite::Error::InvalidParameterCount(at, index))?;
        statement.raw_bind_parameter(at + 1, value)?;
    }
    Ok(())
}
