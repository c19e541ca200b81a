//! Changes to the file.

use rusqlite::{OptionalExtension, Params, params};
use serde::Deserialize;

use super::damage::{Texts, is_index_mismatch, rebuild_indexes};
use super::{JobFile, Result};

/// `rules` and `payload` mean nothing to the file.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Job {
    serial: i64,
    id: String,
    due_at: i64,
    priority: u8,
    rules: Option<String>,
    payload: Option<String>,
}

impl Job {
    fn checksum(&self) -> u32 {
        Texts { id: &self.id, rules: self.rules.as_deref(), payload: self.payload.as_deref() }
            .checksum()
    }
}

/// The rest of a failure is copied from its job.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Failure {
    id: String,
    attempts: u32,
    failed_at: i64,
    error: String,
    #[serde(default)]
    damaged: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct NextTry {
    due_at: i64,
    wake_at: i64,
    attempts: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
enum Change {
    Add(Job),
    Replace { job: Job, unless_same: bool },
    Retry { job: Job, replace: bool },
    Cancel(String),
    Start { serial: i64, attempts: u32, mark: u8 },
    Settle { serial: i64, next: Option<NextTry>, failure: Option<Failure> },
    Prune { keep: Option<i64>, failed_before: Option<i64> },
}

/// What one change did.
pub struct Effect {
    pub applied: bool,
    /// The serial of the job that it cancelled or replaced.
    pub displaced: Option<i64>,
}

impl JobFile {
    /// Applies a JSON list of changes, all or none, and returns once they are on disk.
    pub fn commit(&self, changes: &str) -> Result<Vec<Effect>> {
        let changes: Vec<Change> = serde_json::from_str(changes)?;
        match self.apply_all(&changes) {
            Err(error) if is_index_mismatch(&error) => {
                rebuild_indexes(&self.connection)?;
                self.apply_all(&changes)
            }
            outcome => outcome,
        }
    }

    fn apply_all(&self, changes: &[Change]) -> Result<Vec<Effect>> {
        let transaction = self.connection.unchecked_transaction()?;
        let effects = changes.iter().map(|change| self.apply(change)).collect::<Result<_>>()?;
        transaction.commit()?;
        Ok(effects)
    }

    fn apply(&self, change: &Change) -> Result<Effect> {
        let mut displaced = None;
        let applied = match change {
            Change::Add(job) => self.insert(job)?,
            Change::Replace { job, unless_same: true } if self.has_same(job)? => false,
            Change::Replace { job, .. } => {
                displaced = self.remove(&job.id)?;
                self.insert(job)?
            }
            Change::Retry { job, .. } if !self.has_failed(&job.id)? => false,
            Change::Retry { job, replace } => {
                if *replace {
                    displaced = self.remove(&job.id)?;
                }
                self.insert(job)? && self.remove_failure(&job.id)?
            }
            Change::Cancel(id) => {
                displaced = self.remove(id)?;
                self.remove_failure(id)? || displaced.is_some()
            }
            Change::Start { serial, attempts, mark } => self.run(
                "UPDATE OR FAIL jobs SET attempts = ?2, mark = ?3 WHERE serial = ?1",
                params![serial, attempts, mark],
            )?,
            Change::Settle { serial, next, failure } => {
                if let Some(failure) = failure {
                    self.record(*serial, failure)?;
                }
                self.reschedule(*serial, next.as_ref())?
            }
            Change::Prune { keep, failed_before } => self.prune(*keep, *failed_before)?,
        };
        Ok(Effect { applied, displaced })
    }

    /// `OR FAIL` spares SQLite a journal for each statement: any error undoes the whole batch.
    fn insert(&self, job: &Job) -> Result<bool> {
        let Job { serial, id, due_at, priority, rules, payload } = job;
        self.run(
            "INSERT OR FAIL INTO jobs VALUES (?1, ?2, ?3, ?3, ?4, 0, NULL, ?5, ?6, ?7)
             ON CONFLICT (id) DO NOTHING",
            params![serial, id, due_at, priority, job.checksum(), rules, payload],
        )
    }

    fn has_same(&self, job: &Job) -> Result<bool> {
        let sql = "SELECT 1 FROM jobs WHERE id = ?1 AND priority = ?2 AND checksum = ?3
                   AND rules IS ?4 AND payload IS ?5";
        let params = params![job.id, job.priority, job.checksum(), job.rules, job.payload];
        Ok(self.connection.prepare_cached(sql)?.exists(params)?)
    }

    fn has_failed(&self, id: &str) -> Result<bool> {
        Ok(self.connection.prepare_cached("SELECT 1 FROM failures WHERE id = ?1")?.exists([id])?)
    }

    fn remove(&self, id: &str) -> Result<Option<i64>> {
        let mut statement =
            self.connection.prepare_cached("DELETE FROM jobs WHERE id = ?1 RETURNING serial")?;
        Ok(statement.query_row([id], |row| row.get(0)).optional()?)
    }

    fn remove_failure(&self, id: &str) -> Result<bool> {
        self.run("DELETE FROM failures WHERE id = ?1", [id])
    }

    fn reschedule(&self, serial: i64, next: Option<&NextTry>) -> Result<bool> {
        match next {
            None => self.run("DELETE FROM jobs WHERE serial = ?1", [serial]),
            Some(next) => self.run(
                "UPDATE jobs SET due_at = ?2, wake_at = ?3, attempts = ?4, mark = NULL
                 WHERE serial = ?1",
                params![serial, next.due_at, next.wake_at, next.attempts],
            ),
        }
    }

    /// What is left of a damaged job's rules and payload is kept too, for a person to salvage.
    fn record(&self, serial: i64, failure: &Failure) -> Result<bool> {
        let Failure { id, attempts, failed_at, error, damaged } = failure;
        self.run(
            "REPLACE INTO failures
             SELECT NULL, ?2, due_at, ?3, priority, ?4, iif(?5, NULL, checksum), ?6, rules, payload
             FROM jobs WHERE serial = ?1",
            params![serial, id, failed_at, attempts, damaged, error],
        )
    }

    fn prune(&self, keep: Option<i64>, failed_before: Option<i64>) -> Result<bool> {
        let had_old = self.run("DELETE FROM failures WHERE failed_at < ?1", [failed_before])?;
        let Some(keep) = keep else { return Ok(had_old) };
        let had_excess = self.run(
            "DELETE FROM failures WHERE serial IN (
                SELECT serial FROM failures ORDER BY failed_at, serial
                LIMIT max(0, (SELECT count(*) FROM failures) - ?1))",
            [keep],
        )?;
        Ok(had_old || had_excess)
    }

    /// Says whether the statement changed a row.
    fn run(&self, sql: &str, params: impl Params) -> Result<bool> {
        Ok(self.connection.prepare_cached(sql)?.execute(params)? > 0)
    }
}
