//! The classes that are known by name: the built-in lists and the user's.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::cues::{Context, Words};
use super::{EntityKind, Found, titles};
use crate::Token;

/// Far above any real name, and a bound on the work of matching one.
const MAX_NAME_LENGTH: usize = 256;

/// A name this long is no accident, even where it crosses the words around it.
const DISTINCT_LENGTH: usize = 4;

const SPORT_CUES: Words = Words(
    "比赛 主场 客场 球队 球员 球迷 战胜 击败 不敌 对阵 迎战 大胜 险胜 绝杀 逆转 战平 输给 夺冠 决赛 赛季
     联赛 主帅 加盟 转会 进球 比分 vs VS NBA CBA 英超 西甲 德甲 意甲 法甲 欧冠",
);

static BUILT_IN: LazyLock<NameList> = LazyLock::new(|| {
    let mut list = NameList::default();
    for (kind, names) in [
        (EntityKind::Location, include_str!("lists/places.txt")),
        (EntityKind::Team, include_str!("lists/teams.txt")),
        (EntityKind::League, include_str!("lists/leagues.txt")),
        (EntityKind::Movie, include_str!("lists/movies.txt")),
        (EntityKind::TvDrama, include_str!("lists/dramas.txt")),
        (EntityKind::VarietyShow, include_str!("lists/variety-shows.txt")),
        (EntityKind::Cartoon, include_str!("lists/cartoons.txt")),
    ] {
        for marked in Words(names).iter() {
            let (name, ambiguity) = match (marked.strip_prefix('?'), marked.strip_prefix('!')) {
                (Some(name), _) => (name, Ambiguity::Some),
                (_, Some(name)) => (name, Ambiguity::High),
                _ => (marked, Ambiguity::None),
            };
            list.insert(name, Listing { kind, ambiguity });
        }
    }
    list
});

/// How readily a name reads as ordinary words.
#[derive(Clone, Copy, PartialEq)]
enum Ambiguity {
    None,
    /// Marked `?` in a list: any cue will do, such as 看.
    Some,
    /// Marked `!`: the class must be spelt out, as in 电影英雄.
    High,
}

#[derive(Clone, Copy)]
struct Listing {
    kind: EntityKind,
    ambiguity: Ambiguity,
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("names.{0}: a name must have 1 to {MAX_NAME_LENGTH} characters")]
pub struct ListError(usize);

/// Names and their classes.
#[derive(Clone, Default)]
pub struct NameList {
    listings: FxHashMap<Box<str>, Listing>,
    /// The byte lengths of the names that start with a character, in ascending order.
    lengths: FxHashMap<char, Vec<usize>>,
}

impl NameList {
    /// Adds every name, or none if one is bad.
    pub fn add(&mut self, kind: EntityKind, names: &[String]) -> Result<(), ListError> {
        let names = names.iter().map(|name| name.trim());
        let is_bad = |name: &str| name.is_empty() || name.chars().nth(MAX_NAME_LENGTH).is_some();
        if let Some(index) = names.clone().position(is_bad) {
            return Err(ListError(index));
        }
        names.for_each(|name| self.insert(name, Listing { kind, ambiguity: Ambiguity::None }));
        Ok(())
    }

    fn insert(&mut self, name: &str, listing: Listing) {
        let Some(first) = name.chars().next() else { return };
        let lengths = self.lengths.entry(first).or_default();
        if let Err(at) = lengths.binary_search(&name.len()) {
            lengths.insert(at, name.len());
        }
        self.listings.insert(name.into(), listing);
    }

    /// The class of `name` here, or else in the built-in lists.
    pub(super) fn kind_of(&self, name: &str) -> Option<EntityKind> {
        self.listings.get(name).or_else(|| BUILT_IN.listings.get(name)).map(|it| it.kind)
    }

    /// Claims the leftmost, longest names. `accept` may refuse one, or move its end.
    fn claim_all(
        &self,
        text: &str,
        found: &mut Found,
        accept: impl Fn(usize, usize, Listing) -> Option<usize>,
    ) {
        for (start, first) in text.char_indices() {
            let Some(lengths) = self.lengths.get(&first) else { continue };
            for end in lengths.iter().rev().map(|length| start + length) {
                let listed = text.get(start..end).and_then(|name| self.listings.get(name));
                let Some(&listing) = listed else { continue };
                if splits_latin_word(text, start) || splits_latin_word(text, end) {
                    continue;
                }
                let end = accept(start, end, listing);
                if end.is_some_and(|end| found.claim(start..end, listing.kind)) {
                    break;
                }
            }
        }
    }
}

pub fn find_users(names: &NameList, text: &str, found: &mut Found) {
    names.claim_all(text, found, |_, end, _| Some(end));
}

pub fn find_built_in(text: &str, tokens: &[Token], found: &mut Found) {
    let is_boundary =
        |at| at == text.len() || tokens.binary_search_by_key(&at, |it| it.start).is_ok();
    BUILT_IN.claim_all(text, found, |start, end, Listing { kind, ambiguity }| {
        let context = Context::new(text, &(start..end), 14);
        if kind == EntityKind::Team && context.after.starts_with('队') {
            let says_team = !Words("队员 队长 队友 队伍").start(context.after);
            if says_team {
                return Some(end + '队'.len_utf8());
            }
        }
        let is_long = text[start..end].chars().count() >= DISTINCT_LENGTH;
        let is_whole = is_long || is_boundary(start) && is_boundary(end);
        let is_meant = match (ambiguity, kind) {
            (Ambiguity::None, _) => true,
            (_, EntityKind::Team) => context.mentions(SPORT_CUES) && !is_destination(context),
            (Ambiguity::Some, _) => titles::is_watched(context),
            (Ambiguity::High, _) => titles::stated_kind(context).is_some(),
        };
        (is_whole && is_meant).then_some(end)
    });
}

/// 去利物浦看比赛 is about the city.
fn is_destination(context: Context) -> bool {
    Words("在 去 到 飞往 抵达").end(context.before)
}

fn splits_latin_word(text: &str, at: usize) -> bool {
    let is_latin = |at| text.as_bytes().get(at).is_some_and(u8::is_ascii_alphabetic);
    at > 0 && is_latin(at - 1) && is_latin(at)
}
