//! Numbers in Arabic, full-width and Chinese numerals.

use super::parser::{Parser, require};

/// No time needs more, and the limit keeps values small and scanning linear.
const MAX_LENGTH: usize = 7;

#[derive(Clone, Copy)]
pub struct Number {
    pub value: i32,
    /// How many digits it was spelled with one by one (2027, 二〇二七); 0 for 二十七.
    pub digits: usize,
    pub arabic: bool,
}

fn arabic_digit(c: char) -> Option<i32> {
    match c {
        '0'..='9' => Some(c as i32 - '0' as i32),
        '０'..='９' => Some(c as i32 - '０' as i32),
        _ => None,
    }
}

pub fn digit(c: char) -> Option<i32> {
    Some(match c {
        '零' | '〇' | '○' => 0,
        '一' => 1,
        '二' | '两' | '俩' => 2,
        '三' | '仨' => 3,
        '四' => 4,
        '五' => 5,
        '六' => 6,
        '七' => 7,
        '八' => 8,
        '九' => 9,
        _ => return arabic_digit(c),
    })
}

fn power(c: char) -> Option<i32> {
    match c {
        '十' => Some(10),
        '百' => Some(100),
        '千' => Some(1000),
        _ => None,
    }
}

pub fn is_numeral(c: char) -> bool {
    digit(c).or(power(c)).is_some()
}

/// Reads a whole run of numerals of one script.
pub fn number(p: &mut Parser) -> Option<Number> {
    let rest = p.rest();
    let arabic = arabic_digit(rest.chars().next()?).is_some();
    let run = rest.chars().take_while(|&c| is_numeral(c) && arabic_digit(c).is_some() == arabic);
    let (length, bytes) =
        run.take(MAX_LENGTH + 1).fold((0, 0), |(n, bytes), c| (n + 1, bytes + c.len_utf8()));
    require((1..=MAX_LENGTH).contains(&length))?;
    let run = &rest[..bytes];
    let number = match run.chars().try_fold(0, |value, c| Some(value * 10 + digit(c)?)) {
        Some(value) => Number { value, digits: length, arabic },
        None => Number { value: with_powers(run)?, digits: 0, arabic },
    };
    // Two Chinese digits are a guess (两三天), unless the first is a zero (三点零五).
    require(arabic || number.digits != 2 || number.value < 10)?;
    p.at += bytes;
    Some(number)
}

/// A number of at most two digits.
pub fn small(p: &mut Parser) -> Option<Number> {
    p.read(|p| number(p).filter(|n| n.digits <= 2 && n.value < 100))
}

/// Arabic digits, as many as `lengths` allows.
pub fn digits(p: &mut Parser, lengths: std::ops::RangeInclusive<usize>) -> Option<i32> {
    number(p).filter(|n| n.arabic && lengths.contains(&n.digits)).map(|n| n.value)
}

/// The year that two digits stand for.
pub fn full_year(short: i32) -> i32 {
    short + if short < 50 { 2000 } else { 1900 }
}

/// 十五, 二十, 一百零五, and 一百二 for 120.
fn with_powers(run: &str) -> Option<i32> {
    let mut total = 0;
    let mut pending = None;
    let mut last_power = 10_000;
    let mut scale = 1;
    for c in run.chars() {
        if let Some(power) = power(c) {
            require(power < last_power)?;
            total += pending.take().or((power == 10).then_some(1))? * power;
            (last_power, scale) = (power, power / 10);
        } else {
            require(pending.is_none())?;
            match digit(c)? {
                0 => scale = 1,
                digit => pending = Some(digit),
            }
        }
    }
    Some(total + pending.unwrap_or(0) * scale)
}
