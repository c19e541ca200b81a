//! What the model says of a character, and the search for the best labels of a text.

use std::ops::Range;

/// The classes of name that the model tells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Person,
    Place,
    /// Never reported, but knowing it keeps 中国 in 中国银行 from being a place.
    Organisation,
}

impl Class {
    pub const ALL: [Self; 3] = [Self::Person, Self::Place, Self::Organisation];
}

/// [`OUTSIDE`], or the first, a middle or the last character of a name of some class.
pub type Label = usize;

pub const OUTSIDE: Label = 0;
pub const LABELS: usize = 1 + PARTS * Class::ALL.len();

const PARTS: usize = 3;
const FIRST: usize = 0;
const MIDDLE: usize = 1;
const LAST: usize = 2;

/// How well each label suits a character.
pub type Scores = [i32; LABELS];

/// The score of a label that is ruled out. Sums of a few still fit.
pub const IMPOSSIBLE: i32 = i32::MIN / 8;

const fn label(class: Class, part: usize) -> Label {
    1 + PARTS * class as usize + part
}

/// Labels the characters of one name. A single character is not a name.
pub fn mark(labels: &mut [Label], class: Class) {
    if let [first, middle @ .., last] = labels {
        *first = label(class, FIRST);
        middle.fill(label(class, MIDDLE));
        *last = label(class, LAST);
    }
}

/// The names that `labels` mark, as ranges of characters.
pub fn names(labels: &[Label]) -> impl Iterator<Item = (Range<usize>, Class)> {
    let mut start = 0;
    labels.iter().enumerate().filter_map(move |(at, label)| {
        let index = label.checked_sub(1)?;
        if index % PARTS == FIRST {
            start = at;
        }
        (index % PARTS == LAST).then(|| (start..at + 1, Class::ALL[index / PARTS]))
    })
}

/// The labels with the highest total among those that mark whole names.
pub fn best_labels(scores: impl Iterator<Item = Scores>) -> Vec<Label> {
    let mut totals = [IMPOSSIBLE; LABELS];
    totals[OUTSIDE] = 0;
    let mut origins = Vec::new();
    for scores in scores {
        let mut origin = [best_ending(&totals) as u8; LABELS];
        for class in Class::ALL {
            let [first, middle, last] = [FIRST, MIDDLE, LAST].map(|part| label(class, part));
            let open = if totals[middle] > totals[first] { middle } else { first };
            origin[middle] = open as u8;
            origin[last] = open as u8;
        }
        let next: Scores = std::array::from_fn(|it| totals[usize::from(origin[it])] + scores[it]);
        // Only differences matter, and they stay small however long the text is.
        totals = next.map(|total| (total - next[OUTSIDE]).clamp(IMPOSSIBLE, -IMPOSSIBLE));
        origins.push(origin);
    }
    let mut labels = vec![OUTSIDE; origins.len()];
    let mut current = best_ending(&totals);
    for (label, origin) in labels.iter_mut().zip(origins).rev() {
        *label = current;
        current = origin[current].into();
    }
    labels
}

/// The best of the labels that leave no name open.
fn best_ending(totals: &Scores) -> Label {
    let endings = Class::ALL.map(|class| label(class, LAST));
    endings.into_iter().fold(OUTSIDE, |best, it| if totals[it] > totals[best] { it } else { best })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn total(scores: &[Scores], labels: &[Label]) -> i32 {
        scores.iter().zip(labels).map(|(scores, &label)| scores[label]).sum()
    }

    /// The highest total, by trying every way to begin.
    fn highest(scores: &[Scores]) -> i32 {
        let Some((first, rest)) = scores.split_first() else { return 0 };
        let mut best = first[OUTSIDE] + highest(rest);
        for length in 2..=scores.len() {
            for class in Class::ALL {
                let mut labels = vec![OUTSIDE; length];
                mark(&mut labels, class);
                best = best.max(total(scores, &labels) + highest(&scores[length..]));
            }
        }
        best
    }

    #[test]
    fn the_best_labels_are_whole_names_with_the_highest_total() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let scores: Vec<Scores> =
                (0..random.usize(..7)).map(|_| [0; LABELS].map(|_| random.i32(-9..9))).collect();
            let labels = best_labels(scores.iter().copied());
            assert_eq!(total(&scores, &labels), highest(&scores));

            let mut marked = vec![OUTSIDE; labels.len()];
            names(&labels).for_each(|(range, class)| mark(&mut marked[range], class));
            assert_eq!(marked, labels);
        }
    }
}
