//! People who are called by surname, as in 张老师 and 老王, and the characters that names are made of.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::cues::Words;
use super::{EntityKind, Found};
use crate::Token;
use crate::dictionary::is_han;

/// Seldom a word on their own, so one is good evidence of a name.
const SURNAMES: &str = "王李刘陈杨赵吴徐孙胡朱郭林罗郑梁谢宋唐韩冯邓曹彭肖董袁潘蒋蔡杜苏魏吕丁沈姚卢姜崔谭\
    陆范汪廖贾韦邹孟熊秦邱尹薛闫段雷侯陶贺顾郝龚邵覃戴莫孔汤康施洪樊葛邢乔庞颜倪聂鲁岳翟殷詹耿俞柳舒阮柯\
    梅凌裴霍翁冉骆辛靳柴鲍喻祁蒲滕饶穆卓褚娄窦戚岑晏瞿臧闵邬卞姬萧傅";

/// Also everyday words, so they need a title.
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

pub const DOTS: &str = "·•・";

const TRANSLITERATING: &str = "斯尔克特德姆夫娃诺维奇洛布尼拉迪卡莱伦逊顿森普奥巴玛瑟丝莉娅蒂弗兹茨基杰\
    亚瓦塔桑托索埃哈雷鲁诃恩曼萨";

/// A bit for each of the sets above that holds a character.
static KINDS: LazyLock<FxHashMap<char, u8>> = LazyLock::new(|| {
    let mut kinds = FxHashMap::default();
    let sets = [SURNAMES, WORD_SURNAMES, GIVEN, TRANSLITERATING, DOTS];
    for (bit, set) in sets.into_iter().enumerate() {
        set.chars().for_each(|character| *kinds.entry(character).or_default() |= 1 << bit);
    }
    kinds
});

/// A number that is the same for characters that play the same parts in names.
pub fn character_kind(character: char) -> u8 {
    const OTHER_HAN: u8 = 1 << 5;
    const ALPHANUMERIC: u8 = 1 << 6;
    match KINDS.get(&character) {
        Some(&kind) => kind,
        None if is_han(character) => OTHER_HAN,
        None if character.is_alphanumeric() => ALPHANUMERIC,
        None => 0,
    }
}

/// Every surname that is known here.
pub fn surnames() -> impl Iterator<Item = &'static str> {
    let singles = [SURNAMES, WORD_SURNAMES].into_iter().flat_map(|set| set.matches(is_han));
    singles.chain(DOUBLE_SURNAMES.iter())
}

pub fn find(text: &str, tokens: &[Token], found: &mut Found) {
    for (index, token) in tokens.iter().enumerate() {
        if let Some(end) = address_end(text, token, tokens.get(index + 1)) {
            found.claim(token.start..end, EntityKind::Name);
        }
    }
}

/// Where a form of address that starts with `first` ends.
fn address_end(text: &str, first: &Token, next: Option<&Token>) -> Option<usize> {
    let word = first.word(text);
    if let Some(after) = word.strip_prefix(['老', '小']) {
        let last = if after.is_empty() { next? } else { first };
        let surname = &text[first.end - after.len()..last.end];
        let is_one = surname.chars().count() == 1;
        return (is_one && (SURNAMES.contains(surname) || "张周黄马".contains(surname)))
            .then_some(last.end);
    }
    match strip_surname(word)? {
        "" => {
            next.filter(|it| TITLES.has(it.word(text)) && !PREPOSITIONS.has(word)).map(|it| it.end)
        }
        title => (TITLES.has(title) && !Words("高姐 金哥").has(word)).then_some(first.end),
    }
}

fn strip_surname(word: &str) -> Option<&str> {
    let is_surname = |it| SURNAMES.contains(it) || WORD_SURNAMES.contains(it);
    let double = || DOUBLE_SURNAMES.iter().find_map(|surname| word.strip_prefix(surname));
    double().or_else(|| word.strip_prefix(is_surname))
}
