//! Times of day.

use super::Field::*;
use super::number::{Number, digit, digits, is_numeral, small};
use super::parser::{Parser, require};

const PARTS: &[(&str, (i32, i32))] = &[
    ("凌晨", (0, 6)),
    ("早上 早晨 清晨 清早 一大早 大清早", (6, 9)),
    ("上午", (8, 12)),
    ("中午 正午", (11, 13)),
    ("下午 午后", (12, 18)),
    ("傍晚 黄昏", (17, 19)),
    ("晚上 晚间 夜晚 夜里 夜间", (18, 24)),
    ("深夜 半夜 午夜", (23, 26)),
];
/// Times only after a day or before an hour: 明早, 晚8点.
const SHORT_PARTS: &[(&str, (i32, i32))] = &[("早 晨 一早", (6, 9)), ("晚 夜", (18, 24))];
const HALVES: &[(&str, i32)] =
    &[("a.m. A.M. a.m A.M am AM Am ａｍ ＡＭ", 0), ("p.m. P.M. p.m P.M pm PM Pm ｐｍ ＰＭ", 12)];
/// What follows 早 and 晚 when they mean early and late.
const AFTER_EARLY_OR_LATE: &str =
    "点 一 些 到 了 就 退 已 来 走 日 半 起 睡 两 几 十 回 去 安 期 年 早";
/// What 点 counts when it means a point.
pub const COUNTED_IN_POINTS: &str = "建议 意见 要求 原因 理由 看法 想法 体会 感受 经验 启示 思考 希望 \
    说明 内容 共识 不同 区别 好处 优势 问题 注意事项 伤害 积分 水 一线";
/// What follows 一点 when it means a little.
const AFTER_A_LITTLE: &str = "也 都 点 儿 不 没 小 事 东西 时间 半点";
/// A bare 一点 is a time before these, unless it compares: 早一点集合.
const APPOINTMENTS: &str = "开会 上课 上班 集合 见面 叫我 提醒";
const COMPARED: &str = "早 晚 迟 快 慢 多 少 好 提前";
const BEFORE_SCORES: &str = "比分 比分是 比分为 比分： 比例 比例是 比例为 大比分 以";
const AFTER_SCORES: &str = "战胜 击败 获胜 取胜 险胜 大胜 胜 负于 不敌 领先 落后 赢 输 的比";
pub const MEASURES: &str =
    "个 人 位 名 元 块 万 亿 倍 米 度 斤 克 秒 岁 号 楼 次 公里 小时 分钟 % ％";

pub fn day_part(p: &mut Parser) -> Option<()> {
    let (start, end) = p.choose(PARTS).or_else(|| {
        let after_day = p.has_just_read("今 明 昨 前 后 每");
        let part = p.choose(SHORT_PARTS)?;
        let ends_phrase =
            p.fields.names_a_day() && (p.has_just_read("一早") || !p.sees(AFTER_EARLY_OR_LATE));
        // 早一点 means earlier.
        require(after_day || ends_phrase || (!p.sees("一点") && p.could_read(clock)))?;
        Some(part)
    })?;
    p.set(PartStart, start);
    p.set(PartEnd, end)
}

pub fn clock(p: &mut Parser) -> Option<()> {
    if p.attempt(timestamp) || p.attempt(hour_and_half) || p.attempt(guess) {
        return Some(());
    }
    if p.attempt(digital) || p.attempt(spoken) {
        p.attempt(half_of_day);
        return Some(());
    }
    impossible(p)
}

/// Whether a part of the day or an hour comes next. It runs no rule, so any rule may ask.
pub fn starts_time_of_day(p: &Parser) -> bool {
    let hour = |p: &mut Parser| {
        small(p)?;
        p.word("点 时 : ：").or_else(|| p.choose(HALVES).map(drop))
    };
    PARTS.iter().any(|&(names, _)| p.sees(names)) || p.sees("早 晚 一早") || p.could_read(hour)
}

/// 明天25点 and 明天8:75 must not pass for 明天.
fn impossible(p: &mut Parser) -> Option<()> {
    require(!p.fields.is_empty())?;
    let hour = small(p)?;
    if p.word(": ：").is_some() {
        digits(p, 2..=2)?;
    } else {
        require(hour.value > 24)?;
        p.word("点")?;
    }
    p.set(Unsure, 1)
}

/// 8pm.
fn hour_and_half(p: &mut Parser) -> Option<()> {
    let hour = digits(p, 1..=2).filter(|hour| (1..=12).contains(hour))?;
    p.set(Hour, hour);
    half_of_day(p)
}

/// The am or pm after an hour.
fn half_of_day(p: &mut Parser) -> Option<()> {
    p.skip_space();
    let half = p.choose(HALVES)?;
    require(!p.rest().starts_with(|c: char| c.is_ascii_alphabetic()) && !p.sees("2.5"))?;
    let hour = p.fields.get(Hour)?;
    if hour > 12 && half == 0 {
        p.set(Unsure, 1);
    }
    let hour = hour % 12 + half;
    p.set_all(&[(Hour, hour), (PartStart, half), (PartEnd, half + 11)])
}

/// 八九点, 十一二点.
fn guess(p: &mut Parser) -> Option<()> {
    let (hour, latest) = p.choose(&[("十一二", (11, 12)), ("九十", (9, 10))]).or_else(|| {
        let mut numerals =
            p.rest().chars().map(|c| digit(c).filter(|_| ('一'..='龥').contains(&c)));
        let (hour, latest) = (numerals.next()??, numerals.next()??);
        p.at += 2 * '一'.len_utf8();
        (hour > 0 && latest == hour + 1).then_some((hour, latest))
    })?;
    p.word("点钟 点")?;
    require(p.fields.has(PartStart) || !p.sees(COUNTED_IN_POINTS))?;
    p.set_all(&[(Hour, hour), (LatestHour, latest), (TwelveHour, 1)])
}

/// The T15:30:00+08:00 of ISO 8601.
fn timestamp(p: &mut Parser) -> Option<()> {
    require(p.fields.has(Year))?;
    p.word("T")?;
    digital(p)?;
    p.attempt(|p| p.word(".").and_then(|()| digits(p, 1..=7)).map(drop));
    p.attempt(|p| {
        if p.word("Z").is_some() {
            return p.set(UtcOffset, 0);
        }
        let sign = p.choose(&[("+", 1), ("-", -1)])?;
        let hours = digits(p, 2..=2).filter(|&hours| hours <= 14)?;
        let minutes = sixtieths(p)?;
        p.set(UtcOffset, sign * (hours * 60 + minutes))
    });
    Some(())
}

/// 15:30, 15:30:45.
fn digital(p: &mut Parser) -> Option<()> {
    let bare = p.is_bare();
    let hour = small(p).filter(|hour| hour.arabic && hour.value <= 24)?;
    let minute = sixtieths(p)?;
    if let Some(second) = p.read(sixtieths) {
        p.set(Second, second);
    }
    let is_score = p.sees(AFTER_SCORES) || (p.follows(BEFORE_SCORES) && !p.follows("可以 所以"));
    require(!(bare && is_score))?;
    require(!p.could_read(sixtieths))?;
    p.set(Minute, minute);
    let formal = p.fields.has(Year);
    set_hour(p, hour, formal)
}

fn sixtieths(p: &mut Parser) -> Option<i32> {
    p.word(": ：")?;
    digits(p, 2..=2).filter(|&value| value < 60)
}

/// 八点半, 3点15分, 差五分三点, 15时.
fn spoken(p: &mut Parser) -> Option<()> {
    let (bare, in_part) = (p.is_bare(), p.fields.has(PartStart));
    let early = p.attempt(minutes_to);
    let hour = small(p).filter(|hour| hour.value <= 24)?;
    let formal = p.sees("时");
    p.unit("点 时")?;
    require(!(formal && p.sees("间 代 期 刻 候 速")))?;

    let is_one = !hour.arabic && hour.value == 1;
    require(!(is_one && (p.sees(AFTER_A_LITTLE) || (bare && p.follows("有 这 那 哪")))))?;
    let exact = early || p.attempt(minutes_to) || p.attempt(minutes_past) || p.attempt(on_the_hour);
    if !exact {
        require(in_part || !p.sees(COUNTED_IN_POINTS))?;
        if bare && !opens_range(p) {
            // 快一点, 一时, 以下三点 and 三点五 are not times.
            require(!is_one || (p.sees(APPOINTMENTS) && !p.follows(COMPARED)))?;
            require(hour.arabic || !formal || hour.value == 0)?;
            require(!p.follows("这 那 哪 以下 如下 以上 上述 涨 跌 涨了 跌了") && !p.sees("之间"))?;
            require(!p.rest().starts_with(is_numeral) || p.sees("一起 一定 一块 一同 一直"))?;
        }
    }
    set_hour(p, hour, formal)
}

/// The end is not bare, so this looks no further than one expression ahead.
fn opens_range(p: &Parser) -> bool {
    p.past_range_mark().is_some_and(|mut closer| {
        closer.attempt(day_part);
        closer.attempt(clock)
    })
}

fn on_the_hour(p: &mut Parser) -> Option<()> {
    require(!p.sees("整理 整个 整体 整改"))?;
    p.word("钟整 钟 整")
}

fn quarters(p: &mut Parser) -> Option<i32> {
    p.choose(&[("一刻 1刻", 15), ("三刻 3刻", 45)])
}

fn minutes_to(p: &mut Parser) -> Option<()> {
    p.word("差")?;
    let minutes = quarters(p).or_else(|| {
        let minutes = small(p).filter(|minutes| minutes.value < 60)?;
        p.word("分钟 分").map(|()| minutes.value)
    })?;
    p.set(Minute, -minutes)
}

fn minutes_past(p: &mut Parser) -> Option<()> {
    p.word("过");
    if let Some(minutes) = quarters(p).or_else(|| p.choose(&[("半钟 半", 30)])) {
        return p.set(Minute, minutes);
    }
    p.skip_space();
    let minutes = small(p)?;
    if minutes.value >= 60 {
        p.word("分")?;
        return p.set(Unsure, 1);
    }
    require(!p.sees(MEASURES) && !p.sees("点 时 月 日"))?;
    if p.unit("分").is_none() {
        // A lone digit is a decimal: 三点五.
        require(minutes.digits != 1)?;
    } else if let Some(seconds) = p.read(seconds) {
        p.set(Second, seconds);
    }
    p.set(Minute, minutes.value)
}

fn seconds(p: &mut Parser) -> Option<i32> {
    let seconds = small(p).filter(|seconds| seconds.value < 60)?;
    p.word("秒").map(|()| seconds.value)
}

/// A leading zero, like formal writing, means the 24-hour clock.
fn set_hour(p: &mut Parser, hour: Number, formal: bool) -> Option<()> {
    let padded = hour.digits == 2 && hour.value < 10;
    if (1..=12).contains(&hour.value) && !padded && !formal {
        p.set(TwelveHour, 1);
    }
    p.set(Hour, hour.value)
}
