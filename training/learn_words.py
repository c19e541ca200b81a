"""Writes the tagger's learned words. tags.md gives the method.

Usage: python learn_words.py LAC_MODEL JIEBA_DICT SENTENCES WORDS
"""

import math
import re
import sys
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from lac import Lac

LEXICON = Path(__file__).parent.parent / "crates/text/src/lexicon"
HEADER = "# Model-labelled, and written by training/learn_words.py. Do not edit."
# A cost is this many times the logarithm of a ratio: 2 for a third as likely.
COST_SCALE = 1.82
OPEN_TAGS = ["n", "v", "vn", "a", "ad", "an", "d", "nr", "ns", "ne"]
# LAC's tags that are not simply ours. Its `nz` mixes terms with names, so it says little.
FROM_LAC = {
    "vd": {"v": 1},
    "s": {"n": 1},
    "f": {"n": 1},
    "nz": {"n": 0.15, "ne": 0.1},
    "PER": {"nr": 1},
    "LOC": {"ns": 1},
    "ORG": {"ne": 1},
}
# What a tag in jieba's dictionary suggests, likeliest first. Words with other tags are left alone.
FROM_JIEBA = {
    "nr.*": {"nr": 0.6, "n": 0.3, "v": 0.1},
    "ns": {"ns": 0.7, "n": 0.3},
    "nz|nt|j": {"n": 0.8, "ne": 0.2},
    "n|ng|g|zg": {"n": 0.9, "v": 0.1},
    "l": {"n": 0.4, "v": 0.4, "a": 0.2},
    "vn": {"v": 0.5, "vn": 0.5},
    "v.*": {"v": 0.85, "vn": 0.15},
    "ad": {"a": 0.5, "ad": 0.5},
    "a.*": {"a": 0.8, "ad": 0.15, "an": 0.05},
    "d.*": {"d": 1},
}
JIEBA_WEIGHT = 0.3
# Nearly any verb of two characters can be nominal, whether or not the text shows it.
NOMINAL_SHARE = 0.15
# Dialogue is most of the text and repeats its turns of phrase, so it counts for less.
DIALOGUE = re.compile("[你我吗呢啊吧呀？]")
DIALOGUE_WEIGHT = 0.45
# A rarer word is written only when its likeliest tag is not the dictionary's.
COMMON_FREQUENCY = 100
RAREST_FREQUENCY = 8
FEWEST_USES = 5
LONGEST_WORD = 4
MOST_READINGS = 3
DEAREST = 6
CHUNK = 4000


def listed_tags(file):
    """The tags of each word in one of the lexicon's files."""
    lines = (LEXICON / file).read_text("utf8").splitlines()
    rows = (line.split(": ") for line in lines if line and not line.startswith("#"))
    return {word: set(re.findall("[a-z]+", tags)) for tags, words in rows for word in words.split()}


def weighed(lac, file):
    sentences = [line.split() for line in Path(file).read_text("utf8").splitlines()]
    for start in range(0, len(sentences), CHUNK):
        chunk = sentences[start : start + CHUNK]
        yield from zip(chunk, lac.weigh(chunk))


def open_counts(lac_tags, counts):
    result = Counter()
    for lac_tag, count in zip(lac_tags, counts):
        for tag, share in FROM_LAC.get(lac_tag, {lac_tag: 1}).items():
            if tag in OPEN_TAGS:
                result[tag] += share * count
    return result


def spell(weights):
    likeliest = weights.most_common(MOST_READINGS)
    costs = {tag: round(COST_SCALE * math.log(likeliest[0][1] / it)) for tag, it in likeliest}
    return " ".join(f"{tag}+{it}" if it else tag for tag, it in costs.items() if it <= DEAREST)


def reweighed(listed, uses):
    """A listed word that is both noun and verb keeps those tags, with their costs learned."""
    if listed != {"n", "v"} or uses.total() < FEWEST_USES:
        return None
    return Counter(n=uses["n"] + uses["vn"] + 1, v=uses["v"] + 1)


def blended(word, frequency, jieba_tag, uses, alone):
    prior = next((it for tags, it in FROM_JIEBA.items() if re.fullmatch(tags, jieba_tag)), None)
    if prior is None or frequency < RAREST_FREQUENCY or len(word) > LONGEST_WORD:
        return None
    weights = Counter({tag: JIEBA_WEIGHT * share for tag, share in prior.items()}) + alone
    # The square root keeps a word's many uses on one subject from drowning the rest.
    weights += Counter({tag: it / math.sqrt(uses.total()) for tag, it in uses.items()})
    if len(word) == 2:
        weights["vn"] += NOMINAL_SHARE * weights["v"]
    agrees = weights.most_common(1)[0][0] == next(iter(prior))
    is_rare = frequency < COMMON_FREQUENCY and uses.total() < 1
    return None if weights.total() < 0.5 or (agrees and is_rare) else +weights


def word_rows(lac_tags, dictionary, sentences, lone_words):
    counts = defaultdict(lambda: np.zeros(len(lac_tags)))
    for words, chances in sentences:
        weight = DIALOGUE_WEIGHT if DIALOGUE.search("".join(words)) else 1
        for word, chance in zip(words, chances):
            counts[word] += weight * chance
    alone = {words[0]: chances[0] for words, chances in lone_words if len(words) == 1}
    closed, listed = listed_tags("function-words.txt"), listed_tags("content-words.txt")
    rows = defaultdict(list)
    for word in sorted((counts.keys() | alone.keys()) & dictionary.keys() - closed.keys()):
        uses = +open_counts(lac_tags, counts.get(word, []))
        if word in listed:
            weights = reweighed(listed[word], uses)
        else:
            lone = open_counts(lac_tags, alone.get(word, []))
            weights = blended(word, *dictionary[word], uses, lone)
        if weights:
            rows[spell(weights)].append(word)
    return sorted(rows.items())


def main(model, jieba_file, sentence_file, word_file):
    lac = Lac(model)
    entries = map(str.split, Path(jieba_file).read_text("utf8").splitlines())
    dictionary = {word: (int(frequency), tag) for word, frequency, tag in entries}
    sentences, lone_words = weighed(lac, sentence_file), weighed(lac, word_file)
    rows = word_rows(lac.word_tags, dictionary, sentences, lone_words)
    lines = [HEADER, *(f"{readings}: {' '.join(words)}" for readings, words in rows)]
    (LEXICON / "learned-words.txt").write_text("\n".join(lines) + "\n", "utf8")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
