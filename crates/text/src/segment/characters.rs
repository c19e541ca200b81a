//! The classes of characters that the rules of segmentation refer to.

const FIRST: u32 = '\u{4E00}' as u32;
const LAST: u32 = '\u{9FFF}' as u32;

/// A set of common Chinese characters, one bit each, built at compile time.
pub struct Class([u64; (LAST - FIRST) as usize / 64 + 1]);

impl Class {
    const fn of(members: &str) -> Self {
        let mut class = Self([0; _]);
        let mut rest = members.as_bytes();
        while let [a, b, c, after @ ..] = rest {
            let code = (*a as u32 & 0xF) << 12 | (*b as u32 & 0x3F) << 6 | *c as u32 & 0x3F;
            class.0[(code - FIRST) as usize / 64] |= 1 << (code % 64);
            rest = after;
        }
        class
    }

    #[inline]
    pub fn has(&self, character: char) -> bool {
        let index = (character as u32).wrapping_sub(FIRST) as usize;
        self.0.get(index / 64).is_some_and(|bits| bits >> (index % 64) & 1 == 1)
    }

    #[inline]
    pub fn spells(&self, word: &str) -> bool {
        word.chars().all(|it| self.has(it))
    }

    #[inline]
    pub fn starts(&self, word: &str) -> bool {
        word.starts_with(|it| self.has(it))
    }

    #[inline]
    pub fn ends(&self, word: &str) -> bool {
        word.ends_with(|it| self.has(it))
    }
}

pub static NUMERALS: Class = Class::of("零一二两三四五六七八九十百千万亿几");

/// Those that seldom form a word with a numeral, as 起, 点 and 分 do in 一起, 一点 and 十分.
pub static CLASSIFIERS: Class = Class::of(
    "个种位名次条件张本只家座部项场届所份批层类岁天年元米人句篇首台辆架艘颗棵枚栋间支把块杯瓶碗\
     双套段封顿遍趟倍期集章节代款门群幅轮卷桩队楼",
);

/// Words of grammar, which are almost never part of a new word.
pub static GRAMMATICAL: Class = Class::of(
    "的了着是在和与及或而但并则我你您他她它们这此该每各哪谁把被将从对给让由以为到至等\
     很也就还又再已却更最较不没吗呢吧啊呀个要有后时年去说",
);

/// Verbs, adverbs and determiners that stand before a word without joining it: 看|电影.
pub static LEADING: Class = Class::of("看吃喝打做买写听坐去很不最更太有是在这每各两曾没");

/// Particles, localizers and prepositions that follow a word without joining it: 事实|上.
pub static TRAILING: Class = Class::of("们的地了着上下中里内外前后时于到在为给成");

pub static PREFIXES: Class = Class::of("大小总副新老全前古本非超高低半反主原多");

pub static SUFFIXES: Class = Class::of(
    "者家员人生师长手民军队会部局院所处馆厅室厂场站店社团党派族国省市县区州镇村街路线桥楼园港岛\
     山河江湖海寺宫城门性化率量度力式型类法制学论史书报剧片曲语文字词品物机器车船舰炮枪业界权费\
     税价额值数点面体系网群期赛奖节日色状感症病药剂酸科属目教号版币表图证卡票库板管层带圈观战案",
);

pub static SURNAMES: Class = Class::of(
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗郑梁谢宋唐许韩冯邓曹彭肖田董袁潘蒋蔡余杜叶程苏魏吕丁\
     沈姚卢姜崔钟谭陆汪范廖贾夏韦傅邹孟熊秦邱江尹薛闫雷侯龙史陶黎贺顾毛郝龚邵钱严覃武戴孔汤",
);

/// The characters that spell foreign names by sound.
pub static PHONETIC: Class = Class::of(
    "阿埃艾爱安昂奥澳巴芭拜班邦保堡鲍贝本彼毕宾波玻伯勃博布查茨达戴丹道德登迪狄蒂丁顿杜敦厄恩尔\
     法凡范菲斐费芬丰冯佛夫弗福甫盖甘冈戈哥格根贡古圭哈海汉豪赫亨胡华霍基吉贾杰金喀卡凯坎康考柯\
     科克肯库夸奎昆拉莱赖兰朗劳勒雷蕾黎里利莉丽莲列林琳隆卢鲁陆路露伦罗萝洛马玛迈麦曼芒梅门蒙孟\
     米密缪摩莫默姆穆纳娜奈内尼妮涅宁纽努诺欧帕派潘庞佩彭皮珀普奇齐恰乔切琼丘瑞若萨塞赛桑瑟森沙\
     莎舍什施史士舒丝斯松苏索塔泰坦汤唐特滕提汀廷图托陀瓦万旺威韦维温文翁沃乌伍西希锡夏肖谢辛休\
     逊雅亚娅扬耶叶伊因英尤约泽扎詹兹佐",
);
