//! A hierarchical priority timer wheel.
//!
//! The wheel never reads a clock, so real and virtual time share it. Times are milliseconds.
//! Timers come due by deadline, then higher priority, then insertion.
//!
//! ```
//! use ohkits_timer::{Time, Wheel};
//!
//! let mut wheel = Wheel::new(Time::new(0.0)?);
//! wheel.schedule(0, Time::new(20.0)?, 0);
//! wheel.schedule(1, Time::new(10.5)?, 0);
//! assert_eq!(wheel.advance(Time::new(15.0)?), [1]);
//! assert_eq!(wheel.next_deadline().map(Time::millis), Some(20.0));
//! # Ok::<(), ohkits_timer::Error>(())
//! ```

mod bucket;
mod levels;
mod pending;
mod time;
mod wheel;

pub use time::Time;
pub use wheel::Wheel;

/// The caller's name for a timer. Keys index a table, so keep them small by reusing them.
pub type Key = u32;

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("a time must be a finite number of milliseconds, not {0}")]
    NotFinite(f64),
    #[error("a batch needs one deadline and one priority for each key")]
    UnevenBatch,
}
