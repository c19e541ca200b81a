//! Chinese segmentation, tagging and entities.
//!
//! [`Tagger`] runs the pipeline: `segment` splits a text into [`Token`]s that cover it exactly, and
//! `tagging` gives each its [`Tag`]. On request, `entity` finds each [`Entity`] and `granularity`
//! merges tokens by them. Offsets count bytes until [`utf16`] converts them.

mod dictionary;
mod entity;
mod granularity;
mod lexicon;
mod segment;
mod tag;
mod tagger;
mod tagging;
pub mod time;
mod token;
pub mod utf16;

pub use dictionary::{Dictionary, Entry, EntryError, LineError};
#[doc(hidden)]
pub use entity::model as name_model;
pub use entity::{Entity, EntityKind, ListError, NameList};
pub use granularity::Granularity;
pub use tag::Tag;
pub use tagger::Tagger;
pub use token::Token;
