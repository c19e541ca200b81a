//! Reads and writes WAV files.

mod chunk;
mod container;
mod reader;
mod spec;
mod writer;

pub use reader::{Reader, decode};
pub use spec::Spec;
pub use writer::{encode, header};
