//! Bindings of `ohkits-timer`.

use napi::bindgen_prelude::{BufferSlice, Env, Result};
use napi_derive::napi;
use ohkits_timer::{Time, Wheel};

use crate::error::{OrThrow, invalid_argument};
use crate::memory;

/// A timer's entry and rank, and their copies while they grow or are sorted.
const BYTES_PER_TIMER: usize = 64;

#[napi]
pub struct KeyedWheel(Wheel);

#[napi]
impl KeyedWheel {
    #[napi(constructor, catch_unwind)]
    pub fn new(now: f64) -> Result<Self> {
        Ok(Self(Wheel::new(Time::new(now).map_err(invalid_argument)?)))
    }

    /// Throws unless there is the memory for `count` more timers.
    #[napi(catch_unwind)]
    pub fn require_memory(&self, env: &Env, count: u32) -> Result<()> {
        memory::require(count as usize * BYTES_PER_TIMER).or_throw(env)
    }

    #[napi(catch_unwind)]
    pub fn schedule_many(
        &mut self,
        keys: &[u32],
        deadlines: &[f64],
        priorities: &[u8],
    ) -> Result<()> {
        self.0.schedule_many(keys, deadlines, priorities).map_err(invalid_argument)
    }

    #[napi(catch_unwind)]
    pub fn cancel_many(&mut self, keys: &[u32]) {
        self.0.cancel_many(keys);
    }

    /// The keys now due as 32-bit integers, or null for none. They are copied, because memory lent
    /// to JavaScript is freed only when the event loop turns.
    #[napi(catch_unwind)]
    pub fn advance<'env>(&mut self, env: &'env Env, now: f64) -> Result<Option<BufferSlice<'env>>> {
        let keys = self.0.advance(Time::new(now).map_err(invalid_argument)?);
        let bytes: Vec<u8> = keys.into_iter().flat_map(u32::to_ne_bytes).collect();
        (!bytes.is_empty()).then(|| BufferSlice::copy_from(env, bytes)).transpose()
    }

    #[napi(catch_unwind)]
    pub fn next_deadline(&mut self) -> Option<f64> {
        self.0.next_deadline().map(Time::millis)
    }
}
