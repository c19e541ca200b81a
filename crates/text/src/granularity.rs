//! The third stage: merges words into entities, and those into phrases.

use crate::entity::{Entity, EntityKind};
use crate::{Tag, Token};

/// How large a token is. Its number crosses from JavaScript's `GRANULARITIES`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Granularity {
    #[default]
    Word,
    /// Each entity is a token, except that a time keeps its units apart: 明天/下午/3点.
    Entity,
    /// Whole times and addresses are tokens too, as are some short phrases.
    Phrase,
}

/// `words` with `entities` laid over them. A word that an entity cuts keeps what is left of it.
pub fn merge(
    text: &str,
    words: &[Token],
    entities: &[Entity],
    granularity: Granularity,
) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(words.len());
    let mut done = 0;
    for &Entity { start, end, kind } in entities {
        tokens.extend(clipped(words, done, start));
        if kind == EntityKind::Datetime {
            tokens.extend(time_parts(text, clipped(words, start, end), granularity));
        } else {
            tokens.push(Token { start, end, tag: kind.tag() });
        }
        done = end;
    }
    tokens.extend(clipped(words, done, text.len()));
    if granularity == Granularity::Phrase {
        join(&mut tokens, |left, right| phrase_tag(text, left, right));
    }
    tokens
}

fn clipped(words: &[Token], start: usize, end: usize) -> impl Iterator<Item = Token> {
    words[words.partition_point(|word| word.end <= start)..]
        .iter()
        .map(move |word| Token { start: word.start.max(start), end: word.end.min(end), ..*word })
        .take_while(|word| word.start < word.end)
}

/// Joins neighbours, left to right, wherever `tag_of` gives the pair a tag.
fn join(tokens: &mut Vec<Token>, tag_of: impl Fn(&Token, &Token) -> Option<Tag>) {
    tokens.dedup_by(|right, left| {
        let joined =
            tag_of(left, right).map(|tag| Token { start: left.start, end: right.end, tag });
        joined.map(|token| *left = token).is_some()
    });
}

fn time_parts(text: &str, words: impl Iterator<Item = Token>, size: Granularity) -> Vec<Token> {
    // The colon of 10:30 and the dashes of a date are part of the time.
    let is_gap = |it: char| it.is_whitespace() || "，,、（）()".contains(it);
    let is_mark = |token: &Token| token.word(text).chars().all(is_gap);
    let retag = |word| if is_mark(&word) { word } else { Token { tag: Tag::Time, ..word } };
    let mut parts = words.map(retag).collect();
    join(&mut parts, |left, right| {
        let is_one = size == Granularity::Phrase || !are_units(left.word(text), right.word(text));
        (is_one && !is_mark(left) && !is_mark(right)).then_some(Tag::Time)
    });
    parts
}

/// 下午 and 3点 are two units; 下 and 周三, or 八点 and 半, are one.
fn are_units(left: &str, right: &str) -> bool {
    let is_long = |word: &str| word.chars().nth(1).is_some();
    let ends_unit = is_long(left) && left.ends_with(char::is_alphabetic);
    ends_unit && (is_long(right) || right.starts_with(char::is_numeric))
}

fn phrase_tag(text: &str, left: &Token, right: &Token) -> Option<Tag> {
    use Tag::*;
    let is_single = |token: &Token| token.word(text).chars().nth(1).is_none();
    match (left.tag, right.tag) {
        (Time, Time) | (PlaceName, PlaceName) => Some(left.tag),
        (Adjective | NominalAdjective | AdverbialAdjective | State, AttributiveDe)
            if !left.word(text).ends_with('的') =>
        {
            Some(Adjective)
        }
        (Adjective | AdverbialAdjective | State, AdverbialDe) => Some(AdverbialAdjective),
        (Verb, Noun) if is_single(left) && is_single(right) => Some(Verb),
        (Numeral, Classifier | VerbClassifier | TimeClassifier) => Some(Quantity),
        _ => None,
    }
}
