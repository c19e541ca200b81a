//! jieba's dictionary lists many phrases (看电影, 一个, 人民日报社). Basic words are their parts.

use crate::{Dictionary, Tag};

/// The bytes in a common Chinese character. Words with other characters stay whole.
const HAN: usize = '字'.len_utf8();

/// A rarer part is more often an accident of spelling, as in 澳大|利亚, than a word.
const MIN_PART_FREQUENCY: usize = 100;

/// A word with a suffix that is at least this frequent has become a word of its own: 科学家.
const LEXICAL_FREQUENCY: usize = 1000;

/// Where to split `word` in two, in bytes, if it is a phrase. Each part may split again.
#[inline]
pub fn split(dictionary: &Dictionary, word: &str, tag: Tag) -> Option<usize> {
    let mut characters = word.chars();
    let (first, second) = (characters.next()?, characters.next()?);
    let at = if characters.next().is_none() {
        is_glued_pair(first, second).then(|| first.len_utf8())
    } else if word.chars().all(|it| it.len_utf8() == HAN) {
        quantity(word, tag).or_else(|| phrase(dictionary, word, tag))
    } else {
        None
    };
    at.filter(|_| !dictionary.is_user_word(word))
}

#[rustfmt::skip]
pub fn is_numeral(character: char) -> bool {
    matches!(character, '〇' | '零' | '一' | '二' | '两' | '三' | '四' | '五' | '六' | '七' | '八' | '九'
        | '十' | '百' | '千' | '万' | '亿' | '几')
}

/// Those that seldom form a word with a numeral, as 起, 点 and 分 do in 一起, 一点 and 十分.
fn is_classifier(character: char) -> bool {
    "个种位名次条件张本只家座部项场届所份批层类岁天年元米人句篇首台辆架艘颗棵枚栋间支把块杯瓶碗双套段封顿遍趟倍期集章节代款门群幅"
        .contains(character)
}

#[inline]
fn is_glued_pair(first: char, second: char) -> bool {
    match first {
        '这' | '那' | '每' | '各' | '该' | '哪' | '某' | '此' => {
            second == '是' || second == '一' || is_classifier(second)
        }
        '我' | '你' | '他' | '她' | '它' => "会要是的家想在".contains(second),
        '很' => second != '多',
        '太' => "大小多少好高快晚难".contains(second),
        '不' => "是能会想要到再敢愿肯好大多太应可知让去在".contains(second),
        '就' | '都' | '也' | '才' | '并' | '则' | '却' | '又' => {
            "是有会能要不".contains(second)
        }
        '有' => second == '人',
        _ => is_numeral(first) && is_classifier(second),
    }
}

/// A number and its classifier: 三十个, 第一次.
fn quantity(word: &str, tag: Tag) -> Option<usize> {
    let unit = word.strip_prefix('第').unwrap_or(word).strip_prefix(is_numeral)?;
    let unit = unit.trim_start_matches(is_numeral);
    let is_unit = unit.len() == HAN && unit.starts_with(is_classifier);
    (is_unit && tag != Tag::Idiom).then(|| word.len() - HAN)
}

fn phrase(dictionary: &Dictionary, word: &str, tag: Tag) -> Option<usize> {
    match tag {
        Tag::Idiom | Tag::PersonName | Tag::Conjunction | Tag::State => None,
        _ if word.len() == 3 * HAN => affixed(dictionary, word, tag),
        _ => likeliest_split(dictionary, word),
    }
}

/// Splits three characters into a word and the single character before or after it.
fn affixed(dictionary: &Dictionary, word: &str, tag: Tag) -> Option<usize> {
    let frequency = |part| dictionary.frequency(part);
    let (head, tail) = (frequency(&word[..2 * HAN]), frequency(&word[HAN..]));
    let (first, last) = (word.chars().next()?, word.chars().next_back()?);
    if head.max(tail) < MIN_PART_FREQUENCY {
        return None;
    }
    if tail >= MIN_PART_FREQUENCY
        && "看吃喝打做买写听坐去很不最更太有是在这每各两".contains(first)
        && tail > head
    {
        return Some(HAN);
    }
    if head >= MIN_PART_FREQUENCY
        && "们的地了着上下中里内外前后时于到在为给成".contains(last)
        && tag != Tag::PlaceName
    {
        return Some(2 * HAN);
    }
    let whole = frequency(word);
    if tag == Tag::PlaceName || whole >= LEXICAL_FREQUENCY || head.max(tail) < whole {
        return None;
    }
    Some(if head * 4 >= tail { 2 * HAN } else { HAN })
}

/// Splits a longer word where both sides are words, and the rarer of them is commonest.
fn likeliest_split(dictionary: &Dictionary, word: &str) -> Option<usize> {
    let cuts = (2 * HAN..word.len() - HAN).step_by(HAN);
    let scored =
        cuts.map(|at| (weight(dictionary, &word[..at]).min(weight(dictionary, &word[at..])), at));
    scored.max().filter(|&(weight, _)| weight >= MIN_PART_FREQUENCY).map(|(_, at)| at)
}

/// The frequency of `part`, or of the rarest word in it if it is a phrase itself.
fn weight(dictionary: &Dictionary, part: &str) -> usize {
    if part.len() <= 2 * HAN {
        return dictionary.frequency(part);
    }
    let words = dictionary.jieba().cut(part, false);
    let weights = words.iter().map(|it| match it.word.len() {
        HAN => 0,
        length if length == 2 * HAN => dictionary.frequency(it.word),
        _ => dictionary.frequency(it.word).max(MIN_PART_FREQUENCY),
    });
    weights.min().unwrap_or(0)
}
