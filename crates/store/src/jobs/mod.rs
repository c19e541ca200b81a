//! The scheduler's file. Changes arrive in batches, so that many share one sync to disk.

mod open;

use std::fs::File;

use rusqlite::{Connection, OptionalExtension, Params, Row, params};
use serde::{Deserialize, Serialize};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("another scheduler has it open. To share jobs among processes, use Redis")]
    InUse,
    #[error("it is damaged ({reason}), and was left as it is")]
    Damaged { reason: String, source: Option<rusqlite::Error> },
    #[error("it is a database of some other program, and was left as it is")]
    Foreign,
    #[error("it has format {0}, and this ohkits reads up to {max}. Upgrade ohkits", max = open::FORMAT)]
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

/// A job that is still to finish. `rules` and `payload` mean nothing to the file.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Job {
    /// Tells this job from an earlier or later one with its id, and orders those that tie.
    serial: i64,
    id: String,
    due_at: i64,
    priority: u8,
    #[serde(default)]
    attempts: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    rules: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    payload: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Failure {
    id: String,
    due_at: i64,
    attempts: u32,
    failed_at: i64,
    error: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    payload: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct NextTry {
    due_at: i64,
    wake_at: i64,
    attempts: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Change {
    Add(Job),
    Replace(Job),
    Cancel(String),
    Settle { serial: i64, next: Option<NextTry>, failure: Option<Failure> },
}

/// What one change did.
pub struct Effect {
    pub applied: bool,
    /// The serial of the job that it cancelled or replaced.
    pub displaced: Option<i64>,
}

/// When every job is next to be tried, in order of serial.
#[derive(Default)]
pub struct Timetable {
    pub serials: Vec<f64>,
    pub wake_times: Vec<f64>,
    pub priorities: Vec<u8>,
}

pub struct JobFile {
    connection: Connection,
    /// Declared last, so that it is released only once the connection has closed.
    _owner_lock: Option<File>,
}

impl JobFile {
    /// Applies a JSON list of changes, all or none, and returns once they are on disk.
    pub fn commit(&self, changes: &str) -> Result<Vec<Effect>> {
        let changes: Vec<Change> = serde_json::from_str(changes)?;
        let transaction = self.connection.unchecked_transaction()?;
        let effects = changes.iter().map(|change| self.apply(change)).collect::<Result<_>>()?;
        transaction.commit()?;
        Ok(effects)
    }

    pub fn timetable(&self) -> Result<Timetable> {
        let mut timetable = Timetable::default();
        let mut statement = self
            .connection
            .prepare("SELECT serial, wake_at, priority FROM jobs ORDER BY serial")?;
        let mut rows = statement.query([])?;
        while let Some(row) = rows.next()? {
            timetable.serials.push(row.get(0)?);
            timetable.wake_times.push(row.get(1)?);
            timetable.priorities.push(row.get(2)?);
        }
        Ok(timetable)
    }

    /// Those of a JSON list of serials that are still jobs, in the order given, as JSON.
    pub fn jobs_by_serial(&self, serials: &str) -> Result<String> {
        self.jobs("json_each(?1) AS wanted CROSS JOIN jobs ON serial = wanted.value", [serials])
    }

    pub fn jobs_by_id(&self, id: &str) -> Result<String> {
        self.jobs("jobs WHERE id = ?1", [id])
    }

    pub fn all_jobs(&self) -> Result<String> {
        self.jobs("jobs ORDER BY due_at, priority DESC, serial", [])
    }

    pub fn failures(&self) -> Result<String> {
        let sql = "SELECT id, due_at, attempts, failed_at, error, payload FROM failures
                   ORDER BY failed_at, rowid";
        self.select(sql, [], |row| {
            let (id, due_at, attempts, failed_at, error, payload) = row.try_into()?;
            Ok(Failure { id, due_at, attempts, failed_at, error, payload })
        })
    }

    fn jobs(&self, source: &str, params: impl Params) -> Result<String> {
        let sql = format!(
            "SELECT serial, jobs.id, due_at, priority, attempts, rules, payload FROM {source}"
        );
        self.select(&sql, params, |row| {
            let (serial, id, due_at, priority, attempts, rules, payload) = row.try_into()?;
            Ok(Job { serial, id, due_at, priority, attempts, rules, payload })
        })
    }

    fn select<T: Serialize>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnMut(&Row) -> rusqlite::Result<T>,
    ) -> Result<String> {
        let mut statement = self.connection.prepare_cached(sql)?;
        let rows = statement.query_map(params, read)?.collect::<rusqlite::Result<Vec<T>>>()?;
        Ok(serde_json::to_string(&rows)?)
    }

    fn apply(&self, change: &Change) -> Result<Effect> {
        Ok(match change {
            Change::Add(job) => Effect { applied: self.insert(job)?, displaced: None },
            Change::Replace(job) => {
                let displaced = self.remove(&job.id)?;
                Effect { applied: self.insert(job)?, displaced }
            }
            Change::Cancel(id) => {
                let displaced = self.remove(id)?;
                let had_failed = self.run("DELETE FROM failures WHERE id = ?1", [id])?;
                Effect { applied: had_failed || displaced.is_some(), displaced }
            }
            Change::Settle { serial, next, failure } => {
                let applied = self.reschedule(*serial, next.as_ref())?;
                if applied && let Some(failure) = failure {
                    self.record(failure)?;
                }
                Effect { applied, displaced: None }
            }
        })
    }

    fn insert(&self, job: &Job) -> Result<bool> {
        self.run(
            "INSERT INTO jobs (serial, id, due_at, wake_at, priority, attempts, rules, payload)
             VALUES (?1, ?2, ?3, ?3, ?4, 0, ?5, ?6) ON CONFLICT (id) DO NOTHING",
            params![job.serial, job.id, job.due_at, job.priority, job.rules, job.payload],
        )
    }

    fn remove(&self, id: &str) -> Result<Option<i64>> {
        let mut statement =
            self.connection.prepare_cached("DELETE FROM jobs WHERE id = ?1 RETURNING serial")?;
        Ok(statement.query_row([id], |row| row.get(0)).optional()?)
    }

    fn reschedule(&self, serial: i64, next: Option<&NextTry>) -> Result<bool> {
        match next {
            None => self.run("DELETE FROM jobs WHERE serial = ?1", [serial]),
            Some(next) => self.run(
                "UPDATE jobs SET due_at = ?2, wake_at = ?3, attempts = ?4 WHERE serial = ?1",
                params![serial, next.due_at, next.wake_at, next.attempts],
            ),
        }
    }

    fn record(&self, failure: &Failure) -> Result<bool> {
        let Failure { id, due_at, attempts, failed_at, error, payload } = failure;
        self.run(
            "REPLACE INTO failures (id, due_at, attempts, failed_at, error, payload)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
            params![id, due_at, attempts, failed_at, error, payload],
        )
    }

    /// Says whether the statement changed a row.
    fn run(&self, sql: &str, params: impl Params) -> Result<bool> {
        Ok(self.connection.prepare_cached(sql)?.execute(params)? > 0)
    }
}
