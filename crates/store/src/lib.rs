//! Durable storage on SQLite.

pub mod jobs;
pub mod relational;
