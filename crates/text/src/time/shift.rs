//! Distances from now: 半小时后, 三天前, 过两天.

use super::Field::{self, ShiftDays, ShiftMonths, ShiftSeconds, Stretch};
use super::number::number;
use super::parser::{Parser, require};

const UNITS: &[(&str, (Field, f64))] = &[
    ("年", (ShiftMonths, 12.0)),
    ("月", (ShiftMonths, 1.0)),
    ("周 星期 礼拜", (ShiftDays, 7.0)),
    ("天", (ShiftDays, 1.0)),
    ("小时 钟头", (ShiftSeconds, 3600.0)),
    ("刻钟", (ShiftSeconds, 900.0)),
    ("分钟 分", (ShiftSeconds, 60.0)),
    ("秒钟 秒", (ShiftSeconds, 1.0)),
];
const DIRECTIONS: &[(&str, f64)] = &[("以后 之后 过后 后", 1.0), ("以前 之前 前", -1.0)];
/// After most other characters 过 ends a verb: 超过两天, 住过三年.
const BEFORE_PASSING: &str = "我 你 他 她 们 咱 等 就 那 请 要 想 得 会 算 备 能 以 是 好 吧";
const STRETCHES: &[(&str, f64)] = &[("过去 最近 近", -1.0), ("未来 今后 接下来", 1.0)];
const MAX_TERMS: usize = 4;
/// Keeps every shift within the dates that JavaScript can hold.
const MAX_YEARS: f64 = 10_000.0;

pub fn shift(p: &mut Parser) -> Option<()> {
    let passing = p.sees("再过")
        || (p.sees("过")
            && !p.sees("过去")
            && (!p.before().ends_with(char::is_alphabetic) || p.follows(BEFORE_PASSING)));
    if passing {
        p.word("再过 过");
        p.skip_space();
    }
    let stretch = p.read(stretch);
    let mut totals = [0.0; 3];
    let terms = (0..MAX_TERMS).map_while(|_| p.read(term));
    let count = terms.map(|(field, amount)| totals[slot(field)] += amount).count();
    require(count > 0 && !p.sees("后悔 前卫"))?;
    let sign = match stretch {
        Some(sign) => sign,
        None => p.choose(DIRECTIONS).or(passing.then_some(1.0))?,
    };

    // Half a month is 15 days and half a day 12 hours.
    let [months, mut days, mut seconds]: [f64; 3] = totals;
    days += (months.fract() * 30.0).round();
    seconds = (seconds + days.fract() * 86_400.0).round();
    require(months <= MAX_YEARS * 12.0 && days <= MAX_YEARS * 366.0)?;
    for (field, amount) in [(ShiftMonths, months), (ShiftDays, days), (ShiftSeconds, seconds)] {
        require(amount <= f64::from(i32::MAX))?;
        if amount >= 1.0 {
            p.set(field, (amount * sign) as i32);
        }
    }
    require(!p.fields.is_empty())?;
    if stretch.is_some() {
        p.set(Stretch, 1);
    }
    Some(())
}

/// The direction of 过去十年, 未来的3小时 or 上两个月.
fn stretch(p: &mut Parser) -> Option<f64> {
    // 将近三年 is a length of time.
    require(!(p.sees("近") && p.follows("将 接 了 附 靠")))?;
    let sign = p.choose(STRETCHES).or_else(|| {
        let sign = p.choose(&[("上", -1.0), ("下", 1.0)])?;
        let is_plural = |p: &mut Parser| {
            require(number(p)?.value > 1)?;
            p.word("个月 周 个星期")
        };
        p.could_read(is_plural).then_some(sign)
    })?;
    p.word("的 这");
    p.skip_space();
    Some(sign)
}

fn slot(field: Field) -> usize {
    field as usize - ShiftMonths as usize
}

/// 两周, 一个半小时, 一年半, 1.5小时.
fn term(p: &mut Parser) -> Option<(Field, f64)> {
    let is_colloquial = p.sees("俩 仨");
    let mut amount = if p.word("半").is_some() { 0.5 } else { decimal(p)? };
    p.skip_space();
    let counted = p.word("个").is_some() || is_colloquial;
    amount += half(p);
    // 3月前 and 2027年前 name dates.
    require(counted || amount < 1.0 || !p.sees("月"))?;
    require(!(p.sees("年") && (1900.0..2200.0).contains(&amount)))?;
    let (field, size) = p.choose(UNITS)?;
    if !p.sees("半小时 半个") {
        amount += half(p);
    }
    p.word("零 又");
    Some((field, amount * size))
}

fn half(p: &mut Parser) -> f64 {
    p.word("半").map_or(0.0, |()| 0.5)
}

fn decimal(p: &mut Parser) -> Option<f64> {
    // 07年以后 names a year.
    let is_padded = p.sees("0 ０");
    let whole = number(p)?;
    require(!is_padded || whole.digits == 1)?;
    let fraction = p.read(|p| {
        p.word(". ． 点")?;
        let fraction = number(p).filter(|n| n.digits > 0)?;
        // 3点15分前 is a time of day.
        require(!p.sees("分 刻") || p.sees("分钟"))?;
        Some(f64::from(fraction.value) / 10_f64.powi(fraction.digits as i32))
    });
    Some(f64::from(whole.value) + fraction.unwrap_or(0.0))
}
