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
    pub interrupted: Float64Array,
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
    #[napi(catch_unwind, ts_return_type = "Promise<Float64Array>")]
    pub fn commit(&self, changes: String) -> Promised<Float64Array> {
        self.0.in_background(move |file| {
            let effects = file.commit(&changes)?.into_iter();
            let codes = effects.map(|it| it.displaced.unwrap_or(if it.applied { 0 } else { -1 }));
            jobs::Result::Ok(Float64Array::new(codes.map(|code| code as f64).collect()))
        })
    }

    #[napi(catch_unwind, ts_return_type = "Promise<Timetable>")]
    pub fn timetable(&self) -> Promised<Timetable> {
        self.0.in_background(|file| {
            let jobs::Timetable { serials, wake_times, priorities, interrupted } =
                file.timetable()?;
            jobs::Result::Ok(Timetable {
                serials: serials.into(),
                wake_times: wake_times.into(),
                priorities: priorities.into(),
                interrupted: interrupted.into(),
            })
        })
    }

    #[napi(catch_unwind, ts_return_type = "Promise<string>")]
    pub fn read(&self, query: String) -> Promised<String> {
        self.0.in_background(move |file| file.read(&query))
    }

    #[napi(catch_unwind, ts_return_type = "Promise<void>")]
    pub fn close(&self) -> Promised<()> {
        self.0.close()
    }
}
