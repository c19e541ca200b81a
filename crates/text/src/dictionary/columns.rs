//! Finds where the word of a dictionary line ends. Fields are parted by spaces, as in jieba's files,
//! or by the tabs and marks of a spreadsheet's, and a word may itself have spaces and marks.

use std::borrow::Cow;

use super::{EntryError, is_han};
use crate::Tag;

const MARKS: [char; 5] = [',', '，', ';', '；', '|'];

pub struct Columns<'l> {
    pub word: Cow<'l, str>,
    /// The fields after the word that are not empty.
    pub details: Vec<&'l str>,
}

pub fn split(line: &str) -> Result<Columns<'_>, EntryError> {
    let (word, rest) = match line.strip_prefix('"') {
        Some(inside) => quoted(inside)?,
        None => {
            let end = match line.find('\t').or_else(|| mark_end(line)) {
                Some(end) if !has_frequency(&line[..end]) => end,
                end => space_end(&line[..end.unwrap_or(line.len())]),
            };
            (line[..end].trim_end().into(), &line[end..])
        }
    };
    Ok(Columns { word, details: fields(rest).collect() })
}

pub fn is_tag_name(field: &str) -> bool {
    field.starts_with(|first: char| first.is_ascii_alphabetic()) && field.is_ascii()
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || MARKS.contains(&character)
}

fn fields(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).map(|field| field.trim_matches('"')).filter(|field| !field.is_empty())
}

/// The word before the closing quote, in which two quotes stand for one, and what follows it.
fn quoted(text: &str) -> Result<(Cow<'_, str>, &str), EntryError> {
    let mut end = 0;
    loop {
        end += text[end..].find('"').ok_or(EntryError::Quote)?;
        match text[end + 1..].chars().next() {
            Some('"') => end += 2,
            Some(next) if !is_separator(next) => return Err(EntryError::Quote),
            _ => return Ok((text[..end].trim().replace("\"\"", "\"").into(), &text[end + 1..])),
        }
    }
}

/// Whether a tab or a mark comes too late to end the word, as in `星闪耳机 9000,n`.
fn has_frequency(head: &str) -> bool {
    head.rsplit_once(' ').is_some_and(|(word, last)| word.ends_with(is_han) && is_count(last))
}

/// The first mark that parts fields, as those of 一不做，二不休 and 1,000 do not.
fn mark_end(line: &str) -> Option<usize> {
    let parts_fields = |&(at, mark): &(usize, &str)| {
        let (word, rest) = line.split_at(at);
        let Some(next) = fields(rest).next() else { return true };
        let number = word.rsplit(' ').next().zip(rest.split(' ').next());
        let is_thousands = mark == ","
            && next.len() == 3
            && number.is_some_and(|(before, after)| is_figure(before) && is_figure(after));
        let is_chinese = word.ends_with(is_han);
        let is_detail = is_figure(next) || is_known_tag(next) || is_chinese && is_tag_name(next);
        let is_row = mark.is_ascii() && (is_chinese || rest.matches(mark).count() > 1);
        !is_thousands && (is_detail || is_row)
    };
    line.match_indices(MARKS).find(parts_fields).map(|(at, _)| at)
}

/// The end of what stands before a frequency and a tag, if that can be one word, as New Balance
/// and 华为 Mate can. Otherwise the first space, so that the field after it is reported.
fn space_end(line: &str) -> usize {
    let untagged = without_last(line, is_tag_after);
    let word = without_last(untagged, |_, last| is_count(last));
    let pieces: Vec<_> = word.split_whitespace().collect();
    let continues = |pair: &[&str]| {
        let (before, piece) = (pair[0], pair[1]);
        let is_mistyped_detail = before.ends_with(is_han) && !piece.starts_with(char::is_uppercase)
            || is_count(before) && is_known_tag(piece);
        !is_mistyped_detail && !piece.contains(is_han)
    };
    let ends_in_bad_count = word == untagged && pieces.last().is_some_and(|last| is_figure(last));
    let is_one_word = pieces.windows(2).all(continues) && !ends_in_bad_count;
    if is_one_word { word.len() } else { pieces[0].len() }
}

/// `text` without its last field, if that is not its only one and passes `test`.
fn without_last(text: &str, test: impl Fn(&str, &str) -> bool) -> &str {
    let split = text.rsplit_once(char::is_whitespace).map(|(head, last)| (head.trim_end(), last));
    split.filter(|(head, last)| test(head, last)).map_or(text, |(head, _)| head)
}

/// A file may invent tags. It takes two signs to tell one from the rest of a name: iPhone 15 Pro.
fn is_tag_after(head: &str, field: &str) -> bool {
    let word = without_last(head, |_, last| is_count(last));
    let follows_frequency = word.len() < head.len();
    let is_one_case = [char::is_lowercase, char::is_uppercase]
        .iter()
        .any(|is_case| field.chars().all(|it| is_case(it) || it.is_ascii_punctuation()));
    let signs = [follows_frequency, word.ends_with(is_han), is_one_case];
    is_known_tag(field) || is_tag_name(field) && signs.into_iter().filter(|&it| it).count() >= 2
}

fn is_known_tag(field: &str) -> bool {
    Tag::from_jieba(field).is_some()
}

fn is_count(field: &str) -> bool {
    !field.is_empty() && field.bytes().all(|it| it.is_ascii_digit())
}

/// Whether `field` is meant as a number, even one that is no frequency: -1, 2.5 or ９０００.
fn is_figure(field: &str) -> bool {
    let is_digit = |it: char| matches!(it, '0'..='9' | '０'..='９');
    field.contains(is_digit) && field.chars().all(|it| is_digit(it) || "+-.,eE".contains(it))
}
