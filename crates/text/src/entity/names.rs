//! People and places: the user's words, then the model's names, which rules complete.

use super::model::{self, Class};
use super::{Entity, EntityKind, Found, people, places};
use crate::{Dictionary, Granularity, Tag, Token, granularity};

/// After a surname, these make a question and not a name: 周几.
const ASKING: [char; 5] = ['几', '啥', '谁', '吗', '呢'];

pub fn find(dictionary: &Dictionary, text: &str, words: &[Token], found: &mut Found) {
    let (names, organisations) = propose(dictionary, text, words, found);

    // The dictionary takes many ordinary words for names, so its tags count only inside one.
    let mut tokens = words.to_vec();
    for token in &mut tokens {
        if matches!(token.tag, Tag::PersonName | Tag::PlaceName) && !organisations[token.start] {
            token.tag = Tag::Noun;
        }
    }
    let tokens = granularity::merge(text, &tokens, &names, Granularity::Entity);

    places::find(text, &tokens, found);
    people::find(text, &tokens, found);
    for name in names {
        found.claim(name.start..name.end, name.kind);
    }
}

/// People and places in order, and for each byte whether it is in the name of an organisation.
fn propose(
    dictionary: &Dictionary,
    text: &str,
    words: &[Token],
    found: &Found,
) -> (Vec<Entity>, Vec<bool>) {
    let mut names = Vec::new();
    let mut settled = found.taken.clone();
    for word in words {
        let Some(tag) = dictionary.user_tag(word.word(text)) else { continue };
        settled[word.start..word.end].fill(true);
        let kind = match tag {
            Tag::PersonName => EntityKind::Name,
            Tag::PlaceName => EntityKind::Location,
            _ => continue,
        };
        names.push(Entity { start: word.start, end: word.end, kind });
    }

    let mut organisations = vec![false; text.len()];
    for (range, class) in model::names(dictionary, text, words, |at| !settled[at]) {
        let entity = |kind| Entity { start: range.start, end: range.end, kind };
        match class {
            Class::Person if text[range.clone()].contains(ASKING) => {}
            Class::Person => names.push(entity(EntityKind::Name)),
            Class::Place => names.push(entity(EntityKind::Location)),
            Class::Organisation => organisations[range].fill(true),
        }
    }
    names.sort_unstable_by_key(|name| name.start);
    (names, organisations)
}
