//! Finds the entities of a tagged text.
//!
//! Finders run from the surest to the least sure, and each takes only text that is still free.

mod cues;
mod folded;
mod links;
mod lists;
pub mod model;
mod names;
mod numbers;
mod people;
mod phones;
mod places;
mod titles;

use std::ops::Range;

pub use self::lists::{ListError, NameList};
use crate::{Tag, Tagger, Token, time};

/// A class of entity. Its number crosses to JavaScript, where `ENTITY_TYPES` has the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum EntityKind {
    Datetime,
    Email,
    ExpressNo,
    FlightNo,
    Location,
    Name,
    PhoneNo,
    Url,
    VerificationCode,
    IdNo,
    TrainNo,
    Team,
    League,
    Movie,
    TvDrama,
    VarietyShow,
    Cartoon,
    /// Something in 《》 that nothing shows to be a film or a show.
    OtherTitle,
}

impl EntityKind {
    /// The classes that take the user's names.
    pub const LISTED: [Self; 8] = [
        Self::Location,
        Self::Name,
        Self::Team,
        Self::League,
        Self::Movie,
        Self::TvDrama,
        Self::VarietyShow,
        Self::Cartoon,
    ];

    pub(crate) const fn tag(self) -> Tag {
        match self {
            Self::Name => Tag::PersonName,
            Self::Location => Tag::PlaceName,
            Self::Datetime => Tag::Time,
            _ => Tag::OtherEntity,
        }
    }
}

/// An entity, as a range of bytes in its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entity {
    pub start: usize,
    pub end: usize,
    pub kind: EntityKind,
}

/// Entities in order, none overlapping. Each part of an address is one of its own.
pub(crate) fn find(tagger: &Tagger, text: &str, tokens: &[Token]) -> Vec<Entity> {
    let mut found = Found { entities: Vec::new(), taken: vec![false; text.len()] };
    let folded = folded::Folded::new(text);
    links::find(&folded, &mut found);
    titles::find(&tagger.names, text, &mut found);
    lists::find_users(&tagger.names, text, &mut found);
    numbers::find(&folded, &mut found);
    lists::find_built_in(text, tokens, &mut found);
    for span in time::spans(text) {
        if !places::is_part_of_place(text, &span) {
            found.claim(span, EntityKind::Datetime);
        }
    }
    names::find(&tagger.dictionary, text, tokens, &mut found);
    found.entities.sort_unstable_by_key(|entity| entity.start);
    found.entities
}

/// What a caller is told of: whole addresses, and no title without a class.
pub(crate) fn reported(mut entities: Vec<Entity>) -> Vec<Entity> {
    entities.retain(|entity| entity.kind != EntityKind::OtherTitle);
    entities.dedup_by(|next, last| {
        let joins = last.end == next.start && [last.kind, next.kind] == [EntityKind::Location; 2];
        if joins {
            last.end = next.end;
        }
        joins
    });
    entities
}

struct Found {
    entities: Vec<Entity>,
    /// For each byte, whether an entity holds it.
    taken: Vec<bool>,
}

impl Found {
    fn is_free(&self, range: Range<usize>) -> bool {
        !self.taken[range].contains(&true)
    }

    /// Whether the latest entity is a place that ends at `offset`.
    fn place_ends_at(&self, offset: usize) -> bool {
        self.entities.last().is_some_and(|it| it.kind == EntityKind::Location && it.end == offset)
    }

    /// Lengthens the latest entity, if the text up to `end` is free.
    fn extend_to(&mut self, end: usize) {
        let Some(last) = self.entities.last_mut() else { return };
        let added = &mut self.taken[last.end..end];
        if !added.contains(&true) {
            added.fill(true);
            last.end = end;
        }
    }

    /// Records an entity, unless it overlaps an earlier one.
    fn claim(&mut self, range: Range<usize>, kind: EntityKind) -> bool {
        let is_free = self.is_free(range.clone());
        if is_free {
            self.entities.push(Entity { start: range.start, end: range.end, kind });
            self.taken[range].fill(true);
        }
        is_free
    }
}
