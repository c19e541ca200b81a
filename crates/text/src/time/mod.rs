//! Finds time expressions in raw text, in linear time and without a dictionary.
//!
//! The grammar records what an expression says as [`Fields`]. It reads no clock and knows no
//! calendar: working out which instant is meant is left to the caller.

mod clock;
mod date;
mod festival;
mod fields;
mod number;
mod numeric;
mod parser;
mod script;
mod shift;
mod week;

use std::ops::Range;

pub use fields::{Field, Fields};
use parser::Parser;

/// A single expression, such as 明天下午3点.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Expression {
    /// In bytes.
    pub span: Range<usize>,
    pub fields: Fields,
    /// Whether this and the previous expression are the ends of a range, as in 3点到5点.
    pub closes_range: bool,
}

/// The byte ranges of the single expressions in `text`; 3点到5点 has two.
pub fn spans(text: &str) -> Vec<Range<usize>> {
    expressions(text).into_iter().map(|expression| expression.span).collect()
}

/// The expressions in `text`, in order.
pub fn expressions(text: &str) -> Vec<Expression> {
    let text = &*script::simplified(text);
    let mut found = Vec::new();
    let mut end = 0;
    for (start, first) in text.char_indices() {
        if start < end || !may_open(first) {
            continue;
        }
        let mut parser = Parser::new(text, start);
        if (start > end && continues_something(&parser, first)) || !parser.attempt(expression) {
            continue;
        }
        end = parser.at;
        found.push(Expression { span: start..end, fields: parser.fields, closes_range: false });

        while let Some(mut closer) = parser.past_range_mark() {
            let start = closer.at;
            if !closer.attempt(expression) {
                break;
            }
            (parser, end) = (closer, closer.at);
            found.push(Expression { span: start..end, fields: closer.fields, closes_range: true });
        }
    }
    found
}

/// A day, a time of day, or one and then the other.
fn expression(p: &mut Parser) -> Option<()> {
    let start = p.at;
    if !p.attempt(shift::shift) {
        p.attempt(date::date);
    }
    if p.at == start || p.fields.names_a_day() {
        p.then(clock::day_part);
        p.then(clock::clock);
    }
    (p.at > start).then_some(())
}

/// The first characters of the grammar's words, so that other text costs one test a character.
#[rustfmt::skip]
fn may_open(first: char) -> bool {
    number::is_numeral(first) || matches!(first,
        '今' | '明' | '昨' | '前' | '后' | '大' | '去' | '本' | '这' | '上' | '下' | '每' | '年' | '月'
        | '周' | '星' | '礼' | '凌' | '清' | '早' | '中' | '正' | '午' | '傍' | '黄' | '晚' | '夜' | '深'
        | '半' | '差' | '过' | '再' | '农' | '阴' | '元' | '情' | '妇' | '植' | '愚' | '劳' | '青' | '儿'
        | '教' | '国' | '平' | '圣' | '女' | '建' | '万' | '光' | '双' | '跨' | '母' | '父' | '感' | '春'
        | '端' | '重' | '腊' | '除' | '冬' | '闰' | '旧' | '工' | '天' | '现' | '最' | '近' | '未' | '接'
        | '第')
}

/// Whether the character at the parser belongs to what comes before it: 然后|天气, 第|三点, v|2.
fn continues_something(p: &Parser, first: char) -> bool {
    let mut before = p.before().chars().rev();
    let Some(previous) = before.next() else { return false };
    if number::is_numeral(first) {
        let in_code = previous.is_ascii_alphabetic() && first.is_ascii();
        let in_number = ".．:：/-点".contains(previous)
            && before.next().is_some_and(|c| c.is_ascii_alphanumeric() || number::is_numeral(c));
        return in_code
            || in_number
            || number::is_numeral(previous)
            || "第几数万亿".contains(previous);
    }
    let joins = match first {
        '今' => "如至当迄古",
        '明' if p.sees("明天气 明天然 明日本 明年龄") => "说证表发声",
        '明' => "证表聪",
        '前' => "以之目当此提眼面从空",
        '后' => "然以之最随此今而落背先",
        '去' => "过失",
        '上' | '下' if p.sees("上午 下午") => "一马",
        '上' => "马以加早晚",
        '下' => "一以剩",
        '本' => "日基成根资版",
        '年' | '月' => "半个岁",
        '周' => "一两四",
        '晚' | '早' => "一整",
        '中' => "其集",
        '春' => "青",
        '天' => "今明后昨每",
        _ => "",
    };
    joins.contains(previous) && !p.follows("所以 可以 参加 周一 星期一 礼拜一")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(text: &str) -> Vec<&str> {
        spans(text).into_iter().map(|span| &text[span]).collect()
    }

    #[test]
    fn spans_are_single_expressions() {
        assert_eq!(words("明天下午3点一起看电影"), ["明天下午3点"]);
        assert_eq!(words("😂从3点到5点"), ["3点", "5点"]);
        assert_eq!(words("今天明天都行"), ["今天", "明天"]);
    }

    #[test]
    fn spans_of_any_text_are_ordered_and_whole() {
        let alphabet: Vec<char> =
            "0123５一两十百半点分刻差年月日号周下个天后过到-:. 的😂".chars().collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let text: String = (0..16).map(|_| alphabet[random.usize(..alphabet.len())]).collect();
            let mut end = 0;
            for span in spans(&text) {
                assert!(end <= span.start && !text[span.clone()].is_empty(), "{text}");
                end = span.end;
            }
        }
    }
}
