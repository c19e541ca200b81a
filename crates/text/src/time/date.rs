//! Years, months, weeks and days.

use super::Field::{self, *};
use super::number::{digit, digits, number, small};
use super::parser::{Parser, require};

const YEARS: &[(&str, i32)] = &[
    ("大前年", -3),
    ("前年", -2),
    ("去年", -1),
    ("今年", 0),
    ("明年", 1),
    ("后年", 2),
    ("大后年", 3),
];
const DAYS: &[(&str, i32)] =
    &[("大前", -3), ("前", -2), ("昨", -1), ("今", 0), ("明", 1), ("后", 2), ("大后", 3)];
const OFFSETS: &[(&str, i32)] = &[("上上", -2), ("上", -1), ("这 本", 0), ("下下", 2), ("下", 1)];
const FESTIVALS: &[(&str, (i32, i32))] = &[
    ("元旦节 元旦", (1, 1)),
    ("情人节", (2, 14)),
    ("三八妇女节 妇女节", (3, 8)),
    ("植树节", (3, 12)),
    ("愚人节", (4, 1)),
    ("五一劳动节 五一节 劳动节", (5, 1)),
    ("五四青年节 青年节", (5, 4)),
    ("六一儿童节 儿童节", (6, 1)),
    ("教师节", (9, 10)),
    ("国庆节 国庆", (10, 1)),
    ("平安夜", (12, 24)),
    ("圣诞节", (12, 25)),
];
const WEEK: &str = "周 星期 礼拜";
/// What 号 numbers, and what 日 counts, other than the day of a month.
pub const NUMBERED: &str = "线 楼 门 床 房 院 馆 厅 桌 位 车 机 台 窗 柜 口 站 球 码 文 令 字 键 店 仓 \
    栋 室 公路 出口 入口 电池 选手 种子 会议室 教室 病房 航站 登机 风球 台风 游 元 内 均";

pub fn date(p: &mut Parser) -> Option<()> {
    if p.word("每天 每日").is_some() {
        return p.set(Daily, 1);
    }
    if p.sees("每晚 每早") {
        p.word("每");
        return p.set(Daily, 1);
    }
    let has_day = p.attempt(relative_day) || p.attempt(numeric) || p.attempt(calendar);
    if !has_day {
        return p.read(week);
    }
    if p.fields.names_a_day() {
        p.then(weekday_remark);
    }
    Some(())
}

/// 明天, and the 明 of 明早.
fn relative_day(p: &mut Parser) -> Option<()> {
    let offset = p.choose(DAYS)?;
    if p.word("天").is_none() {
        require(offset.abs() <= 1 || p.sees("晚"))?;
        require(p.word("日 儿个 儿").is_some() || p.sees("早 晚 晨 夜"))?;
    }
    p.set(DayOffset, offset)
}

/// 2027-03-01, 2027/3/1, 2027.3.1.
fn numeric(p: &mut Parser) -> Option<()> {
    let year = digits(p, 4..=4).filter(|year| (1900..2200).contains(year))?;
    let mark = ["- －", "/ ／", ". ．"].into_iter().find(|mark| p.word(mark).is_some())?;
    let month = digits(p, 1..=2)?;
    p.word(mark)?;
    let day = digits(p, 1..=2)?;
    let goes_on = p.could_read(|p| p.word(mark).and(digits(p, 1..=3)));
    require(!goes_on && !p.sees("版") && !p.follows("版本 版本号 版本是 版本为"))?;
    p.word("日 号");
    p.set(Year, year);
    p.set(Month, month);
    p.set(Day, day)
}

/// Any unbroken run of year, month and day.
fn calendar(p: &mut Parser) -> Option<()> {
    let lunar = p.attempt(lunar_mark);
    let has_year = p.attempt(year);
    if !lunar {
        p.then(lunar_mark);
    }
    if p.then(festival) {
        return Some(());
    }
    let has_month = p.then(month);
    if has_month || !has_year {
        let has_day = p.then(|p| day(p, has_month)) || p.attempt(|p| part_of_month(p, has_month));
        if has_month || has_day {
            return Some(());
        }
    }
    require(p.attempt(|p| part_of_year(p, has_year)) || has_year)
}

fn lunar_mark(p: &mut Parser) -> Option<()> {
    p.word("农历 阴历")?;
    p.set(Lunar, 1)
}

fn year(p: &mut Parser) -> Option<()> {
    if let Some(offset) = p.choose(YEARS) {
        return p.set(YearOffset, offset);
    }
    if p.word("每年").is_some() {
        return p.set(Recurring, 1);
    }
    let written = number(p)?;
    p.unit("年")?;
    let year = match (written.digits, written.value) {
        (4, year @ 1000..2200) => year,
        // Without a month, 27年 is a length of time.
        (2, year) if p.could_read(month) => year + if year < 50 { 2000 } else { 1900 },
        _ => return None,
    };
    p.set(Year, year)
}

fn festival(p: &mut Parser) -> Option<()> {
    require(!(p.sees("国庆") && p.follows("中 全 美 英 法 德 韩 我 各 举")))?;
    let (month, day) = p.choose(FESTIVALS)?;
    p.set(Month, month);
    p.set(Day, day)
}

fn month(p: &mut Parser) -> Option<()> {
    if p.word("每个月 每月").is_some() {
        return p.set(Recurring, 1);
    }
    if p.attempt(|p| offset(p, "月", MonthOffset)) {
        return require(!p.sees("亮 球 饼 台"));
    }
    let month = small(p)?.value;
    p.unit("月份 月")?;
    p.set(Month, month)
}

/// 下个月, 上上周.
fn offset(p: &mut Parser, unit: &'static str, field: Field) -> Option<()> {
    let offset = p.choose(OFFSETS)?;
    p.word("一个 个 一");
    p.word(unit)?;
    p.set(field, offset)
}

fn day(p: &mut Parser, has_month: bool) -> Option<()> {
    let day = small(p)?;
    let counts_days = !day.arabic && p.sees("日");
    p.unit("日 号")?;
    if !has_month {
        require((1..=31).contains(&day.value) && !p.sees(NUMBERED))?;
        require(!p.is_bare() || !(counts_days || p.follows("路 街 巷 弄 道 舟 娥 宫 衣")))?;
    }
    p.set(Day, day.value)
}

/// 月底, 3月初, 下个月上旬.
fn part_of_month(p: &mut Parser, has_month: bool) -> Option<()> {
    require(p.word("月").is_some() || has_month)?;
    if let Some((first, last)) =
        p.choose(&[("上旬", (1, 10)), ("中旬", (11, 20)), ("下旬", (21, 31))])
    {
        p.set(Day, first);
        return p.set(Through, last);
    }
    let day = p.choose(&[("初", 1), ("底 末", -1)])?;
    p.set(Day, day)
}

/// 年底, 明年初, 下半年.
fn part_of_year(p: &mut Parser, has_year: bool) -> Option<()> {
    let (first, last) = p.choose(&[("上半年", (1, 6)), ("下半年", (7, 12))]).or_else(|| {
        require(p.word("年").is_some() || has_year)?;
        require(!p.sees("初中 初一 初二 初三 底薪"))?;
        p.choose(&[("初", (1, 1)), ("底 末", (12, 12))])
    })?;
    p.set(Month, first);
    p.set(Through, last)
}

/// 下周, 下周三, 周末, 每周一, and the 五 of 周一到五.
fn week(p: &mut Parser) -> Option<()> {
    if p.opener.is_some_and(|opener| opener.has(Weekday)) && p.attempt(short_range_end) {
        return Some(());
    }
    if p.attempt(|p| offset(p, WEEK, WeekOffset)) {
        require(!p.sees("围 边 期"))?;
        // 下周周三 says the word twice.
        let _ = p.attempt(weekday) || p.then(|p| p.word(WEEK).and_then(|()| weekday(p)));
        return Some(());
    }
    if p.word("每个 每").is_some() {
        p.set(Recurring, 1);
    }
    p.word(WEEK)?;
    weekday(p)
}

fn short_range_end(p: &mut Parser) -> Option<()> {
    require(!p.sees("天 末"))?;
    weekday(p)?;
    require(!p.sees("点 月 号 日 楼 十"))
}

/// What follows 周.
fn weekday(p: &mut Parser) -> Option<()> {
    if p.word("末").is_some() {
        p.set(Weekday, 6);
        return p.set(Through, 7);
    }
    require(!p.sees("一起 一定 一直 一共 一般 一样 一切 两 天气 天天 日程"))?;
    if p.word("日 天").is_some() {
        return p.set(Weekday, 7);
    }
    let name = p.rest().chars().next()?;
    let weekday = digit(name).filter(|day| (1..=7).contains(day))?;
    p.at += name.len_utf8();
    // 每周三次 and 下周15号 name no weekday.
    let in_number = name.is_ascii() && p.rest().starts_with(|c: char| c.is_ascii_digit());
    require(!in_number && !p.sees("次 个 遍 趟 号 小时") && (!p.sees("点") || p.sees("点名")))?;
    p.set(Weekday, weekday)
}

/// The weekday in 3月1日星期一 or 明天（周五） adds nothing to the date.
fn weekday_remark(p: &mut Parser) -> Option<()> {
    let fields = p.fields;
    let bracketed = p.word("( （").is_some();
    p.word(WEEK)?;
    weekday(p)?;
    p.fields = fields;
    if bracketed { p.word(") ）") } else { Some(()) }
}
