//! Durable storage on SQLite.

pub mod jobs;
