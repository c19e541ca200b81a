//! The first stage: splits a text into words.

use crate::{Dictionary, Tag, Token};

/// Lets jieba's hidden Markov model find the words that no dictionary lists.
const FIND_NEW_WORDS: bool = true;

/// Chinese prose has about five bytes to a word.
const BYTES_PER_WORD: usize = 4;

pub fn words<'t>(dictionary: &Dictionary, text: &'t str) -> Vec<&'t str> {
    let mut words = Vec::with_capacity(text.len() / BYTES_PER_WORD);
    let cut = |run| dictionary.jieba().cut(run, FIND_NEW_WORDS).into_iter().map(|it| (it.word, ""));
    walk(dictionary, text, cut, |word, _| words.push(word));
    words
}

/// The same words, each with the tag nearest to jieba's.
pub fn tokens(dictionary: &Dictionary, text: &str) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len() / BYTES_PER_WORD);
    let mut start = 0;
    let cut =
        |run| dictionary.jieba().tag(run, FIND_NEW_WORDS).into_iter().map(|it| (it.word, it.tag));
    walk(dictionary, text, cut, |word, tag| {
        let end = start + word.len();
        tokens.push(Token { start, end, tag: Tag::from_jieba(tag).unwrap_or(Tag::Literal) });
        start = end;
    });
    tokens
}

/// Emits the words that `cut` finds and their jieba tags, with the user's edits enforced.
fn walk<'t, 'd, Words: Iterator<Item = (&'t str, &'d str)>>(
    dictionary: &Dictionary,
    mut text: &'t str,
    cut: impl Fn(&'t str) -> Words,
    mut emit: impl FnMut(&'t str, &'d str),
) {
    while !text.is_empty() {
        let verbatim = dictionary.find_verbatim(text).unwrap_or(text.len()..text.len());
        for (word, tag) in cut(&text[..verbatim.start]) {
            if dictionary.is_removed(word) {
                // The model can piece a removed word together again.
                let characters = word.split_inclusive(|_| true);
                characters.flat_map(&cut).for_each(|(word, tag)| emit(word, tag));
            } else {
                emit(word, tag);
            }
        }
        if !verbatim.is_empty() {
            emit(&text[verbatim.clone()], Tag::Noun.name());
        }
        text = &text[verbatim.end..];
    }
}
