//! Years, months and days.

use super::Field::{self, *};
use super::clock::starts_time_of_day;
use super::festival::{festival, lunar_day, lunar_mark, lunar_month};
use super::number::{digits, full_year, number, small};
use super::numeric::{month_and_day, numeric};
use super::parser::{Parser, require};
use super::week::{nth_weekday, week, weekday_remark};

const YEARS: &[(&str, i32)] = &[
    ("大前年", -3),
    ("前年", -2),
    ("去年", -1),
    ("今年 本年度 本年", 0),
    ("明年", 1),
    ("后年", 2),
    ("大后年", 3),
];
const DAYS: &[(&str, i32)] = &[
    ("大大前", -4),
    ("大大后", 4),
    ("大前", -3),
    ("前", -2),
    ("昨", -1),
    ("今", 0),
    ("明", 1),
    ("后", 2),
    ("大后", 3),
];
const OFFSETS: &[(&str, i32)] = &[
    ("上上上", -3),
    ("上上", -2),
    ("上", -1),
    ("这 本", 0),
    ("下下下", 3),
    ("下下", 2),
    ("下", 1),
];
/// What 号 numbers, and what 日 counts, other than the day of a month.
pub const NUMBERED: &str = "线 楼 门 床 房 院 馆 厅 桌 位 车 机 台 窗 柜 口 站 球 码 文 令 字 键 店 仓 \
    栋 室 公路 出口 入口 电池 选手 种子 会议室 教室 病房 航站 登机 风球 台风 游 元 内 均";

pub fn date(p: &mut Parser) -> Option<()> {
    if p.word("每天 每日 每一天").is_some() || p.attempt(day_after_day) {
        return p.set(Daily, 1);
    }
    if p.sees("每晚 每早") {
        p.word("每");
        return p.set(Daily, 1);
    }
    if p.attempt(present) || p.attempt(era) {
        return Some(());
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

/// 天天早上, but not 天天向上.
fn day_after_day(p: &mut Parser) -> Option<()> {
    p.word("天天")?;
    require(starts_time_of_day(p))
}

/// 现在 is a time only at the start of a range: 现在到八点.
fn present(p: &mut Parser) -> Option<()> {
    require(p.opener.is_none())?;
    p.word("现在")?;
    require(p.past_range_mark()?.could_read(super::expression))?;
    p.set(Now, 1)
}

/// 90年代, 上世纪90年代, 20世纪.
fn era(p: &mut Parser) -> Option<()> {
    let has_century = p.attempt(|p| offset(p, "世纪", CenturyOffset));
    let century = p.read(|p| small(p).filter(|_| p.word("世纪").is_some()));
    let decade = p.read(|p| {
        let decade = number(p).filter(|decade| decade.value % 10 == 0 && decade.value < 2200)?;
        p.word("年代").map(|()| decade.value)
    });
    let year = match (century, decade) {
        (Some(century), _) => (century.value - 1) * 100 + decade.unwrap_or(0),
        _ if has_century => decade.unwrap_or(0),
        (None, Some(decade @ 30..100)) => 1900 + decade,
        (None, decade) => decade.filter(|&decade| decade >= 1000)?,
    };
    p.set_all(&[(Year, year), (Years, if decade.is_some() { 10 } else { 100 })])
}

/// 明天, and the 明 of 明早.
fn relative_day(p: &mut Parser) -> Option<()> {
    let offset = p.choose(DAYS)?;
    if p.word("天").is_none() {
        require(offset.abs() <= 1 || p.sees("晚"))?;
        require(p.word("日 儿个 儿 个儿").is_some() || p.sees("早 晚 晨 夜"))?;
    }
    p.set(DayOffset, offset)
}

/// Any unbroken run of year, month and day.
fn calendar(p: &mut Parser) -> Option<()> {
    let lunar = p.attempt(lunar_mark);
    let has_year = p.attempt(year);
    if !lunar {
        p.then(lunar_mark);
    }
    if p.then(festival) || (has_year && p.then(month_and_day)) {
        return Some(());
    }
    let has_month = p.then(lunar_month) || p.then(month);
    if has_month || !has_year {
        let has_day = (has_month && (p.then(lunar_day) || p.then(counted_day)))
            || p.then(|p| day(p, has_month))
            || (has_month && p.attempt(day_without_unit))
            || p.then(|p| part_of_month(p, has_month));
        if has_month || has_day {
            return Some(());
        }
    }
    require(p.then(quarter) || p.attempt(|p| part_of_year(p, has_year)) || has_year)
}

fn year(p: &mut Parser) -> Option<()> {
    if let Some(offset) = p.choose(YEARS) {
        return p.set(YearOffset, offset);
    }
    if p.word("每年").is_some() {
        return p.set(Recurring, 1);
    }
    let is_padded = p.sees("0 ０ 零 〇");
    let written = number(p)?;
    if p.unit("年").is_none() {
        require(is_in_range_of_years(p, written.value))?;
    }
    let has_month = p.could_read(month);
    let year = match (written.digits, written.value) {
        (4, year @ 1000..2200) => year,
        // Without a month, 27年 and 两千年 are lengths of time.
        (2, year) if has_month || is_padded => full_year(year),
        (0 | 3, year @ 100..2200) if has_month || p.follows("公元") => year,
        _ => return None,
    };
    p.set(Year, year)
}

/// Either end of 从2016到2018.
fn is_in_range_of_years(p: &Parser, year: i32) -> bool {
    let is_year = |year: i32| (1900..2100).contains(&year);
    let opens = || {
        let end = p.past_range_mark().and_then(|mut closer| digits(&mut closer, 4..=4));
        p.follows("从") && end.is_some_and(|end| is_year(end) && (1..30).contains(&(end - year)))
    };
    is_year(year) && (p.opener.is_some_and(|opener| opener.has(Year)) || opens())
}

/// 第一季度.
fn quarter(p: &mut Parser) -> Option<()> {
    p.word("第");
    let quarter = small(p).map(|n| n.value).filter(|quarter| (1..=4).contains(quarter))?;
    p.word("季度")?;
    p.set_all(&[(Month, quarter * 3 - 2), (Through, quarter * 3)])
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
pub fn offset(p: &mut Parser, unit: &'static str, field: Field) -> Option<()> {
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

/// The 18 of 4月18.
fn day_without_unit(p: &mut Parser) -> Option<()> {
    let day = small(p)?;
    require(!p.sees(super::clock::MEASURES) && !p.sees("点 时 : ： . 天 周 年 月"))?;
    require(day.arabic || day.value >= 10 || starts_time_of_day(p))?;
    // 八月十五 usually means the lunar date, but need not.
    let is_idiom = !day.arabic && day.value == 15 && matches!(p.fields.get(Month), Some(7 | 8));
    if is_idiom && !p.fields.has(Year) && !p.fields.has(Lunar) {
        p.set(Unsure, 1);
    }
    p.set(Day, day.value)
}

/// A month's 最后一天, 第一天 or 第一个周一.
fn counted_day(p: &mut Parser) -> Option<()> {
    match p.choose(&[("最后一天 最后1天 最后一日", -1), ("第一天 第1天", 1)]) {
        Some(day) => p.set(Day, day),
        None => nth_weekday(p),
    }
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
