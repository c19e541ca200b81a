"""Prints each word of jieba's dictionary with its frequency, its tag and LAC's class for it.

Usage: python label_words.py LAC_MODEL DICT_TXT

The class is PER, LOC, ORG or O, which stands for an ordinary word.
"""

import sys
from collections import Counter, namedtuple
from pathlib import Path

from lac import Lac

Word = namedtuple("Word", "spelling frequency tag")

NAME_TAGS = {"nr", "nrt", "nrfg", "ns", "nt", "nz", "j"}
CLASSES = {"PER": "PER", "nr": "PER", "LOC": "LOC", "ns": "LOC", "ORG": "ORG", "nt": "ORG"}
LONGEST = 8
COMMON = 15

# What stands before and after a word. LAC takes too many lone words for people.
FRAMES = [("关于", "的消息"), ("我喜欢", "。"), ("来自", "的"), ("今天有", "吗")]


def may_be_name(word):
    least = 0 if word.tag in NAME_TAGS else 20 if word.tag == "n" else 100
    return 2 <= len(word.spelling) <= LONGEST and word.frequency >= least


def class_at(parts, start, length):
    """The class of the parts that make up just these characters, if they have the same one."""
    tags, bounds = [], {0}
    for text, tag in parts:
        tags += [tag] * len(text)
        bounds.add(len(tags))
    classes = {CLASSES.get(tag, "O") for tag in tags[start : start + length]}
    return classes.pop() if len(classes) == 1 and {start, start + length} <= bounds else "O"


def ask(lac, words, before="", after=""):
    labelled = lac.label([before + word.spelling + after for word in words])
    return [class_at(parts, len(before), len(it.spelling)) for it, parts in zip(words, labelled)]


def is_doubtful(word, alone):
    return word.frequency >= COMMON and (alone != "O" or word.tag in ("nr", "nrt", "ns"))


def elect(word, votes):
    names = Counter(vote for vote in votes if vote != "O")
    if word.tag == "ns" and (names["LOC"] >= 2 or names["LOC"] and names["PER"]):
        return "LOC"
    return names.most_common(1)[0][0] if names.total() > len(votes) / 2 else "O"


def main(model, dictionary):
    lac = Lac(model)
    rows = (line.split() for line in Path(dictionary).read_text("utf8").splitlines())
    words = [Word(spelling, int(frequency), tag) for spelling, frequency, tag in rows]

    asked = list(filter(may_be_name, words))
    classes = dict(zip(asked, ask(lac, asked)))
    doubtful = [word for word in asked if is_doubtful(word, classes[word])]
    for word, *votes in zip(doubtful, *(ask(lac, doubtful, *frame) for frame in FRAMES)):
        classes[word] = elect(word, [classes[word], *votes])

    for word in words:
        print(*word, classes.get(word, "O"))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
