//! Dates written with digits and separators.

use super::Field::*;
use super::clock::starts_time_of_day;
use super::date::NUMBERED;
use super::number::{digits, full_year, number};
use super::parser::{Parser, require};

const MARKS: [&str; 3] = ["- －", "/ ／", DOT];
const DOT: &str = ". ．";
const YEARS: std::ops::Range<i32> = 1700..2200;
const BEFORE_NUMBERS: &str = "版本 版本号 版本是 版本为 比分 比分是 价格 价格是 评分 ¥ ￥ $";

pub fn numeric(p: &mut Parser) -> Option<()> {
    require(!p.follows(BEFORE_NUMBERS))?;
    require(p.attempt(whole_date) || p.attempt(month_and_day))
}

fn separator(p: &mut Parser) -> Option<&'static str> {
    MARKS.into_iter().find(|mark| p.word(mark).is_some())
}

/// 2027-03-01, 2027.3.1, 2027 03 01, 13/5/2027.
fn whole_date(p: &mut Parser) -> Option<()> {
    let first = number(p).filter(|first| first.arabic)?;
    let (second, third, mark) = if let Some(mark) = separator(p) {
        let second = digits(p, 1..=2)?;
        p.word(mark)?;
        let third = number(p).filter(|third| third.arabic)?;
        require(!p.could_read(|p| p.word(mark).and(digits(p, 1..=3))) && !p.sees("版"))?;
        (second, third, mark)
    } else {
        require(first.digits == 4)?;
        p.skip_space();
        let second = digits(p, 2..=2).filter(|&month| month <= 12)?;
        p.skip_space();
        (second, number(p).filter(|third| third.digits == 2)?, "")
    };
    p.word("日 号");
    if YEARS.contains(&first.value) && third.digits <= 2 {
        return p.set_all(&[(Year, first.value), (Month, second), (Day, third.value)]);
    }
    // No year has one digit, so 27-7-3 starts with its year.
    if mark != DOT && first.digits == 2 && third.digits == 1 && second <= 12 {
        return p.set_all(&[(Year, full_year(first.value)), (Month, second), (Day, third.value)]);
    }
    // With a short year, dots are more likely a version's.
    let short_year = mark != DOT && third.digits == 2 && third.value > 31;
    require(first.digits <= 2 && (YEARS.contains(&third.value) || short_year))?;
    let (month, day) = (first.value.min(second), first.value.max(second));
    if day <= 12 && day != month {
        // 3/7/2027 is in March or in July.
        p.set(Unsure, 1);
    }
    let year = if short_year { full_year(third.value) } else { third.value };
    p.set_all(&[(Year, year), (Month, month), (Day, day)])
}

/// 3.15 and 3/15 are numbers too, so something beside them has to say that they are dates.
pub fn month_and_day(p: &mut Parser) -> Option<()> {
    let month = digits(p, 1..=2).filter(|month| (1..=12).contains(month))?;
    let mark = separator(p)?;
    let day = digits(p, 1..=2).filter(|day| (1..=31).contains(day))?;
    let has_unit = p.word("日 号").is_some();
    if has_unit {
        // 3-5号 is a range of days.
        require(mark != MARKS[0] && !p.sees(NUMBERED))?;
    } else {
        let announced = p.follows("日期： 日期: 日期是 截止 截至 定在 改到 改在");
        let is_slashed = mark == MARKS[1];
        let mut next = *p;
        next.word("的");
        next.skip_space();
        let before_time = starts_time_of_day(&next) || next.sees("周 星期 (周 （周 那天");
        let closes_dates = p.opener.is_some_and(|opener| opener.has(Month)) && mark != MARKS[0];
        let is_deadline = is_slashed && p.sees("前 之前 截止");
        require(before_time || closes_dates || is_deadline || (announced && is_slashed))?;
    }
    p.set_all(&[(Month, month), (Day, day)])
}
