//! Numbers written in digits, with the marks and units that belong to them.

use std::ops::Range;

use super::prefix_length;
use crate::Tag;

/// Longest first.
const TIME_UNITS: [&str; 10] = ["点钟", "月份", "年", "月", "日", "号", "点", "时", "分", "秒"];

/// Words that only start like a unit of time.
const NOT_TIME_UNITS: [&str; 18] = [
    "年代", "年级", "年度", "年薪", "日元", "日圆", "号线", "号楼", "号码", "点击", "点赞", "时间",
    "时期", "时代", "分钟", "分之", "分贝", "秒钟",
];

#[inline]
pub fn is_digit(character: char) -> bool {
    matches!(character, '0'..='9' | '０'..='９')
}

/// The number whose first digit is at `start`: 42, 1,024.5, 80%, 12:30, 第3, 3万 or 3点.
pub fn at(text: &str, start: usize) -> Option<(Range<usize>, Tag)> {
    let end_of = |rest: &str| text.len() - rest.len();
    let digits = prefix_length(&text[start..], is_digit);
    if digits == 0 {
        return None;
    }
    let after_digits = &text[start + digits..];
    let after_clock = skip_groups(after_digits, &[':', '：'], 2);
    if after_clock.len() < after_digits.len() && text[start..][..digits].chars().count() <= 2 {
        return Some((start..end_of(after_clock), Tag::Time));
    }
    if let Some(before) = text[..start].strip_suffix('第') {
        return Some((before.len()..start + digits, Tag::Numeral));
    }
    if let Some(unit) = time_unit(after_digits) {
        let is_duration = unit == "年" && text[start..][..digits].chars().count() < 3;
        let tag = if is_duration { Tag::Quantity } else { Tag::Time };
        return Some((start..start + digits + unit.len(), tag));
    }
    let mut rest = skip_groups(after_digits, &[','], 3);
    if let Some(fraction) = rest.strip_prefix(['.', '．']).filter(|it| it.starts_with(is_digit)) {
        rest = fraction.trim_start_matches(is_digit);
    }
    let rest = rest.strip_prefix(['%', '％', '‰']).unwrap_or(rest.trim_start_matches(['万', '亿']));
    Some((start..end_of(rest), Tag::Numeral))
}

/// Skips each group of exactly `size` digits that follows one of `marks`, up to a likely count.
fn skip_groups<'t>(mut text: &'t str, marks: &[char], size: usize) -> &'t str {
    const MAX_GROUPS: usize = 8;
    for _ in 0..MAX_GROUPS {
        let Some(group) = text.strip_prefix(marks) else { break };
        let (digits, rest) = group.split_at(prefix_length(group, is_digit));
        if digits.chars().count() != size {
            break;
        }
        text = rest;
    }
    text
}

fn time_unit(text: &str) -> Option<&'static str> {
    let unit = TIME_UNITS.into_iter().find(|unit| text.starts_with(unit))?;
    (!NOT_TIME_UNITS.iter().any(|word| text.starts_with(word))).then_some(unit)
}
