//! jieba's dictionary lists many phrases (看电影, 一个, 人民日报社). Basic words are their parts.

use super::characters::{CLASSIFIERS, LEADING, NUMERALS, PREFIXES, SUFFIXES, TRAILING};
use crate::dictionary::Word;
use crate::{Dictionary, Tag};

/// The bytes in a common Chinese character, of which all listed phrases are made.
const HAN: usize = '字'.len_utf8();

/// A rarer part is more often an accident of spelling, as in 澳大|利亚, than a word.
const MIN_PART_FREQUENCY: u32 = 100;

/// The same for the parts of what jieba takes for a name, often wrongly: 今天|下午.
const MIN_NAME_PART_FREQUENCY: u32 = 2000;

/// The same for what it takes for an idiom: 遇到|困难.
const MIN_IDIOM_PART_FREQUENCY: u32 = 500;

/// An idiom this frequent is a true one, however common its halves: 不知不觉.
const SETTLED_IDIOM_FREQUENCY: u32 = 10;

/// A word with an affix that is at least this frequent has become a word of its own: 科学家.
const LEXICAL_FREQUENCY: u32 = 700;

/// Expressions that look like phrases, but do not mean what their parts do.
const FIXED: [&str; 15] = [
    "这种",
    "那种",
    "各种",
    "各个",
    "各位",
    "没关系",
    "没意思",
    "有意思",
    "不好意思",
    "不客气",
    "不得了",
    "有时候",
    "打招呼",
    "不一定",
    "平方公里",
];

/// Where to split a listed word in two, in bytes, if it is a phrase. Each part may split again.
#[inline]
pub fn split(dictionary: &Dictionary, spelling: &str, word: Word) -> Option<usize> {
    let mut characters = spelling.chars();
    let (first, second) = (characters.next()?, characters.next()?);
    if dictionary.is_user_word(spelling) {
        return None;
    }
    let at = if characters.next().is_none() {
        is_glued_pair(first, second).then(|| first.len_utf8())
    } else if spelling.chars().all(|it| it.len_utf8() == HAN) {
        phrase(dictionary, spelling, word)
    } else {
        None
    };
    at.filter(|_| !FIXED.contains(&spelling))
}

#[inline]
fn is_glued_pair(first: char, second: char) -> bool {
    let is_any_of = |characters: &str| characters.chars().any(|it| it == second);
    match first {
        '这' | '那' | '每' | '各' | '该' | '哪' | '某' | '此' => {
            matches!(second, '是' | '一') || CLASSIFIERS.has(second)
        }
        '我' | '你' | '他' | '她' | '它' => is_any_of("会要是的家想在"),
        '很' => second != '多',
        '太' => is_any_of("大小多少好高快晚难"),
        '不' => is_any_of("是能会想要到再敢愿肯好大多太应可知让去在"),
        '就' | '都' | '也' | '才' | '并' | '则' | '却' | '又' => {
            is_any_of("是有会能要不未称")
        }
        '多' | '数' => is_any_of("个次年名种位家条"),
        '已' | '未' | '再' | '另' => second == '有',
        '有' => second == '人',
        '之' => second == '一',
        // Nobody counts nothing: 零件 and 零位 are words.
        '零' => false,
        _ => NUMERALS.has(first) && CLASSIFIERS.has(second),
    }
}

/// A number and its classifier: 三十|个, 第一|次.
fn quantity(word: &str) -> Option<usize> {
    let (number, unit) = word.split_at(word.len() - HAN);
    let digits = number.strip_prefix('第').unwrap_or(number).trim_end_matches('多');
    (CLASSIFIERS.starts(unit) && !digits.is_empty() && NUMERALS.spells(digits))
        .then_some(number.len())
}

fn phrase(dictionary: &Dictionary, spelling: &str, word: Word) -> Option<usize> {
    let is_long = spelling.len() > 3 * HAN;
    if word.tag == Tag::Idiom {
        return compound(dictionary, spelling, MIN_IDIOM_PART_FREQUENCY)
            .filter(|_| word.frequency < SETTLED_IDIOM_FREQUENCY);
    }
    if let Some(at) = quantity(spelling) {
        return Some(at);
    }
    match word.tag {
        Tag::Conjunction | Tag::State => None,
        _ if NUMERALS.spells(spelling) || spelling.contains("分之") => None,
        Tag::PersonName if is_long => compound(dictionary, spelling, MIN_NAME_PART_FREQUENCY),
        _ if is_long => compound(dictionary, spelling, MIN_PART_FREQUENCY)
            .or_else(|| suffixed(dictionary, spelling, word)),
        Tag::PersonName | Tag::PlaceName => None,
        _ => affixed(dictionary, spelling, word),
    }
}

/// Splits three characters into a word and the single character before or after it.
fn affixed(dictionary: &Dictionary, spelling: &str, word: Word) -> Option<usize> {
    let head = dictionary.frequency(&spelling[..2 * HAN]);
    let tail = dictionary.frequency(&spelling[HAN..]);
    let (has_head, has_tail) = (head >= MIN_PART_FREQUENCY, tail >= MIN_PART_FREQUENCY);
    let is_derived = word.frequency < LEXICAL_FREQUENCY;
    if has_tail && tail > head && LEADING.starts(spelling) {
        Some(HAN)
    } else if has_head && (TRAILING.ends(spelling) || is_derived && SUFFIXES.ends(spelling)) {
        Some(if tail > head && PREFIXES.starts(spelling) { HAN } else { 2 * HAN })
    } else {
        (has_tail && is_derived && PREFIXES.starts(spelling)).then_some(HAN)
    }
}

/// Splits the suffix from a long word: 苏门答腊|岛.
fn suffixed(dictionary: &Dictionary, spelling: &str, word: Word) -> Option<usize> {
    let stem = &spelling[..spelling.len() - HAN];
    (SUFFIXES.ends(spelling) && dictionary.frequency(stem) > word.frequency).then_some(stem.len())
}

/// Splits a long word where both sides are words, and the rarer of them is commonest.
fn compound(dictionary: &Dictionary, spelling: &str, min_frequency: u32) -> Option<usize> {
    let cuts = (2 * HAN..spelling.len() - HAN).step_by(HAN);
    let weighed = cuts.filter_map(|at| {
        let (head, tail) = spelling.split_at(at);
        let head = Some(dictionary.frequency(head)).filter(|&it| it >= min_frequency)?;
        let is_phrase = || compound(dictionary, tail, min_frequency).is_some();
        let tail = Some(dictionary.frequency(tail)).filter(|&it| it >= min_frequency);
        Some((head.min(tail.or_else(|| is_phrase().then_some(min_frequency))?), at))
    });
    weighed.max().map(|(_, at)| at)
}
