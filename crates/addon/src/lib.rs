//! The Node-API binding: converts values and holds no logic.
//!
//! Every export is marked `catch_unwind`, so a panic reaches JavaScript as an error.

pub mod audio;
pub mod background;
pub mod error;
pub mod file_lock;
pub mod image;
pub mod jobs;
mod memory;
pub mod relational;
pub mod shared;
pub mod text;
pub mod time;
pub mod timer;
