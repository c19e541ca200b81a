//! Words that no dictionary lists. jieba's hidden Markov model proposes them; it finds names well,
//! but also glues everyday words together (我要, 这是), so each proposal is checked.

use crate::dictionary::is_han;
use crate::{Dictionary, Tag};

/// The geometric mean frequency above which characters are likelier to be words of their own.
const COMMON_FREQUENCY: f64 = 6000.0;

/// Whether a lone `character` could be part of a new word. Grammatical words almost never are.
#[inline]
#[rustfmt::skip]
pub fn may_join(character: &str) -> bool {
    character.starts_with(|it| is_han(it) && !matches!(it,
        '的' | '了' | '着' | '是' | '在' | '和' | '与' | '及' | '或' | '而' | '但' | '并' | '则'
        | '我' | '你' | '您' | '他' | '她' | '它' | '们' | '这' | '此' | '该' | '每' | '各' | '哪' | '谁'
        | '把' | '被' | '将' | '从' | '对' | '给' | '让' | '由' | '以' | '为' | '到' | '至' | '等'
        | '很' | '也' | '就' | '还' | '又' | '再' | '已' | '却' | '更' | '最' | '较' | '不' | '没'
        | '吗' | '呢' | '吧' | '啊' | '呀' | '个' | '要' | '有' | '后' | '时' | '年' | '去' | '说'))
}

pub fn is_word(dictionary: &Dictionary, guess: &str) -> bool {
    if dictionary.is_removed(guess) {
        return false;
    }
    if guess.chars().all(super::compound::is_numeral) {
        return true;
    }
    let characters = guess.split_inclusive(|_| true);
    let surprises = characters.map(|it| (COMMON_FREQUENCY / dictionary.frequency(it) as f64).ln());
    surprises.sum::<f64>() > 0.0
}

pub fn tag(dictionary: &Dictionary, word: &str) -> Tag {
    match dictionary.jieba().tag(word, true).as_slice() {
        [only] => super::nearest(only.tag),
        _ => Tag::Noun,
    }
}
