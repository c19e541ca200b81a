//! Work for the thread pool.

use std::panic::{AssertUnwindSafe, catch_unwind};

use napi::bindgen_prelude::{AsyncTask, ToNapiValue, TypeName};
use napi::{Env, Error, Result, Task};

/// A closure to run off the main thread. Its result settles a promise.
pub struct Background<T>(Option<Box<dyn FnOnce() -> Result<T> + Send>>);

pub type Promised<T> = AsyncTask<Background<T>>;

pub fn in_background<T: ToNapiValue + TypeName + Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Promised<T> {
    AsyncTask::new(Background(Some(Box::new(work))))
}

impl<T: ToNapiValue + TypeName + Send + 'static> Task for Background<T> {
    type Output = T;
    type JsValue = T;

    fn compute(&mut self) -> Result<T> {
        let work = self.0.take().ok_or_else(|| Error::from_reason("The task has already run"))?;
        catch_unwind(AssertUnwindSafe(work))
            .unwrap_or_else(|_| Err(Error::from_reason("The addon panicked")))
    }

    fn resolve(&mut self, _: Env, output: T) -> Result<T> {
        Ok(output)
    }
}
