//! People: a surname with a given name or a title, or a foreign name.

use super::cues::Words;
use super::{EntityKind, Found};
use crate::{Tag, Token};

/// Seldom a word on their own, so one is good evidence of a name.
const SURNAMES: &str = "王李刘陈杨赵吴徐孙胡朱郭林罗郑梁谢宋唐韩冯邓曹彭肖董袁潘蒋蔡杜苏魏吕丁沈姚卢姜崔谭\
    陆范汪廖贾韦邹孟熊秦邱尹薛闫段雷侯陶贺顾郝龚邵覃戴莫孔汤康施洪樊葛邢乔庞颜倪聂鲁岳翟殷詹耿俞柳舒阮柯\
    梅凌裴霍翁冉骆辛靳柴鲍喻祁蒲滕饶穆卓褚娄窦戚岑晏瞿臧闵邬卞姬萧傅";

/// Also everyday words, so they need a title or the dictionary's word for it.
const WORD_SURNAMES: &str = "张黄周马高何许曾田于余叶程任钟石金夏付方白江史龙黎毛万钱严武向常温牛文易安齐伍庄章兰关包华成纪";

const DOUBLE_SURNAMES: Words =
    Words("欧阳 司马 上官 诸葛 司徒 皇甫 令狐 慕容 夏侯 公孙 尉迟 宇文 长孙");

const GIVEN: &str = "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华玉萍红玲芬燕彬鹏辉俊峰建国志文斌宇浩凯\
    健帆旭宁龙林欣怡佳婷雪琳晶颖倩慧莹璐瑶雨轩涵梓子晨博睿泽思嘉诗琪萱晓小海春梅兰东亮飞鑫波雷丹阳德永庆\
    振家立新云天一然悦昊铭瑞婉妍淑美荣福祥胜光成三四五";

const TITLES: Words = Words(
    "先生 女士 小姐 太太 老师 教授 医生 大夫 律师 经理 总 老板 主任 局长 校长 院长 书记 部长 市长 科长 处长
     队长 教练 博士 同学 同志 师傅 阿姨 叔叔 奶奶 爷爷 大爷 大妈 哥 姐 警官 总监 董事长",
);

/// As surnames these are rarer than as words before a title: 向老师, 于先生.
const PREPOSITIONS: Words = Words("向 于 任 曾 常 成");

const DOTS: &str = "·•・";

const TRANSLITERATING: &str = "斯尔克特德姆夫娃诺维奇洛布尼拉迪卡莱伦逊顿森普奥巴玛瑟丝莉娅蒂弗兹茨基杰\
    亚瓦塔桑托索埃哈雷鲁诃恩曼萨";

/// Tagged as names by the dictionary, which they are not.
const NOT_NAMES: Words = Words(
    "高兴 高峰 高潮 高明 高度 高效 高清 黄金 黄昏 黄色 白云 白雪 白菜 金牌 金钱 金色 文明 文静 安静 安宁 安心
     王子 王国 王朝 王者 王后 孙子 孙女 周转 周边 马路 马力 张开 张贴 张扬 林子 林木 胡子 胡同 谢谢 许可
     许愿 温馨 温泉 温柔 康复 洪水 雷雨 雷达 陆续 杜绝 梅花 梅雨 杨柳 凌晨 齐全 方言 石油 毛巾 钟爱 武器
     施力 齐声 向东 向阳 安抚 史诗 乔木 苏绣 吴语 孔道 巧克力 拉丁 迪士尼 名优特",
);

pub fn find(text: &str, tokens: &[Token], found: &mut Found) {
    for (index, token) in tokens.iter().enumerate() {
        let rest = &tokens[index..];
        let end = foreign_name_end(text, rest).or_else(|| chinese_name_end(text, rest));
        let Some(end) = end else { continue };
        // The words of 张伟明天 may be 张伟明/天, of which a time has taken two characters.
        let end = (token.start..end).find(|&at| !found.is_free(at..at + 1)).unwrap_or(end);
        let name = text[token.start..end].trim_end_matches(|it| DOTS.contains(it));
        if name.chars().nth(1).is_some() {
            found.claim(token.start..token.start + name.len(), EntityKind::Name);
        }
    }
}

fn chinese_name_end(text: &str, tokens: &[Token]) -> Option<usize> {
    let (first, rest) = tokens.split_first()?;
    let word = first.word(text);
    let next = rest.first();
    let is_titled = next.is_some_and(|it| TITLES.has(it.word(text)));
    if let Some(after) = word.strip_prefix(['老', '小']) {
        let last = if after.is_empty() { next? } else { first };
        let surname = &text[first.end - after.len()..last.end];
        let is_one = surname.chars().count() == 1;
        if is_one && (SURNAMES.contains(surname) || "张周黄马".contains(surname)) {
            return Some(last.end);
        }
    }

    let given = strip_surname(word)?;
    let is_tagged = first.tag == Tag::PersonName && !NOT_NAMES.has(word);
    let is_clear = is_tagged || !WORD_SURNAMES.contains(word) || "张周黄马".contains(word);
    let given_end = |room| given_name_end(text, rest, room);
    match given.chars().count() {
        0 if is_titled && !PREPOSITIONS.has(word) => next.map(|title| title.end),
        0 if is_clear => given_end(2),
        _ if TITLES.has(given) && !Words("高姐 大哥 金哥").has(word) => Some(first.end),
        1 if is_tagged => given_end(1).or(Some(first.end)),
        2 if is_tagged => Some(first.end),
        _ => None,
    }
}

fn strip_surname(word: &str) -> Option<&str> {
    let is_surname = |it| SURNAMES.contains(it) || WORD_SURNAMES.contains(it);
    let double = || DOUBLE_SURNAMES.iter().find_map(|surname| word.strip_prefix(surname));
    double().or_else(|| word.strip_prefix(is_surname))
}

/// Takes whole words of up to `room` characters in all.
fn given_name_end(text: &str, tokens: &[Token], mut room: usize) -> Option<usize> {
    let belongs = |token: &&Token| {
        let word = token.word(text);
        let Some(left) = room.checked_sub(word.chars().take(3).count()) else { return false };
        let is_lone_word = left + 1 == room && "一三四五小家天新成子".contains(word) && room == 1;
        room = left;
        !is_lone_word && (token.tag == Tag::PersonName || word.chars().all(|it| GIVEN.contains(it)))
    };
    tokens.iter().take_while(belongs).last().map(|token| token.end)
}

/// 奥巴马, or parts with dots between them: 迈克尔·乔丹. A part may be several words.
fn foreign_name_end(text: &str, tokens: &[Token]) -> Option<usize> {
    const MAX_WORDS: usize = 12;
    let first = tokens.first()?;
    let is_dot = |token: &Token| DOTS.contains(token.word(text));
    let sounds = |word: &str| word.chars().filter(|&it| TRANSLITERATING.contains(it)).count();
    if first.tag != Tag::PersonName && !tokens.get(1).is_some_and(is_dot) {
        return None;
    }
    let mut last = first;
    for (previous, token) in tokens.iter().zip(&tokens[1..]).take(MAX_WORDS) {
        let word = token.word(text);
        let is_part = is_dot(previous)
            && matches!(token.tag, Tag::PersonName | Tag::PlaceName | Tag::Noun | Tag::Literal);
        if is_part || sounds(word) == word.chars().count() {
            last = token;
        } else if !is_dot(token) {
            break;
        }
    }
    let (name, word) = (&text[first.start..last.end], first.word(text));
    let length = name.chars().count();
    let is_chinese = length <= 3 && strip_surname(name).is_some();
    let is_foreign = sounds(name) >= if length == 3 { 1 } else { 2 };
    (is_foreign && sounds(word) > 0 && !is_chinese && !NOT_NAMES.has(word)).then_some(last.end)
}
