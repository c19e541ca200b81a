//! The readings of a word that the lexicon lacks, from its dictionary tag and its spelling.

use rustc_hash::FxHashSet;

use super::is_han;
use crate::Tag;
use crate::lexicon::{Lexicon, Readings, Role};

const SURNAMES: &str = "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范金石廖贾夏韦傅方白邹孟熊秦邱江尹薛闫段雷侯龙史陶黎贺顾毛郝龚邵万钱严覃武戴莫孔向汤常温康施文牛樊葛邢安齐易乔伍庞颜倪庄聂章鲁岳翟殷詹申欧耿关兰焦俞左柳甘祝包宁尚符舒阮柯纪梅童凌毕季裴霍涂苗谷盛曲翁冉骆蓝辛靳柴蒙鲍华喻祁蒲房滕屈饶牟艾穆卓古吉缪项连芦褚娄窦戚岑景费卜席卫柏宗瞿桂应臧闵苟邬卞姬仇栾隋刁沙巫寇桑郎甄丛仲虞敖巩佘池麦洪萧赖阎荀司诸慕小老阿";
/// Characters that spell foreign names by sound.
const PHONETIC: &str = "阿埃艾爱安昂奥澳巴拜班邦保堡鲍贝本比彼毕宾波伯勃博卜布查茨达戴丹道德登迪狄蒂帝丁顿多俄厄恩尔法菲斐费芬佛夫弗福芙盖甘冈戈哥格葛贡古圭哈海罕汉豪赫黑亨胡华霍基吉加贾杰捷金卡喀凯坎康考柯科克肯库夸奎昆拉腊莱赖兰朗劳勒雷蕾黎里理利莉丽列林琳隆卢鲁路伦罗洛马玛迈麦曼梅门蒙孟米密缪摩莫默墨姆穆拿那纳娜奈南内尼妮涅宁纽努诺欧帕潘庞培佩彭皮珀普奇齐乔切琴丘萨塞赛桑瑟森沙莎什施史舒斯丝松苏索塔泰坦汤唐特提汀图托陀瓦万旺威韦维温文翁沃乌伍西希锡夏辛休雪逊雅亚扬耶伊依因英尤约泽扎詹兹佐";
const PLACE_ENDINGS: &str = "省市县区镇乡村州郡岛山河江湖湾港街路峰岭洲国";
const NOUN_ENDINGS: &str =
    "子者员家人师生性率度力物品器机车站馆院厂店场室部局会队军族语学法费量权式类体";
const NUMERALS: &str = "〇零一二两三四五六七八九十百千万亿几半第多数余";
const TIME_UNITS: [char; 7] = ['年', '月', '日', '号', '点', '时', '秒'];

const NOUN: Readings = Readings::only(Tag::Noun);
const VERB: Readings = Readings::only(Tag::Verb);
const ADJECTIVE: Readings = Readings::only(Tag::Adjective);

struct Characters(FxHashSet<char>);

impl Characters {
    fn of(characters: &str) -> Self {
        Self(characters.chars().collect())
    }

    fn has(&self, character: char) -> bool {
        self.0.contains(&character)
    }

    fn spell(&self, word: &str) -> bool {
        word.chars().all(|character| self.has(character))
    }
}

/// What guesses go by.
struct Shape<'w> {
    word: &'w str,
    first: char,
    last: char,
    length: usize,
}

pub struct Guesser {
    surnames: Characters,
    phonetic: Characters,
    place_endings: Characters,
    noun_endings: Characters,
    numerals: Characters,
}

impl Guesser {
    pub fn built_in() -> Self {
        Self {
            surnames: Characters::of(SURNAMES),
            phonetic: Characters::of(PHONETIC),
            place_endings: Characters::of(PLACE_ENDINGS),
            noun_endings: Characters::of(NOUN_ENDINGS),
            numerals: Characters::of(NUMERALS),
        }
    }

    /// The dictionary gives a word one tag; this adds the other uses that its class allows.
    pub fn readings(&self, lexicon: &Lexicon, word: &str, listed: Tag) -> Readings {
        let mut characters = word.chars();
        let Some(first) = characters.next() else { return Readings::only(listed) };
        let last = characters.next_back().unwrap_or(first);
        let shape = Shape { word, first, last, length: word.chars().count() };
        match (listed, shape.length) {
            (Tag::Literal, _) if !word.chars().any(is_han) => Readings::only(by_script(word)),
            (Tag::Literal, _) => self.unknown(lexicon, &shape),
            (Tag::PersonName, 2..) if !self.could_be_name(&shape) => self.common(lexicon, &shape),
            (Tag::PersonName | Tag::PlaceName, 1) => Readings::only(listed).or(Tag::Noun, 1),
            (Tag::Numeral, 2..) => Readings::only(self.number(lexicon, &shape)),
            (Tag::Noun, 3..) if self.phonetic.spell(word) => Readings::only(Tag::PersonName),
            (Tag::Noun, 2) if self.noun_endings.has(last) => NOUN,
            (Tag::Noun, 2) => NOUN.or(Tag::Verb, 4).or(Tag::Adjective, 7),
            (Tag::Noun, 1) => NOUN.or(Tag::Verb, 6),
            (Tag::Verb, 3..) if self.noun_endings.has(last) => NOUN,
            (Tag::Verb, 1) => VERB.or(Tag::Noun, 5),
            (Tag::Verb | Tag::AdverbialVerb, 2) => VERB.or(Tag::NominalVerb, 3),
            (Tag::NominalVerb, _) => VERB.or(Tag::NominalVerb, 0),
            (Tag::Adjective, 2) => {
                ADJECTIVE.or(Tag::AdverbialAdjective, 3).or(Tag::NominalAdjective, 6)
            }
            (Tag::AdverbialAdjective, _) => ADJECTIVE.or(listed, 0),
            (Tag::NominalAdjective, _) => ADJECTIVE.or(listed, 2),
            (Tag::Adverb, 2) => Readings::only(listed).or(Tag::Adjective, 6).or(Tag::Noun, 8),
            _ => Readings::only(listed),
        }
    }

    fn unknown(&self, lexicon: &Lexicon, shape: &Shape) -> Readings {
        let &Shape { word, first, last, length } = shape;
        if first.is_numeric() || self.numerals.spell(word) {
            Readings::only(self.number(lexicon, shape))
        } else if length == 1 {
            NOUN.or(Tag::Verb, 2).or(Tag::PersonName, 2)
        } else if self.place_endings.has(last) {
            Readings::only(Tag::PlaceName)
        } else if self.phonetic.spell(word) || (length <= 3 && self.surnames.has(first)) {
            Readings::only(Tag::PersonName).or(Tag::Verb, 7)
        } else if word.chars().rev().nth(1) == Some(last) {
            Readings::only(Tag::State).or(Tag::Verb, 1)
        } else {
            self.common(lexicon, shape)
        }
    }

    /// A word that is no name takes its class from its parts.
    fn common(&self, lexicon: &Lexicon, shape: &Shape) -> Readings {
        if shape.length > 2 || self.noun_endings.has(shape.last) {
            NOUN
        } else if has_role(lexicon, shape.first, Role::Verb) {
            VERB.or(Tag::Noun, 2)
        } else {
            NOUN.or(Tag::Verb, 2).or(Tag::Adjective, 4)
        }
    }

    /// jieba's dictionary calls thousands of common words names.
    fn could_be_name(&self, shape: &Shape) -> bool {
        shape.length > 2 || self.surnames.has(shape.first) || self.phonetic.spell(shape.word)
    }

    fn number(&self, lexicon: &Lexicon, shape: &Shape) -> Tag {
        if shape.last.is_numeric() || self.numerals.has(shape.last) {
            Tag::Numeral
        } else if shape.first.is_numeric() && TIME_UNITS.contains(&shape.last) {
            Tag::Time
        } else if has_role(lexicon, shape.last, Role::Classifier) {
            Tag::Quantity
        } else {
            Tag::Numeral
        }
    }
}

fn has_role(lexicon: &Lexicon, character: char, role: Role) -> bool {
    let readings = lexicon.get(character.encode_utf8(&mut [0; 4]));
    readings.is_some_and(|it| it.as_slice().iter().any(|reading| reading.role == role))
}

/// Sorts out marks, spaces, figures and other scripts.
fn by_script(word: &str) -> Tag {
    if word.chars().all(is_mark) {
        Tag::Punctuation
    } else if word.chars().all(|it| it.is_numeric() || matches!(it, '.' | ',' | '%' | '％')) {
        Tag::Numeral
    } else {
        Tag::Literal
    }
}

fn is_mark(character: char) -> bool {
    // The commonest marks are spared a search of the Unicode tables.
    matches!(character, '，' | '。' | '、') || !character.is_alphanumeric()
}
