//! Weeks and their days.

use super::Field::*;
use super::date::offset;
use super::number::{digit, small};
use super::parser::{Parser, require};

const WEEK: &str = "周 星期 礼拜";
const MONDAY_TO_FRIDAY: i32 = 0b11_1110;

/// 下周, 下周三, 周末, 每周一三五, 工作日, and the 五 of 周一到五.
pub fn week(p: &mut Parser) -> Option<()> {
    if p.opener.is_some_and(|opener| opener.has(Weekday)) && p.attempt(short_range_end) {
        return Some(());
    }
    if p.attempt(|p| offset(p, WEEK, WeekOffset)) {
        require(!p.sees("围 边 期"))?;
        // 下周周三 says the word twice.
        if p.attempt(weekday) || p.then(named_weekday) {
            more_weekdays(p);
        }
        return Some(());
    }
    if p.word("每个 每逢 每").is_some() {
        p.set(Recurring, 1);
    }
    if p.word("工作日").is_some() {
        // 三个工作日 counts days.
        require(!p.follows("个"))?;
        return p.set_all(&[(Recurring, 1), (Weekdays, MONDAY_TO_FRIDAY)]);
    }
    p.word(WEEK)?;
    require(p.attempt(weekday) || (p.fields.has(Recurring) && p.then(named_weekday)))?;
    more_weekdays(p);
    Some(())
}

/// The rest of 周一三五 and 每周一和周五. Without 每, 周一和周五 is two times.
fn more_weekdays(p: &mut Parser) {
    let Some(first) = p.fields.get(Weekday).filter(|_| !p.fields.has(Through)) else { return };
    let (mut days, mut last) = (1 << first, first);
    while let Some(day) = p.read(|p| listed_weekday(p, last).filter(|day| days & (1 << day) == 0)) {
        (days, last) = (days | 1 << day, day);
    }
    if last != first {
        p.set(Weekdays, days);
    }
}

fn listed_weekday(p: &mut Parser, last: i32) -> Option<i32> {
    p.word("、 ， , / 和 与 及 跟");
    p.skip_space();
    let is_named = p.fields.has(Recurring) && p.word("每周 周 星期 礼拜").is_some();
    let day = day_of_week(p)?;
    // The 三 of 周一三点 and the 二 of 周一二十点 belong to the hour.
    let starts_hour = p.sees("十点") && day == 2 || p.sees(": ： 时 月 楼 年 位 人 节");
    require(is_named || (day > last && !starts_hour && !p.rest().starts_with(['.', '-'])))?;
    Some(day)
}

fn short_range_end(p: &mut Parser) -> Option<()> {
    require(!p.sees("天 末"))?;
    weekday(p)?;
    require(!p.sees("点 月 号 日 楼") && (!p.sees("十") || p.sees("十点")))
}

fn named_weekday(p: &mut Parser) -> Option<()> {
    p.word(WEEK)?;
    weekday(p)
}

/// What follows 周.
fn weekday(p: &mut Parser) -> Option<()> {
    if p.word("末").is_some() {
        return p.set_all(&[(Weekday, 6), (Through, 7)]);
    }
    let day = day_of_week(p)?;
    p.set(Weekday, day)
}

fn day_of_week(p: &mut Parser) -> Option<i32> {
    require(!p.sees("一起 一定 一直 一共 一般 一样 一切 两 俩 仨 天气 天天 日程"))?;
    if p.word("日 天").is_some() {
        return Some(7);
    }
    let name = p.rest().chars().next()?;
    let day = digit(name).filter(|day| (1..=7).contains(day))?;
    p.at += name.len_utf8();
    // 每周三次 and 下周15号 name no weekday.
    let in_number = name.is_ascii() && p.rest().starts_with(|c: char| c.is_ascii_digit());
    require(!in_number && !p.sees("次 个 遍 趟 号 小时") && (!p.sees("点") || p.sees("点名")))?;
    Some(day)
}

/// The 第二个周日 or 最后一个周五 of a month.
pub fn nth_weekday(p: &mut Parser) -> Option<()> {
    let nth = if p.word("最后一").is_some() {
        -1
    } else {
        p.word("第")?;
        small(p)?.value
    };
    p.word("个")?;
    named_weekday(p)?;
    p.set(Nth, nth)
}

/// The weekday in 3月1日星期一 or 明天（周五）, which the date has to agree with.
pub fn weekday_remark(p: &mut Parser) -> Option<()> {
    let bracketed = p.word("( （").is_some();
    p.word("本 这 下");
    p.word(WEEK)?;
    let day = day_of_week(p)?;
    if bracketed {
        p.word(") ）")?;
    }
    p.set(StatedWeekday, day)
}
