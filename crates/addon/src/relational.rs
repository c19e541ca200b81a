//! Bindings of the relational store.

use std::path::Path;

use napi::bindgen_prelude::{Float64Array, Uint8Array};
use napi::{Env, Result};
use napi_derive::napi;
use ohkits_store::relational::{self, Database};

use crate::background::Promised;
use crate::error::{Failure, OrThrow};
use crate::memory::copy_of;
use crate::shared::Shared;

#[napi(object)]
pub struct Cells {
    pub kinds: Uint8Array,
    pub numbers: Float64Array,
    pub bytes: Uint8Array,
}

impl Cells {
    fn copy(&self) -> std::result::Result<relational::Cells, Failure> {
        Ok(relational::Cells {
            kinds: copy_of(&self.kinds)?,
            numbers: copy_of(&self.numbers)?,
            bytes: copy_of(&self.bytes)?,
        })
    }
}

#[napi(object)]
pub struct SqlOutcome {
    pub columns: Vec<String>,
    pub cells: Cells,
    pub changes: f64,
    pub last_row_id: f64,
}

#[napi(object)]
pub struct SqlRequest {
    pub sql: String,
    pub values: Cells,
    /// Set to run the statement for each row of values: whether a failure keeps the earlier rows.
    pub keep_earlier: Option<bool>,
    /// Whether it may hold several statements. It then takes no values.
    pub is_script: Option<bool>,
}

impl SqlRequest {
    /// The values are copied here, so that the work no longer depends on JavaScript's memory.
    fn into_work(self) -> impl FnOnce(&mut Database) -> std::result::Result<SqlOutcome, Failure> {
        let Self { sql, values, keep_earlier, is_script } = self;
        let values = values.copy();
        move |database| {
            let values = values?;
            let relational::Outcome { columns, cells, changes, last_row_id } = match keep_earlier {
                Some(keep_earlier) => database.execute_each(&sql, &values, keep_earlier)?,
                None if is_script == Some(true) => database.execute_script(&sql)?,
                None => database.execute(&sql, &values)?,
            };
            let cells = Cells {
                kinds: cells.kinds.into(),
                numbers: cells.numbers.into(),
                bytes: cells.bytes.into(),
            };
            Ok(SqlOutcome {
                columns,
                cells,
                changes: changes as f64,
                last_row_id: last_row_id as f64,
            })
        }
    }
}

#[napi]
pub struct NativeDatabase(Shared<Database>);

#[napi]
impl NativeDatabase {
    /// Reads nothing yet. With no path, the store is in memory.
    #[napi(constructor, catch_unwind)]
    pub fn new(env: &Env, path: Option<String>, read_only: bool, key: String) -> Result<Self> {
        let database = Database::open(path.as_deref().map(Path::new), read_only, key);
        Ok(Self(Shared::new(database.or_throw(env)?)))
    }

    #[napi(catch_unwind)]
    pub fn run_sync(&self, env: &Env, request: SqlRequest) -> Result<SqlOutcome> {
        self.0.with(request.into_work()).or_throw(env)
    }

    #[napi(catch_unwind, ts_return_type = "Promise<SqlOutcome>")]
    pub fn run(&self, request: SqlRequest) -> Promised<SqlOutcome> {
        self.0.in_background(request.into_work())
    }

    #[napi(catch_unwind, ts_return_type = "Promise<void>")]
    pub fn attach(&self, path: String, name: String, key: String) -> Promised<()> {
        self.0.in_background(move |database| database.attach(&path, &name, &key))
    }

    #[napi(catch_unwind, ts_return_type = "Promise<void>")]
    pub fn back_up(&self, path: String) -> Promised<()> {
        self.0.in_background(move |database| database.back_up(Path::new(&path)))
    }

    #[napi(catch_unwind, ts_return_type = "Promise<void>")]
    pub fn restore(&self, path: String) -> Promised<()> {
        self.0.in_background(move |database| database.restore(Path::new(&path)))
    }

    #[napi(catch_unwind)]
    pub fn is_in_transaction(&self, env: &Env) -> Result<bool> {
        self.0
            .with(|database| Ok::<_, relational::Error>(database.is_in_transaction()))
            .or_throw(env)
    }

    #[napi(catch_unwind, ts_return_type = "Promise<void>")]
    pub fn close(&self) -> Promised<()> {
        self.0.close()
    }
}
