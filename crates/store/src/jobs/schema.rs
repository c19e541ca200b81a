//! The file's tables, and the way to them from format 1.

use rusqlite::types::ValueRef;
use rusqlite::{Connection, params_from_iter};
use serde::de::IgnoredAny;

use super::Result;
use super::damage::{Texts, lossy_text};

pub(super) const FORMAT: i32 = 2;
pub(super) const APPLICATION_ID: i32 = i32::from_be_bytes(*b"ohkj");

/// A `serial` tells a row from an earlier or later one with its id, and orders those that tie.
/// A job has a `mark` from the start of an attempt until its outcome is stored. A row that is known
/// to be damaged has no `checksum`. The payload is last, so that no other column lies beyond it.
fn create_tables(connection: &Connection, database: &str) -> Result<()> {
    Ok(connection.execute_batch(&format!(
        "CREATE TABLE {database}.jobs (
            serial INTEGER PRIMARY KEY,
            id TEXT NOT NULL,
            due_at INTEGER NOT NULL,
            wake_at INTEGER NOT NULL,
            priority INTEGER NOT NULL,
            attempts INTEGER NOT NULL,
            mark INTEGER,
            checksum INTEGER,
            rules TEXT,
            payload TEXT
        ) STRICT;
        CREATE TABLE {database}.failures (
            serial INTEGER PRIMARY KEY,
            id TEXT NOT NULL,
            due_at INTEGER NOT NULL,
            failed_at INTEGER NOT NULL,
            priority INTEGER,
            attempts INTEGER NOT NULL,
            checksum INTEGER,
            error TEXT NOT NULL,
            rules TEXT,
            payload TEXT
        ) STRICT;
        {CREATE_INDEXES}"
    ))?)
}

pub(super) const CREATE_INDEXES: &str = "
    CREATE UNIQUE INDEX jobs_by_id ON jobs (id);
    CREATE INDEX jobs_by_time ON jobs (due_at, priority DESC);
    CREATE INDEX jobs_started ON jobs (mark) WHERE mark IS NOT NULL;
    CREATE UNIQUE INDEX failures_by_id ON failures (id);
    CREATE INDEX failures_by_time ON failures (failed_at);";

pub(super) const DROP_INDEXES: &str = "
    DROP INDEX jobs_by_id;
    DROP INDEX jobs_by_time;
    DROP INDEX jobs_started;
    DROP INDEX failures_by_id;
    DROP INDEX failures_by_time;";

pub(super) fn create(connection: &Connection) -> Result<()> {
    let transaction = connection.unchecked_transaction()?;
    create_tables(connection, "main")?;
    connection.pragma_update(None, "application_id", APPLICATION_ID)?;
    connection.pragma_update(None, "user_version", FORMAT)?;
    Ok(transaction.commit()?)
}

/// One transaction, so that a crash or a full disk leaves format 1 whole.
pub(super) fn migrate(connection: &Connection) -> Result<()> {
    let transaction = connection.unchecked_transaction()?;
    connection.execute_batch(
        "ALTER TABLE jobs RENAME TO old_jobs; ALTER TABLE failures RENAME TO old_failures;",
    )?;
    create_tables(connection, "main")?;
    copy_format_1(connection, "old_jobs", "old_failures")?;
    connection.execute_batch("DROP TABLE old_jobs; DROP TABLE old_failures;")?;
    connection.pragma_update(None, "user_version", FORMAT)?;
    Ok(transaction.commit()?)
}

/// For a reader, which may not write: temporary tables hide the file's own.
pub(super) fn migrate_privately(connection: &Connection) -> Result<()> {
    connection.pragma_update(None, "temp_store", "FILE")?;
    let transaction = connection.unchecked_transaction()?;
    create_tables(connection, "temp")?;
    copy_format_1(connection, "main.jobs", "main.failures")?;
    Ok(transaction.commit()?)
}

fn copy_format_1(connection: &Connection, jobs: &str, failures: &str) -> Result<()> {
    copy_rows(
        connection,
        &format!(
            "SELECT id, rules, payload, serial, due_at, attempts, wake_at, priority FROM {jobs}"
        ),
        "jobs (checksum, id, rules, payload, serial, due_at, attempts, wake_at, priority)",
    )?;
    copy_rows(
        connection,
        &format!(
            "SELECT id, NULL, payload, rowid, due_at, attempts, failed_at, error FROM {failures}"
        ),
        "failures (checksum, id, rules, payload, serial, due_at, attempts, failed_at, error)",
    )
}

/// Gives each row a checksum, unless it is plainly damaged already.
fn copy_rows(connection: &Connection, select: &str, destination: &str) -> Result<()> {
    let mut insert = connection.prepare(&format!(
        "INSERT INTO {destination} VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING"
    ))?;
    let mut select = connection.prepare(select)?;
    let column_count = select.column_count();
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        let checksum = Texts::of(row)?.filter(holds_json).map(|texts| texts.checksum());
        let mut insert_as = |checksum: ValueRef, id: ValueRef| {
            let rest = (1..column_count).map(|at| row.get_ref_unwrap(at));
            insert.execute(params_from_iter([checksum, id].into_iter().chain(rest)))
        };
        let checksum = checksum.map_or(ValueRef::Null, |sum| ValueRef::Integer(sum.into()));
        if insert_as(checksum, row.get_ref(0)?)? == 0 {
            // Only damage can have given two rows one id.
            let id = format!("{} (row {})", lossy_text(row, 0)?, row.get::<_, i64>(3)?);
            insert_as(ValueRef::Null, id.as_str().into())?;
        }
    }
    Ok(())
}

fn holds_json(texts: &Texts) -> bool {
    let mut present = texts.rules.into_iter().chain(texts.payload);
    present.all(|text| serde_json::from_str::<IgnoredAny>(text).is_ok())
}
