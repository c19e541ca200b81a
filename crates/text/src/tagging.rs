//! The second stage: lists the tags that each word can have, and picks those that fit together.

mod clause;
mod decoder;
mod guess;

use std::sync::LazyLock;

use self::decoder::{Decoder, Step};
use self::guess::Guesser;
pub(crate) use crate::dictionary::is_han;
use crate::lexicon::{Lexicon, Readings};
use crate::{Dictionary, Token};

struct Model {
    lexicon: Lexicon,
    guesser: Guesser,
    decoder: Decoder,
}

static MODEL: LazyLock<Model> = LazyLock::new(|| Model {
    lexicon: Lexicon::built_in(),
    guesser: Guesser::built_in(),
    decoder: Decoder::built_in(),
});

/// Replaces each token's dictionary tag with the one that it has in this text.
pub fn refine(dictionary: &Dictionary, text: &str, tokens: &mut [Token]) {
    let Model { lexicon, guesser, decoder } = &*MODEL;
    let readings = |token: &Token| {
        let word = token.word(text);
        let known = dictionary.user_tag(word).map(Readings::only).or_else(|| lexicon.get(word));
        known.unwrap_or_else(|| guesser.readings(lexicon, word, token.tag))
    };
    let mut steps: Vec<Step> = tokens.iter().map(readings).map(Step::from).collect();
    clause::weigh(text, tokens, &mut steps);
    for (token, tag) in tokens.iter_mut().rev().zip(decoder.decode(&mut steps)) {
        token.tag = tag;
    }
}
