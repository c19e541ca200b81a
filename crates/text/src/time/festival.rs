//! Festivals, and dates of the lunar calendar.

use super::Field::*;
use super::number::small;
use super::parser::{Parser, require};

#[derive(Clone, Copy)]
enum Falls {
    /// A month and a day.
    On(i32, i32),
    OnLunar(i32, i32),
    /// A month, a count and a weekday: May's second Sunday.
    OnWeekday(i32, i32, i32),
    /// One of the year's 24 solar terms.
    OnTerm(i32),
}
use Falls::*;

const FESTIVALS: &[(&str, Falls)] = &[
    ("元旦节 元旦", On(1, 1)),
    ("情人节", On(2, 14)),
    ("女生节", On(3, 7)),
    ("三八妇女节 三八节 妇女节", On(3, 8)),
    ("植树节", On(3, 12)),
    ("愚人节", On(4, 1)),
    ("五一劳动节 五一节 劳动节", On(5, 1)),
    ("五四青年节 青年节", On(5, 4)),
    ("六一儿童节 六一节 儿童节", On(6, 1)),
    ("建党节", On(7, 1)),
    ("八一建军节 建军节", On(8, 1)),
    ("教师节", On(9, 10)),
    ("十一国庆节 国庆节 国庆", On(10, 1)),
    ("万圣节 万圣夜", On(10, 31)),
    ("光棍节 双十一 双11", On(11, 11)),
    ("双十二 双12", On(12, 12)),
    ("平安夜", On(12, 24)),
    ("圣诞节", On(12, 25)),
    ("跨年夜", On(12, 31)),
    ("母亲节", OnWeekday(5, 2, 7)),
    ("父亲节", OnWeekday(6, 3, 7)),
    ("感恩节", OnWeekday(11, 4, 4)),
    ("春节", OnLunar(1, 1)),
    ("元宵节", OnLunar(1, 15)),
    ("端午节 端午", OnLunar(5, 5)),
    ("七夕情人节 七夕节 七夕", OnLunar(7, 7)),
    ("中元节", OnLunar(7, 15)),
    ("中秋节 中秋", OnLunar(8, 15)),
    ("重阳节", OnLunar(9, 9)),
    ("腊八节", OnLunar(12, 8)),
    ("除夕 大年三十 大年夜 年三十", OnLunar(12, -1)),
    ("清明节", OnTerm(7)),
    ("冬至", OnTerm(24)),
];
/// Names that are also numbers, foods or ordinary words.
const SHORT_NAMES: &[(&str, Falls)] = &[
    ("五一", On(5, 1)),
    ("六一", On(6, 1)),
    ("圣诞", On(12, 25)),
    ("元宵", OnLunar(1, 15)),
    ("重阳", OnLunar(9, 9)),
    ("腊八", OnLunar(12, 8)),
    ("清明", OnTerm(7)),
];
const BEFORE_OTHER_SENSES: &str = "吃 煮 包 买 碗 王 政治 神志";
const AFTER_OTHER_SENSES: &str =
    "路 街 广场 大道 公园 小区 树 老人 帽 粥 蒜 上河图 点 个 起 共 百 千";

pub fn festival(p: &mut Parser) -> Option<()> {
    require(!(p.sees("国庆") && p.follows("中 全 美 英 法 德 韩 我 各 举")))?;
    let falls = p.choose(FESTIVALS).or_else(|| {
        let falls = p.choose(SHORT_NAMES)?;
        require(!p.follows(BEFORE_OTHER_SENSES) && !p.sees(AFTER_OTHER_SENSES))?;
        Some(falls)
    })?;
    p.word("那天 当天 这天 那一天");
    match falls {
        On(month, day) => p.set_all(&[(Month, month), (Day, day)]),
        OnLunar(month, day) => p.set_all(&[(Lunar, 1), (Month, month), (Day, day)]),
        OnWeekday(month, nth, day) => p.set_all(&[(Month, month), (Nth, nth), (Weekday, day)]),
        OnTerm(term) => p.set(SolarTerm, term),
    }
}

pub fn lunar_mark(p: &mut Parser) -> Option<()> {
    p.word("农历 阴历 旧历")?;
    p.set(Lunar, 1)
}

/// 正月, 闰四月, and the 大年 of 大年初一.
pub fn lunar_month(p: &mut Parser) -> Option<()> {
    let month = if p.word("闰").is_some() {
        let month = small(p)?.value;
        p.word("月")?;
        p.set(LeapMonth, 1);
        month
    } else if p.sees("大年初") {
        p.word("大年");
        1
    } else {
        p.choose(&[("正月", 1), ("冬月", 11), ("腊月", 12)])?
    };
    p.set_all(&[(Lunar, 1), (Month, month)])
}

/// 初八 and 廿三, which only lunar months have.
pub fn lunar_day(p: &mut Parser) -> Option<()> {
    let tens = p.choose(&[("初", 0), ("廿", 20)])?;
    let units = small(p).filter(|units| units.value <= 10)?;
    require(!p.sees("起 定 直 般 个 次 号"))?;
    p.set_all(&[(Lunar, 1), (Day, tens + units.value)])
}
