//! Reads what LAC labelled.

use std::borrow::Cow;

use ohkits_text::name_model::{Class, may_be_in_name};

/// A word of a sentence, and its class if it is a name.
#[derive(Clone)]
pub struct Piece<'t> {
    pub text: Cow<'t, str>,
    pub class: Option<Class>,
}

/// A word of the dictionary.
pub struct Word<'t> {
    pub spelling: &'t str,
    pub frequency: u32,
    pub tag: &'t str,
    pub class: Option<Class>,
}

/// Reads `word/TAG word/TAG …`.
pub fn sentence(line: &str) -> Result<Vec<Piece<'_>>, String> {
    let pieces = line.split(' ').map(|pair| {
        let (text, tag) = pair.rsplit_once('/').ok_or(format!("{pair:?} is not word/TAG"))?;
        Ok(Piece { text: text.into(), class: class(text, tag) })
    });
    pieces.collect()
}

/// Reads `word frequency tag CLASS`.
pub fn word(line: &str) -> Result<Word<'_>, String> {
    let bad = || format!("{line:?} is not \"word frequency tag class\"");
    let [spelling, frequency, tag, label] = line.split(' ').collect::<Vec<_>>()[..] else {
        return Err(bad());
    };
    let frequency = frequency.parse().map_err(|_| bad())?;
    Ok(Word { spelling, frequency, tag, class: class(spelling, label) })
}

fn class(text: &str, tag: &str) -> Option<Class> {
    let class = match tag {
        "PER" | "nr" => Class::Person,
        "LOC" | "ns" => Class::Place,
        "ORG" | "nt" => Class::Organisation,
        _ => return None,
    };
    (text.chars().count() > 1 && text.chars().all(may_be_in_name)).then_some(class)
}
