//! ID, tracking, flight, train and telephone numbers, and verification codes.

use std::ops::Range;

use super::cues::{Context, Words};
use super::folded::{Folded, is_digits};
use super::{EntityKind, Found, phones};

/// How far, in characters, a cue may stand from its number.
const REACH: usize = 16;

const CODE_CUES: Words = Words(
    "验证码 校验码 动态码 确认码 认证码 安全码 激活码 登录码 取件码 提取码 动态密码 驗證碼 code Code OTP",
);
const EXPRESS_CUES: Words =
    Words("快递 快件 运单 单号 物流 包裹 速递 顺丰 圆通 中通 申通 韵达 极兔 德邦 百世 EMS");
const PHONE_CUES: Words =
    Words("电话 致电 拨打 拨 热线 座机 手机 客服 联系 传真 来电 回电 报警 Tel");
const ID_CUES: Words = Words("身份证 证件号 身份号");
const OTHER_CUES: Words =
    Words("订单号 订单 卡号 账号 帐号 尾号 编号 流水号 学号 工号 金额 余额 QQ");
const FLIGHT_CUES: Words = Words("航班 飞 航空 机票 登机 值机 班机 机场 乘坐 搭乘");
const TRAIN_CUES: Words = Words("车次 列车 火车 高铁 动车 城际 车票 检票 乘坐 搭乘 开往 次车 晚点");
const ROAD_CUES: Words = Words("国道 省道 高速 峰会");

/// A number before one of these is an amount.
const UNITS: Words = Words("元 块 万 亿 年 月 日 个 人 名 米 公里 分钟 秒 小时 天 件 条 % ％");

const AIRLINES: Words = Words(
    "ca mu cz hu zh mf fm sc 3u 9c ho kn gs jd pn eu tv ky 8l g5 ns bk dz gj qw aq uq cx hx nx ci br",
);
const COURIERS: Words = Words("sf yt jt jd jdv jdva jdx zto sto yd dpk");

pub fn find(folded: &Folded, found: &mut Found) {
    for run in folded.runs(u8::is_ascii_alphanumeric) {
        let code = &folded.ascii[run.clone()];
        let has_digit = code.bytes().any(|byte| byte.is_ascii_digit());
        if !has_digit || !found.is_free(folded.source(&run)) || is_decimal(&folded.ascii, &run) {
            continue;
        }
        let context = folded.context(&run, REACH);
        let cue = nearest_cue(context.before);
        if let Some(range) = shelf_code(folded, run.start, context) {
            found.claim(folded.source(&range), EntityKind::VerificationCode);
        } else if let Some(kind) = announced(code, cue, context) {
            found.claim(folded.source(&run), kind);
        } else if let Some(range) = phone(folded, run.start, cue) {
            found.claim(folded.source(&range), EntityKind::PhoneNo);
        } else if let Some(kind) = by_shape(code, context) {
            found.claim(folded.source(&run), kind);
        }
    }
}

/// What the words before a number say that it is.
#[derive(Clone, Copy, PartialEq)]
enum Cue {
    Code,
    Express,
    Phone,
    Id,
    Other,
}

fn nearest_cue(before: &str) -> Option<Cue> {
    // The later wins a tie, as 订单号 does over 单号.
    let cues = [
        (CODE_CUES, Cue::Code),
        (EXPRESS_CUES, Cue::Express),
        (PHONE_CUES, Cue::Phone),
        (ID_CUES, Cue::Id),
        (OTHER_CUES, Cue::Other),
    ];
    let ends = cues.into_iter().filter_map(|(words, cue)| Some((words.last_end(before)?, cue)));
    ends.max_by_key(|&(end, _)| end).map(|(_, cue)| cue)
}

fn is_decimal(ascii: &str, run: &Range<usize>) -> bool {
    // A list's "1." may stand right before a long number.
    let is_fraction =
        run.len() < 11 && matches!(ascii.as_bytes()[..run.start], [.., b'0'..=b'9', b'.']);
    is_fraction || matches!(ascii.as_bytes()[run.end..], [b'.', b'0'..=b'9', ..])
}

fn announced(code: &str, cue: Option<Cue>, context: Context) -> Option<EntityKind> {
    if cue != Some(Cue::Other) && is_id(code, cue == Some(Cue::Id)) {
        return Some(EntityKind::IdNo);
    }
    if UNITS.start(context.after) {
        return None;
    }
    let is_explained_by = |cues: Words| {
        let clause = context.after.split(['，', ',']).next().unwrap_or_default();
        Words("是 为 （ (").start(clause.trim_start()) && cues.occur_in(clause)
    };
    let digits = code.bytes().filter(u8::is_ascii_digit).count();
    let could_be_mobile = code.len() == 11 && code.starts_with('1');
    match code.len() {
        4..=8 if cue == Some(Cue::Code) || is_explained_by(CODE_CUES) => {
            let follows_cue = CODE_CUES.last_end(context.before).map(|end| &context.before[end..]);
            let is_second = follows_cue
                .is_some_and(|between| between.chars().filter(|it| it.is_numeric()).count() >= 4);
            (!is_second).then_some(EntityKind::VerificationCode)
        }
        10..=24 if digits >= 9 && !could_be_mobile && !code.starts_with("400") => {
            (cue == Some(Cue::Express) || is_explained_by(EXPRESS_CUES))
                .then_some(EntityKind::ExpressNo)
        }
        _ => None,
    }
}

/// A parcel's pick-up code, which names its shelf: 8-2-3021.
fn shelf_code(folded: &Folded, start: usize, context: Context) -> Option<Range<usize>> {
    const MAX_LENGTH: usize = 12;
    let label = context.before.trim_end_matches(['：', ':', ' ', '为', '是']);
    let rest = &folded.ascii[start..];
    let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'-';
    let code =
        rest[..rest.bytes().take(MAX_LENGTH).take_while(is_part).count()].trim_end_matches('-');
    (Words("取件码 取货码").end(label) && code.contains('-')).then_some(start..start + code.len())
}

fn phone(folded: &Folded, first_digit: usize, cue: Option<Cue>) -> Option<Range<usize>> {
    let before = &folded.ascii[..first_digit];
    let openings = ["(+", "+", "(", ""].into_iter().filter(|it| before.ends_with(it));
    openings.map(|opening| first_digit - opening.len()).find_map(|start| {
        let length = phones::length(&folded.ascii[start..], || cue == Some(Cue::Phone))?;
        let range = start..start + length;
        let context = folded.context(&range, 5);
        let is_amount = length < 11 && UNITS.start(context.after);
        let is_other_number = nearest_cue(context.before) == Some(Cue::Other);
        (!is_amount && !is_other_number).then_some(range)
    })
}

fn by_shape(code: &str, context: Context) -> Option<EntityKind> {
    let (letters, number) = code.split_at(code.find(|it: char| it.is_ascii_digit())?);
    let is_postal = code.len() == 13 && letters.len() == 2 && number.ends_with("cn");
    if is_postal || COURIERS.has(letters) && number.len() >= 10 && is_digits(number) {
        Some(EntityKind::ExpressNo)
    } else if is_flight(code, context) {
        Some(EntityKind::FlightNo)
    } else {
        is_train(letters, number, context).then_some(EntityKind::TrainNo)
    }
}

fn is_flight(code: &str, context: Context) -> bool {
    let Some((airline, number)) = code.split_at_checked(2) else { return false };
    let is_cued = || context.mentions(FLIGHT_CUES);
    let is_foreign = || airline.bytes().all(|it| it.is_ascii_alphabetic()) && is_cued();
    is_digits(number)
        && match number.len() {
            3 | 4 => AIRLINES.has(airline) || is_foreign(),
            2 => is_foreign(),
            _ => false,
        }
}

fn is_train(letters: &str, number: &str, context: Context) -> bool {
    if !is_digits(number) || number.len() > 4 || number.starts_with('0') {
        return false;
    }
    let is_numbered = context.after.starts_with('次');
    match letters {
        "" => number.len() == 4 && Words("次列车 次火车").start(context.after),
        _ if ROAD_CUES.start(context.after) => false,
        "g" | "d" | "k" if number.len() >= 3 => true,
        "g" | "d" | "k" | "c" | "z" | "t" | "y" | "s" | "l" => {
            is_numbered
                || context.mentions(TRAIN_CUES) && !context.after.starts_with(['航', '出', '口'])
        }
        _ => false,
    }
}

/// An 18-digit number proves itself by its check digit; with a cue, a birth date is enough.
fn is_id(code: &str, is_cued: bool) -> bool {
    let is_birthday = |month_and_day: &str| {
        let (month, day) = month_and_day.split_at(2);
        ("01"..="12").contains(&month) && ("01"..="31").contains(&day)
    };
    match code.len() {
        15 => is_cued && is_digits(code) && is_birthday(&code[8..12]),
        18 => {
            is_digits(code.strip_suffix('x').unwrap_or(code))
                && ("11"..="83").contains(&&code[..2])
                && matches!(&code[6..8], "19" | "20")
                && is_birthday(&code[10..14])
                && (is_cued || has_check_digit(code))
        }
        _ => false,
    }
}

/// ISO 7064 MOD 11-2.
fn has_check_digit(code: &str) -> bool {
    code.chars().fold(0, |sum, digit| (sum * 2 + digit.to_digit(10).unwrap_or(10)) % 11) == 1
}
