//! Reads dictionary files: `word [frequency] [tag]` on each line.

use super::columns::{self, Columns, is_tag_name};
use super::{Entry, EntryError};
use crate::Tag;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("dictionary line {line}: {cause}")]
pub struct LineError {
    /// Counted from 1.
    pub line: usize,
    #[source]
    pub cause: EntryError,
}

pub fn entries(source: &str) -> Result<Vec<Entry<'_>>, LineError> {
    let lines = source.lines().flat_map(|line| line.split('\r'));
    (1..)
        .zip(lines)
        .filter_map(|(line, text)| {
            entry(text).map_err(|cause| LineError { line, cause }).transpose()
        })
        .collect()
}

fn entry(line: &str) -> Result<Option<Entry<'_>>, EntryError> {
    // Files joined end to end have byte-order marks past the first line too.
    let line = line.trim_start_matches('\u{FEFF}').trim();
    let Columns { word, details } = columns::split(line)?;
    // Left by an export or a terminal, it would keep the word from ever matching.
    if let Some(control) = word.chars().find(|it| it.is_control()) {
        return Err(EntryError::Control(control));
    }
    let (count, name) = match details[..] {
        [] if word.is_empty() => return Ok(None),
        [] => (None, None),
        [name] if is_tag_name(name) => (None, Some(name)),
        [count] => (Some(count), None),
        [count, name] => (Some(count), Some(name)),
        _ => return Err(EntryError::ExtraField),
    };
    Entry::new(word, count.map(frequency).transpose()?, name.map(tag).transpose()?).map(Some)
}

fn frequency(field: &str) -> Result<u32, EntryError> {
    field.parse().map_err(|_| EntryError::Frequency(excerpt(field)))
}

/// jieba lets a file invent tags. Those words are nouns here, since only the kit's tags come out.
fn tag(field: &str) -> Result<Tag, EntryError> {
    if !is_tag_name(field) {
        return Err(EntryError::Tag(excerpt(field)));
    }
    Ok(Tag::from_jieba(field).unwrap_or(Tag::Noun))
}

fn excerpt(field: &str) -> String {
    field.chars().take(40).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_back_what_was_written() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let mut source = String::from("\u{FEFF}");
            let mut expected = Vec::new();
            for word in ["元服务", "C++", "𠮷野家", "42", "New Balance"] {
                let frequency = random.bool().then(|| random.u32(..));
                let tag = random.choice([None, Some(Tag::Verb), Some(Tag::AttributiveDe)]).unwrap();
                let fields = [
                    Some(word.into()),
                    frequency.map(|it| it.to_string()),
                    tag.map(|it| it.name().into()),
                ];
                let fields: Vec<String> = fields.into_iter().flatten().collect();
                source +=
                    &fields.join(random.choice([" ", "\t", "\u{3000} ", ",", "，", "; "]).unwrap());
                source += random.choice(["\n", "\r\n", "\r", " \n\n"]).unwrap();
                expected.push(Entry { word: word.into(), frequency, tag });
            }
            assert_eq!(entries(&source), Ok(expected));
        }
    }

    #[test]
    fn names_the_bad_line() {
        for (bad, cause) in [
            ("词 -1", EntryError::Frequency("-1".into())),
            ("词 many n", EntryError::Frequency("many".into())),
            ("词 1 2", EntryError::Tag("2".into())),
            ("词 1 n n", EntryError::ExtraField),
            (&"词".repeat(257), EntryError::Length),
        ] {
            assert_eq!(entries(&format!("好\r\n\r\n{bad}")), Err(LineError { line: 3, cause }));
        }
    }
}
