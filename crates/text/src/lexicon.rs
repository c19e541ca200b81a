//! The closed word classes, which the kit divides more finely than jieba does.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::Tag;

const CLASSES: &[(Tag, &str)] = &[
    (Tag::Shi, "是"),
    (Tag::You, "有"),
    (Tag::DirectionalVerb, "来 去 上来 上去 下来 下去 进来 进去 出来 出去 回来 回去 过来 起来"),
    (Tag::PersonalPronoun, "我 你 您 他 她 它 咱 俺 我们 你们 他们 她们 它们 咱们"),
    (Tag::PersonalPronoun, "自己 大家 别人 人家 他人 本人"),
    (Tag::Demonstrative, "这 那 此 该 每 各 某 其 这个 那个 这些 那些 这种 那种 这位 其他 其它"),
    (Tag::TimeDemonstrative, "这时 那时 此时 此刻 这时候 那时候 这会儿 那会儿"),
    (Tag::PlaceDemonstrative, "这里 那里 这儿 那儿 这边 那边 此处 此地 各地"),
    (Tag::PredicateDemonstrative, "这样 那样 这么 那么 如此"),
    (Tag::Interrogative, "谁 啥 哪 什么 哪个 哪些 多少"),
    (Tag::TimeInterrogative, "何时 几时 多久 哪天"),
    (Tag::PlaceInterrogative, "哪里 哪儿 何处 何地"),
    (Tag::PredicateInterrogative, "怎么 怎样 如何 为何 为什么 怎么样"),
    (Tag::VerbClassifier, "次 遍 趟 顿"),
    (Tag::TimeClassifier, "年 天 秒 周 分钟 秒钟"),
    (Tag::Classifier, "件 块"),
    (Tag::Adverb, "很 较 仍 甚 稍"),
    (Tag::Preposition, "往"),
    (Tag::Ba, "把"),
    (Tag::Bei, "被"),
    (Tag::Conjunction, "且 虽"),
    (Tag::Coordinator, "和 与 及 或 以及 或者"),
    (Tag::Le, "喽"),
    (Tag::Suo, "所"),
    (Tag::Deng, "等 等等"),
    (Tag::Yiyang, "一样 似的 般"),
    (Tag::Dehua, "的话"),
    (Tag::Laishuo, "来讲 来说 而言 说来"),
    (Tag::Zhi, "之"),
    (Tag::Lian, "连"),
    (Tag::ModalParticle, "啊"),
];

static FUNCTION_WORDS: LazyLock<FxHashMap<&str, Tag>> = LazyLock::new(|| {
    CLASSES.iter().flat_map(|&(tag, words)| words.split(' ').map(move |word| (word, tag))).collect()
});

/// The usual tag of a function word, whatever its context.
#[inline]
pub fn function_word(word: &str) -> Option<Tag> {
    FUNCTION_WORDS.get(word).copied()
}
