//! Work for the thread pool.

use std::panic::{AssertUnwindSafe, catch_unwind};

use napi::bindgen_prelude::{AsyncTask, ToNapiValue, TypeName};
use napi::{Env, Task};

use crate::error::{Failure, FailureCode, OrThrow};

type Work<T> = Box<dyn FnOnce() -> Result<T, Failure> + Send>;

/// A closure to run off the main thread. Its result settles a promise.
pub struct Background<T>(Option<Work<T>>);

pub type Promised<T> = AsyncTask<Background<T>>;

pub fn in_background<T: ToNapiValue + TypeName + Send + 'static>(
    work: impl FnOnce() -> Result<T, Failure> + Send + 'static,
) -> Promised<T> {
    AsyncTask::new(Background(Some(Box::new(work))))
}

impl<T: ToNapiValue + TypeName + Send + 'static> Task for Background<T> {
    /// A failure goes back to the main thread as it is, since only there can its error be made.
    type Output = Result<T, Failure>;
    type JsValue = T;

    fn compute(&mut self) -> napi::Result<Self::Output> {
        let work =
            self.0.take().ok_or_else(|| napi::Error::from_reason("The task has already run"))?;
        Ok(catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
            Err(Failure::new(FailureCode::AddonPanicked, "The addon panicked"))
        }))
    }

    fn resolve(&mut self, env: Env, output: Self::Output) -> napi::Result<T> {
        output.or_throw(&env)
    }
}
