//! A resource that the main thread and the thread pool take turns with, until it is closed.

use std::sync::{Arc, Mutex, PoisonError};

use napi::bindgen_prelude::{ToNapiValue, TypeName};

use crate::background::{Promised, in_background};
use crate::error::{Failure, FailureCode};

pub struct Shared<T>(Arc<Mutex<Option<T>>>);

impl<T: Send + 'static> Shared<T> {
    pub fn new(resource: T) -> Self {
        Self(Arc::new(Mutex::new(Some(resource))))
    }

    pub fn with<R, E: Into<Failure>>(
        &self,
        work: impl FnOnce(&mut T) -> Result<R, E>,
    ) -> Result<R, Failure> {
        let mut resource = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let closed = || Failure::new(FailureCode::ResourceClosed, "it is closed");
        work(resource.as_mut().ok_or_else(closed)?).map_err(Into::into)
    }

    pub fn in_background<R: ToNapiValue + TypeName + Send + 'static, E: Into<Failure>>(
        &self,
        work: impl FnOnce(&mut T) -> Result<R, E> + Send + 'static,
    ) -> Promised<R> {
        let shared = self.clone();
        in_background(move || shared.with(work))
    }

    pub fn close(&self) -> Promised<()> {
        let shared = self.clone();
        in_background(move || {
            shared.0.lock().unwrap_or_else(PoisonError::into_inner).take();
            Ok(())
        })
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}
