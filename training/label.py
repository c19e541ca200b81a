"""Prints the Chinese sentences of the JSON files in some folders, labelled by LAC as word/TAG.

Usage: python label.py LAC_MODEL FOLDER...
"""

import json
import random
import re
import sys
from pathlib import Path

from lac import Lac

SENTENCE = re.compile(r"[^。！？\s]+[。！？]?")
HAN = re.compile(r"[\u4e00-\u9fff]")
FEWEST_HAN = 6
LONGEST = 200
CHUNK = 4000


def strings(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, (list, dict)):
        for item in value.values() if isinstance(value, dict) else value:
            yield from strings(item)


def sentences(folders):
    """Each sentence once, in a shuffled order that is the same on every run."""
    files = (file for folder in folders for file in Path(folder).rglob("*.json"))
    texts = (text for file in files for text in strings(json.loads(file.read_text("utf8"))))
    found = {sentence for text in texts for sentence in SENTENCE.findall(text)}
    kept = sorted(it for it in found if len(it) <= LONGEST and len(HAN.findall(it)) >= FEWEST_HAN)
    random.Random(0).shuffle(kept)
    return kept


def main(model, *folders):
    lac = Lac(model)
    texts = sentences(folders)
    for start in range(0, len(texts), CHUNK):
        for words in lac.label(texts[start : start + CHUNK]):
            print(" ".join(f"{word}/{tag}" for word, tag in words))
        sys.stdout.flush()


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
