//! Places: a name, then a word for the kind of place, as in 江宁 + 万达 + 广场.

use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::cues::Words;
use super::{EntityKind, Found};
use crate::{Tag, Token};

/// The most words in a name, before its suffix.
const MAX_NAME_WORDS: usize = 6;

#[derive(Clone, Copy, PartialEq)]
enum Suffix {
    Division,
    Road,
    Venue,
}

static SUFFIXES: LazyLock<FxHashMap<&str, Suffix>> = LazyLock::new(|| {
    let divisions = Words("省 市 县 区 镇 乡 村 自治区 自治州 自治县 特别行政区 新区 开发区 街道");
    let roads = Words("路 街 巷 大道 大街 胡同 东路 西路 南路 北路 中路 步行街 大桥 隧道");
    let venues = Words(
        "酒店 饭店 宾馆 旅馆 客栈 山庄 度假村 餐厅 餐馆 酒楼 酒家 茶馆 咖啡馆 火锅店 烤鸭店 书店 超市
         广场 商场 商城 百货 大厦 大楼 中心 影城 影院 电影院 剧院 剧场 体育馆 体育场 博物馆 博物院
         图书馆 美术馆 科技馆 纪念馆 公园 乐园 动物园 植物园 花园 景区 风景区 古镇 古城 寺 小区 公寓
         园区 科技园 产业园 软件园 大学 学院 学校 中学 小学 附中 一中 二中 幼儿园 校区 医院
         机场 火车站 高铁站 地铁站 汽车站 车站 东站 西站 南站 北站 站 码头",
    );
    [(divisions, Suffix::Division), (roads, Suffix::Road), (venues, Suffix::Venue)]
        .into_iter()
        .flat_map(|(words, suffix)| words.iter().map(move |word| (word, suffix)))
        .collect()
});

/// Names that make a place of any suffix, though they are not places themselves.
const PROPER_NAMES: Words = Words(
    "万达 银泰 恒隆 万象 大悦 金鹰 希尔顿 喜来登 万豪 凯悦 洲际 香格里拉 如家 汉庭 锦江 亚朵 全季 全聚德 海底捞
     清华 复旦 同济 南开 协和 华侨 新华 人民 解放 建设 和平 中山 建国 世纪 首都 中央 国家 迪士尼",
);

/// Words that describe a place without naming it.
const DESCRIPTIONS: Words = Words(
    "附近 当地 周边 高速 快捷 高级 豪华 五星级 星级 大型 小型 普通 重点 公立 私立 著名 知名 主要 城市 农村
     学校 公司 孩子 儿子 女儿 朋友 学生 数据 研究 服务 活动 问题 工作 生活 经济 政治 文化 下班 上班 回家",
);

/// Words that a name never holds, whatever their tag.
const NEVER_IN_NAME: Words =
    Words("人 家 所 个 座 条 间 些 地区 时候 很多 许多 附近 周边 当地 著名 知名");

/// Common in trade names, where they keep nothing of their usual part of speech.
const AUSPICIOUS: &str = "都瑞金逸华美达福祥泰隆盛兴悦嘉佳凯恒鑫宏豪雅乐喜顺通富贵丽锦汇聚康安张";

const DATES_IN_NAMES: Words = Words("五一 五四 六一 七一 八一 国庆");

const LEADS_TO_PLACE: Words =
    Words("在 去 到 从 住 于 往 至 位于 入住 前往 来到 抵达 住在 来自 地址");

pub fn find(text: &str, words: &[Token], found: &mut Found) {
    let tokens = with_whole_keywords(text, words);
    for (index, token) in tokens.iter().enumerate() {
        // 王家镇 may be a person, and the model or the user has said so.
        if token.tag == Tag::PersonName {
            continue;
        }
        let Some((stem, suffix)) = suffix_of(token.word(text)) else { continue };
        // 中关村 + 大街, 人民广场 + 地铁站
        let continues_place = stem.is_empty() && found.place_ends_at(token.start);
        let is_claimed = if continues_place && token.tag != Tag::Verb {
            found.extend_to(token.end);
            true
        } else {
            name_start(text, &tokens[..=index], found)
                .is_some_and(|start| found.claim(start..token.end, EntityKind::Location))
        };
        if is_claimed && suffix == Suffix::Road {
            found.extend_to(token.end + house_number(&text[token.end..]));
        }
    }
}

/// Rejoins the suffixes and proper names that are two basic words: 地铁/站, 如/家.
fn with_whole_keywords(text: &str, words: &[Token]) -> Vec<Token> {
    let mut tokens = words.to_vec();
    tokens.dedup_by(|right, left| {
        let pair = &text[left.start..right.end];
        let is_keyword = SUFFIXES.contains_key(pair) || PROPER_NAMES.has(pair);
        if is_keyword {
            *left = Token { start: left.start, end: right.end, tag: Tag::Noun };
        }
        is_keyword
    });
    tokens
}

/// Whether what reads as a time belongs to a place, as in 五一广场 and 长安街27号.
pub fn is_part_of_place(text: &str, time: &Range<usize>) -> bool {
    let is_name = DATES_IN_NAMES.has(&text[time.clone()])
        && SUFFIXES.keys().any(|suffix| text[time.end..].starts_with(suffix));
    let follows_road = Words("路 街 巷 大道 胡同").end(&text[..time.start]);
    is_name || follows_road && house_number(&text[time.start..]) == time.len()
}

fn is_place(text: &str, token: &Token) -> bool {
    let word = token.word(text);
    token.tag == Tag::PlaceName && word.chars().nth(1).is_some() && !SUFFIXES.contains_key(word)
}

/// The longest suffix that ends `word`, and what stands before it.
fn suffix_of(word: &str) -> Option<(&str, Suffix)> {
    let starts = word.char_indices().rev().take(5);
    starts.filter_map(|(at, _)| Some((&word[..at], *SUFFIXES.get(&word[at..])?))).last()
}

/// Where the name starts, if the last of `tokens` ends one.
fn name_start(text: &str, tokens: &[Token], found: &Found) -> Option<usize> {
    let (last, earlier) = tokens.split_last()?;
    let (stem, suffix) = suffix_of(last.word(text))?;
    let stem_length = stem.chars().count();
    let is_proper = |token: &Token| {
        is_place(text, token) || token.tag == Tag::PersonName || PROPER_NAMES.has(token.word(text))
    };
    // 思路 and 城市 only look like a stem and a suffix; 大酒店 is one.
    let has_short_suffix = last.word(text)[stem.len()..].chars().count() == 1;
    if stem_length == 1 && has_short_suffix && !is_place(text, last) {
        return None;
    }
    let stands_alone = stem_length >= 2 && (is_proper(last) || PROPER_NAMES.start(stem));
    if stands_alone && suffix != Suffix::Venue {
        return Some(last.start);
    }

    let most = match suffix {
        Suffix::Venue => MAX_NAME_WORDS,
        _ if stem_length > 0 => 0,
        _ => 2,
    };
    let fits = |token: &&Token| found.is_free(token.start..token.end) && fits_name(text, token);
    let length = earlier.iter().rev().take(most).take_while(fits).count();
    let (before, name) = earlier.split_at(earlier.len() - length);
    let anchor = match suffix {
        Suffix::Venue => {
            name.iter().find(|it| is_place(text, it) || PROPER_NAMES.has(it.word(text)))
        }
        _ => None,
    };
    if let Some(first) = anchor.or_else(|| name.iter().rfind(|it| is_proper(it))) {
        // 北京站着 and 王明路过 have a verb where the suffix would be.
        return (last.tag != Tag::Verb).then_some(first.start);
    }
    if stands_alone {
        return Some(last.start);
    }

    // With no proper noun, only its position shows that this is a name.
    let start = name.first().unwrap_or(last).start;
    let name = &text[start..last.start + stem.len()];
    let is_placed = before.last().is_some_and(|it| LEADS_TO_PLACE.has(it.word(text)))
        || found.place_ends_at(start)
        || suffix == Suffix::Road && house_number(&text[last.end..]) > 0;
    let is_name = name.chars().count() >= 2 && !DESCRIPTIONS.end(name);
    (is_placed && is_name && !text[last.end..].starts_with('上')).then_some(start)
}

fn fits_name(text: &str, token: &Token) -> bool {
    use Tag::*;
    let word = token.word(text);
    let is_content = match token.tag {
        Noun | PersonName | PlaceName | OtherEntity | NominalVerb | Distinguisher | Literal => true,
        Adjective | NominalAdjective | Direction => !Words("上 下 里 内 外 前 后 多 好").has(word),
        _ => word.starts_with('第') || word.chars().all(|it| AUSPICIOUS.contains(it)),
    };
    (is_content || PROPER_NAMES.has(word) || DATES_IN_NAMES.has(word)) && !NEVER_IN_NAME.has(word)
}

/// The length of a leading 18号, or zero.
fn house_number(text: &str) -> usize {
    let digits: usize =
        text.chars().take(5).take_while(|it| it.is_numeric()).map(char::len_utf8).sum();
    let is_house =
        digits > 0 && text[digits..].starts_with('号') && !text[digits..].starts_with("号线");
    if is_house { digits + '号'.len_utf8() } else { 0 }
}
