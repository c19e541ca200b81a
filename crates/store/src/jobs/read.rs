//! Queries. Each answers with a page of JSON, small enough to parse without holding up Node.

use std::borrow::Cow;

use rusqlite::{Connection, Params, Row, params};
use serde::{Deserialize, Serialize};

use super::damage::{Texts, lossy_text, true_id};
use super::{JobFile, Result};

/// A page ends with the row that takes it past this size.
const PAGE_BYTES: usize = 2 << 20;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
enum Query {
    /// Those that are still jobs, in the order given.
    JobsBySerial(Vec<i64>),
    Job(String),
    Failure(String),
    JobsAfter {
        due_at: i64,
        priority: u16,
        serial: i64,
        limit: usize,
    },
    FailuresAfter {
        failed_at: i64,
        serial: i64,
        limit: usize,
    },
    Counts,
}

/// When every job is next to be tried, in order of serial.
#[derive(Default)]
pub struct Timetable {
    pub serials: Vec<f64>,
    pub wake_times: Vec<f64>,
    pub priorities: Vec<u8>,
    /// The serials of the jobs that were started and never settled.
    pub interrupted: Vec<f64>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Damage {
    New,
    Known,
}

/// A job or a failure. One that is damaged comes without its rules and payload.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Record<'a> {
    serial: i64,
    id: Cow<'a, str>,
    due_at: i64,
    attempts: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    priority: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mark: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    failed_at: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rules: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    payload: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    damage: Option<Damage>,
}

struct Table {
    name: &'static str,
    /// What stands for a record's `mark`, `failed_at` and `error`.
    own_columns: &'static str,
}

const JOBS: Table = Table { name: "jobs", own_columns: "mark, NULL, NULL" };
const FAILURES: Table = Table { name: "failures", own_columns: "NULL, failed_at, error" };

struct Page<'a> {
    connection: &'a Connection,
    table: Table,
    room: usize,
    records: Vec<String>,
    bytes: usize,
}

impl<'a> Page<'a> {
    fn new(connection: &'a Connection, table: Table, limit: usize) -> Self {
        Self { connection, table, room: limit, records: Vec::new(), bytes: 0 }
    }

    /// Adds the rows that meet a condition, once for each set of parameters, while there is room.
    fn fill_each<P: Params>(
        mut self,
        condition: &str,
        param_sets: impl IntoIterator<Item = P>,
    ) -> Result<Self> {
        let Table { name, own_columns } = self.table;
        let mut statement = self.connection.prepare_cached(&format!(
            "SELECT id, rules, payload, checksum, serial, due_at, attempts, priority, {own_columns}
             FROM {name} WHERE {condition}"
        ))?;
        for params in param_sets {
            let mut rows = statement.query(params)?;
            while self.records.len() < self.room
                && self.bytes < PAGE_BYTES
                && let Some(row) = rows.next()?
            {
                let json = serde_json::to_string(&self.record(row)?)?;
                self.bytes += json.len();
                self.records.push(json);
            }
        }
        Ok(self)
    }

    fn fill(self, condition: &str, params: impl Params) -> Result<Self> {
        self.fill_each(condition, [params])
    }

    fn record<'row>(&self, row: &'row Row) -> rusqlite::Result<Record<'row>> {
        let (id, rules, payload, damage) = match Texts::verified(row)? {
            Some(Texts { id, rules, payload }) => (id.into(), rules, payload, None),
            None => {
                let has_checksum = row.get::<_, Option<i64>>(3)?.is_some();
                let damage = if has_checksum { Damage::New } else { Damage::Known };
                (true_id(self.connection, self.table.name, row)?.into(), None, None, Some(damage))
            }
        };
        let failed_at: Option<i64> = row.get(9)?;
        Ok(Record {
            serial: row.get(4)?,
            id,
            due_at: row.get(5)?,
            attempts: row.get(6)?,
            priority: row.get(7)?,
            mark: row.get(8)?,
            failed_at,
            error: failed_at.map(|_| lossy_text(row, 10)).transpose()?,
            rules,
            payload,
            damage,
        })
    }
}

impl JobFile {
    /// Answers a JSON query with a JSON list.
    pub fn read(&self, query: &str) -> Result<String> {
        let _snapshot = self.connection.unchecked_transaction()?;
        let page = |table, limit| Page::new(&self.connection, table, limit);
        // A range is read in parts, so that the index leads straight to it however many rows tie.
        let page = match serde_json::from_str(query)? {
            Query::Counts => return self.counts(),
            Query::JobsBySerial(serials) => page(JOBS, serials.len())
                .fill_each("serial = ?1", serials.into_iter().map(|serial| [serial]))?,
            Query::Job(id) => page(JOBS, 1).fill("id = ?1", [id])?,
            Query::Failure(id) => page(FAILURES, 1).fill("id = ?1", [id])?,
            Query::JobsAfter { due_at, priority, serial, limit } => page(JOBS, limit)
                .fill(
                    "due_at = ?1 AND priority = ?2 AND serial > ?3 ORDER BY serial",
                    params![due_at, priority, serial],
                )?
                .fill(
                    "due_at = ?1 AND priority < ?2 ORDER BY priority DESC, serial",
                    params![due_at, priority],
                )?
                .fill("due_at > ?1 ORDER BY due_at, priority DESC, serial", [due_at])?,
            Query::FailuresAfter { failed_at, serial, limit } => page(FAILURES, limit)
                .fill("failed_at = ?1 AND serial > ?2 ORDER BY serial", [failed_at, serial])?
                .fill("failed_at > ?1 ORDER BY failed_at, serial", [failed_at])?,
        };
        Ok(format!("[{}]", page.records.join(",")))
    }

    pub fn timetable(&self) -> Result<Timetable> {
        let mut timetable = Timetable::default();
        let mut statement = self
            .connection
            .prepare("SELECT serial, wake_at, priority, mark NOTNULL FROM jobs ORDER BY serial")?;
        let mut rows = statement.query([])?;
        while let Some(row) = rows.next()? {
            let (serial, wake_at, priority, is_marked) = row.try_into()?;
            timetable.serials.push(serial);
            timetable.wake_times.push(wake_at);
            timetable.priorities.push(priority);
            if is_marked {
                timetable.interrupted.push(serial);
            }
        }
        Ok(timetable)
    }

    /// Pending, running and failed.
    fn counts(&self) -> Result<String> {
        let count = |source| {
            let sql = format!("SELECT count(*) FROM {source}");
            self.connection.prepare_cached(&sql)?.query_row([], |row| row.get::<_, i64>(0))
        };
        let running = count("jobs WHERE mark IS NOT NULL")?;
        Ok(serde_json::to_string(&[count("jobs")? - running, running, count("failures")?])?)
    }
}
