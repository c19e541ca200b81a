//! A backtracking cursor. A rule returns `None` to fail, and `attempt` undoes what it did.

use super::{Field, Fields};

const RANGE_MARKS: &str = "到 至 -- —— - ~ ～ — – －";

#[derive(Clone, Copy)]
pub struct Parser<'t> {
    text: &'t str,
    start: usize,
    pub at: usize,
    pub fields: Fields,
    /// What the other end of the range said, if this expression follows a range mark.
    pub opener: Option<Fields>,
}

/// Fails a rule unless `condition` holds.
pub fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

/// Word lists are written as one string, with spaces between the words.
fn words(list: &'static str) -> impl Iterator<Item = &'static str> {
    list.split_ascii_whitespace()
}

/// The last byte of the first character, which tells characters apart best.
fn telling_byte(text: &str) -> Option<u8> {
    Some(text.as_bytes()[text.chars().next()?.len_utf8() - 1])
}

impl<'t> Parser<'t> {
    pub fn new(text: &'t str, at: usize) -> Self {
        Self { text, start: at, at, fields: Fields::default(), opener: None }
    }

    /// The text before the expression.
    pub fn before(&self) -> &'t str {
        &self.text[..self.start]
    }

    pub fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    /// Whether nothing read so far vouches that this is a time.
    pub fn is_bare(&self) -> bool {
        self.fields.is_empty() && self.opener.is_none()
    }

    pub fn follows(&self, list: &'static str) -> bool {
        words(list).any(|word| self.before().ends_with(word))
    }

    pub fn has_just_read(&self, list: &'static str) -> bool {
        words(list).any(|word| self.text[self.start..self.at].ends_with(word))
    }

    pub fn sees(&self, list: &'static str) -> bool {
        self.upcoming(list).is_some()
    }

    fn upcoming(&self, list: &'static str) -> Option<&'static str> {
        let rest = self.rest();
        // Most lists miss, and one search says so sooner than splitting them does.
        require(list.as_bytes().contains(&telling_byte(rest)?))?;
        words(list).find(|word| rest.starts_with(word))
    }

    /// Reads the first of the listed words that comes next.
    pub fn word(&mut self, list: &'static str) -> Option<()> {
        self.at += self.upcoming(list)?.len();
        Some(())
    }

    /// Reads a word from the first row that has it, and gives the row's meaning.
    pub fn choose<T: Copy>(&mut self, table: &[(&'static str, T)]) -> Option<T> {
        table.iter().find_map(|&(list, meaning)| self.word(list).map(|()| meaning))
    }

    pub fn skip_space(&mut self) {
        if let Some(space @ (' ' | '\u{a0}' | '\u{3000}')) = self.rest().chars().next() {
            self.at += space.len_utf8();
        }
    }

    /// Reads the unit of a number. The start of a range may borrow its end's: 3到5点.
    pub fn unit(&mut self, list: &'static str) -> Option<()> {
        let spaced = |p: &mut Self| {
            p.skip_space();
            p.word(list)
        };
        if self.attempt(spaced) {
            return Some(());
        }
        let mut closer = self.past_range_mark()?;
        super::number::number(&mut closer)?;
        spaced(&mut closer)?;
        require(self.opener.is_none() && closer.ends_range())
    }

    /// 3到5点建议 and 3到5号线 count things.
    fn ends_range(&self) -> bool {
        !self.sees(super::clock::COUNTED_IN_POINTS) && !self.sees(super::date::NUMBERED)
    }

    pub fn set(&mut self, field: Field, value: i32) -> Option<()> {
        self.fields.set(field, value);
        Some(())
    }

    pub fn set_all(&mut self, fields: &[(Field, i32)]) -> Option<()> {
        fields.iter().try_for_each(|&(field, value)| self.set(field, value))
    }

    /// Runs a rule, and leaves the parser as it was if the rule fails.
    pub fn read<T>(&mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut trial = *self;
        let result = rule(&mut trial)?;
        *self = trial;
        Some(result)
    }

    pub fn could_read<T>(mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> bool {
        rule(&mut self).is_some()
    }

    pub fn attempt(&mut self, rule: impl FnOnce(&mut Self) -> Option<()>) -> bool {
        self.read(rule).is_some()
    }

    /// Attempts the next part of an expression, which 的 or a space may set off from the last.
    pub fn then(&mut self, rule: impl FnOnce(&mut Self) -> Option<()>) -> bool {
        self.attempt(|p| {
            if p.at > p.start {
                p.word("的");
                p.skip_space();
            }
            rule(p)
        })
    }

    /// A parser for the end of a range, if a mark such as 到 comes next.
    pub fn past_range_mark(mut self) -> Option<Self> {
        self.skip_space();
        self.word(RANGE_MARKS)?;
        self.skip_space();
        Some(Self { opener: Some(self.fields), ..Self::new(self.text, self.at) })
    }
}
