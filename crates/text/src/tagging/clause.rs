//! Evidence from the rest of a clause, further off than the decoder looks.

use super::decoder::Step;
use crate::lexicon::Role;
use crate::{Tag, Token};

/// Enough to outweigh the lexicon's preference.
const STRONG: i8 = 6;

/// Weighs each word by what follows it in its clause.
pub fn weigh(text: &str, tokens: &[Token], steps: &mut [Step]) {
    let mut predicate_follows = false;
    let mut even_follows = false;
    for (token, Step { readings, .. }) in tokens.iter().zip(steps).rev() {
        let usual = readings.as_slice()[0];
        match usual.tag {
            Tag::Punctuation if ends_clause(token.word(text)) => {
                (predicate_follows, even_follows) = (false, false);
            }
            Tag::Adverb => even_follows |= matches!(token.word(text), "都" | "也" | "还"),
            // 连 means "even" only in 连…都 and 连…也.
            Tag::Lian if !even_follows => readings.penalise(Tag::Lian, STRONG),
            // With no verb to serve, these are verbs themselves: 我给你钱.
            Tag::Preposition if !predicate_follows && needs_verb(token.word(text)) => {
                readings.penalise(Tag::Preposition, STRONG);
            }
            Tag::Ba if !predicate_follows => readings.penalise(Tag::Ba, STRONG / 2),
            _ => {}
        }
        predicate_follows |= matches!(usual.role, Role::Verb | Role::Directional);
    }
}

fn needs_verb(preposition: &str) -> bool {
    matches!(preposition, "给" | "用" | "为" | "靠" | "通过" | "经过")
}

fn ends_clause(mark: &str) -> bool {
    matches!(mark, "，" | "。" | "；" | "！" | "？" | "," | ";" | "!" | "?" | "\n")
}
