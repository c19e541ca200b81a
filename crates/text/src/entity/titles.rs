//! Titles in 《》, and the words that tell what a title is of.

use super::cues::{Context, Words};
use super::{EntityKind, Found, NameList};

const MAX_TITLE_LENGTH: usize = 64;

const CLASS_WORDS: [(EntityKind, Words); 4] = [
    (EntityKind::Cartoon, Words("动画片 动画 动漫 卡通片 番剧 新番")),
    (EntityKind::VarietyShow, Words("综艺 真人秀 脱口秀 节目")),
    (EntityKind::TvDrama, Words("电视剧 连续剧 剧集 网剧 美剧 韩剧 日剧 古装剧 新剧 追剧")),
    (EntityKind::Movie, Words("电影 影片 大片 新片 纪录片 科幻片 喜剧片")),
];
const FILM_NEWS: Words = Words("上映 票房 首映 公映");
const BOOK_WORDS: Words = Words("小说 名著 原著 读 读完 读了 读过 本 歌曲 首");
const WATCHING: Words = Words("看 看了 看过 看完 追 刷 重温 播放 主演 出演 执导");
const SCREENING: Words = Words("上映 票房 首映 热播 开播 大结局 好看 剧情 第");

pub fn find(user_names: &NameList, text: &str, found: &mut Found) {
    for (opening, mark) in text.match_indices('《') {
        let start = opening + mark.len();
        let mut characters = text[start..].char_indices().take(MAX_TITLE_LENGTH + 1);
        let closing = characters.find(|&(_, it)| matches!(it, '《' | '》' | '\n'));
        let Some((length @ 1.., '》')) = closing else { continue };
        let end = start + length;
        let context = Context::new(text, &(opening..end + mark.len()), 8);
        // A sequel is of its first part's class.
        let series = text[start..end].trim_end_matches(|it: char| it.is_numeric() || it == ' ');
        let listed = || {
            let kind = user_names.kind_of(&text[start..end]).or(user_names.kind_of(series))?;
            let is_work = CLASS_WORDS.iter().any(|&(class, _)| class == kind);
            (is_work && !BOOK_WORDS.end(context.before)).then_some(kind)
        };
        let kind = stated_kind(context).or_else(listed).unwrap_or(EntityKind::OtherTitle);
        found.claim(start..end, kind);
    }
}

/// The class that the words next to a title give it: 电影《…》, 《…》这部电视剧.
pub fn stated_kind(context: Context) -> Option<EntityKind> {
    let before = context.before.trim_end_matches(['：', ':', ' ']);
    let after = Words("这部 这个 这档 是一部 是一档")
        .iter()
        .find_map(|link| context.after.strip_prefix(link))
        .unwrap_or(context.after);
    let stated = CLASS_WORDS.iter().find(|(_, words)| words.end(before) || words.start(after));
    stated.map(|&(kind, _)| kind).or_else(|| FILM_NEWS.start(after).then_some(EntityKind::Movie))
}

pub fn is_watched(context: Context) -> bool {
    WATCHING.end(context.before) || SCREENING.start(context.after) || stated_kind(context).is_some()
}
