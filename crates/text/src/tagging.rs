//! The second stage: refines jieba's coarse tags into the kit's.

use crate::{Dictionary, Tag, Token, lexicon};

pub fn refine(dictionary: &Dictionary, text: &str, tokens: &mut [Token]) {
    for token in tokens {
        let word = token.word(text);
        token.tag = dictionary.user_tag(word).unwrap_or_else(|| match token.tag {
            Tag::Literal => by_spelling(word),
            coarse => lexicon::function_word(word).unwrap_or(coarse),
        });
    }
}

/// Sorts out what jieba gives up on: marks, spaces, other scripts and rare characters.
fn by_spelling(word: &str) -> Tag {
    if word.chars().all(is_mark) {
        Tag::Punctuation
    } else if word.chars().all(char::is_numeric) {
        Tag::Numeral
    } else if word.chars().any(is_han) {
        Tag::Noun
    } else {
        Tag::Literal
    }
}

fn is_mark(character: char) -> bool {
    // The commonest marks are spared a search of the Unicode tables.
    matches!(character, '，' | '。' | '、') || !character.is_alphanumeric()
}

pub fn is_han(character: char) -> bool {
    matches!(
        character,
        '\u{3400}'..='\u{4DBF}' | '\u{4E00}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{323AF}'
    )
}
