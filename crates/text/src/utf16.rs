//! JavaScript's view of a text: UTF-16 in, UTF-16 offsets out.

use crate::Token;

/// A lone surrogate becomes U+FFFD, which is also one unit long, so no offset moves.
pub fn decode(units: &[u16]) -> String {
    let mut text = String::with_capacity(units.len() * 3);
    for character in char::decode_utf16(units.iter().copied()) {
        text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    text
}

/// Where each of a text's words ends, in UTF-16 units.
pub fn ends<'t>(words: impl IntoIterator<Item = &'t str>) -> impl Iterator<Item = u32> {
    words.into_iter().scan(0, |end, word| {
        *end += length(word);
        Some(*end)
    })
}

/// Two numbers for each of a text's tokens: its end in UTF-16 units, and its tag.
pub fn pack(text: &str, tokens: &[Token]) -> impl Iterator<Item = [u32; 2]> {
    let ends = ends(tokens.iter().map(|token| token.word(text)));
    ends.zip(tokens).map(|(end, token)| [end, token.tag as u32])
}

#[inline]
fn length(word: &str) -> u32 {
    let bytes = word.as_bytes();
    let mut index = 0;
    let mut units = 0;
    while let Some(lead) = bytes.get(index) {
        let width = lead.leading_ones().max(1);
        index += width as usize;
        units += 1 + width / 4;
    }
    units
}

/// Turns byte offsets into `text` into UTF-16 ones. They must be asked for in rising order.
pub fn offsets(text: &str) -> impl FnMut(usize) -> u32 {
    let mut bytes = 0;
    let mut units = 0;
    move |offset| {
        units += length(&text[bytes..offset]);
        bytes = offset;
        units
    }
}
