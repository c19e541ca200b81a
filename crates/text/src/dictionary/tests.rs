use std::collections::BTreeMap;

use super::*;

/// After any edits, a dictionary lists what a map of those edits over the built-in words does.
#[test]
fn edits_agree_with_a_map() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut dictionary = Dictionary::default();
    let mut edits = BTreeMap::new();
    let mut spell = {
        let mut random = random.fork();
        move |length| -> String {
            (0..length).filter_map(|_| random.choice(['大', '学', '生', '𠮷'])).collect()
        }
    };
    for _ in 0..500 {
        let (word, frequency) = (spell(random.usize(1..4)), random.u32(0..3));
        dictionary.load(&format!("{word} {frequency}")).unwrap();
        edits.insert(word, frequency);

        let text = spell(4);
        let mut found = Vec::new();
        dictionary.prefixes(&text, |length, word| found.push((length, word.frequency)));
        found.sort_unstable();
        let ends = text.char_indices().map(|(start, it)| start + it.len_utf8());
        let expected = ends.filter_map(|end| {
            let built_in = built_in::get(&text[..end]).map(|it| it.frequency);
            let frequency = edits.get(&text[..end]).copied().or(built_in)?;
            (frequency > 0).then_some((end, frequency))
        });
        assert_eq!(found, expected.collect::<Vec<_>>(), "{text}");
    }
}
