//! Bindings of the scheduler's file.

use std::path::Path;

use napi::bindgen_prelude::{Float64Array, Uint8Array};
use napi_derive::napi;
use ohkits_store::jobs::{self, JobFile};

use crate::background::{Promised, in_background};
use crate::shared::Shared;

#[napi(object)]
pub struct Timetable {
    pub serials: Float64Array,
    pub wake_times: Float64Array,
    pub priorities: Uint8Array,
}

#[napi]
pub struct NativeJobFile(Shared<JobFile>);

/// With no path, the jobs are kept in memory.
#[napi(catch_unwind, ts_return_type = "Promise<NativeJobFile>")]
pub fn open_job_file(path: Option<String>, read_only: bool) -> Promised<NativeJobFile> {
    in_background(move || {
        let file = match path.as_deref().map(Path::new) {
            None => JobFile::in_memory(),
            Some(path) if read_only => JobFile::open_to_read(path),
            Some(path) => JobFile::open(path),
        };
        Ok(NativeJobFile(Shared::new(file?)))
    })
}

#[napi]
impl NativeJobFile {
    /// For each change: the serial that it displaced, else 0 if it applied, else -1.
    #[napi(catch_unwind, ts_return_type = "Promise<number[]>")]
    pub fn commit(&self, changes: String) -> Promised<Vec<i64>> {
        self.0.in_background(move |file| {
            let effects = file.commit(&changes)?.into_iter();
            jobs::Result::Ok(
                effects.map(|it| it.displaced.unwrap_or(if it.applied { 0 } else { -1 })).collect(),
            )
        })
    }

    #[napi(catch_unwind, ts_return_type = "Promise<Timetable>")]
    pub fn timetable(&self) -> Promised<Timetable> {
        self.0.in_background(|file| {
            let jobs::Timetable { serials, wake_times, priorities } = file.timetable()?;
            jobs::Result::Ok(Timetable {
                serials: serials.into(),
                wake_times: wake_times.into(),
                priorities: priorities.into(),
            })
        })
    }

    #[napi(catch_unwind, ts_return_type = "Promise<string>")]
    pub fn jobs_by_serial(&self, serials: String) -> Promised<String> {
        self.0.in_background(move |file| file.jobs_by_serial(&serials))
    }

    #[napi(catch_unwind, ts_return_type = "Promise<string>")]
    pub fn jobs_by_id(&self, id: String) -> Promised<String> {
        self.0.in_background(move |file| file.jobs_by_id(&id))
    }

    #[napi(catch_unwind, ts_return_type = "Promise<string>")]
    pub fn all_jobs(&self) -> Promised<String> {
        self.0.in_background(|file| file.all_jobs())
    }

    #[napi(catch_unwind, ts_return_type = "Promise<string>")]
    pub fn failures(&self) -> Promised<String> {
        self.0.in_background(|file| file.failures())
    }

    #[napi(catch_unwind, ts_return_type = "Promise<void>")]
    pub fn close(&self) -> Promised<()> {
        self.0.close()
    }
}
