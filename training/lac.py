"""Runs the BiGRU-CRF of Baidu's LAC 2.1 from its weight files, with numpy alone."""

import math
from pathlib import Path

import numpy as np

WIDTH = 128
TAG_COUNT = 49
LONGEST_WORD = 8
BATCH = 128


def read_rows(path, separator):
    rows = (line.split(separator) for line in path.read_text("utf8").split("\n"))
    return [row for row in rows if len(row) == 2]


def sigmoid(values):
    return 0.5 + 0.5 * np.tanh(0.5 * values)


def normalised(values):
    return values / values.sum(axis=-1, keepdims=True)


def unpadded(emissions, lengths):
    return (emissions[:length, column] for column, length in enumerate(lengths))


class Lac:
    def __init__(self, folder):
        """`folder` is the package's `lac_model`."""
        self.folder = Path(folder)
        conf = self.folder / "conf"
        self.ids = {word: int(index) for index, word in read_rows(conf / "word.dic", "\t")}
        self.tags = {int(index): tag for index, tag in read_rows(conf / "tag.dic", "\t")}
        self.plain = dict(read_rows(conf / "q2b.dic", "\t"))
        counts = {word: int(count) for word, count in read_rows(conf / "small_seg.dic", " ")}
        self.rarest = -math.log(sum(counts.values()))
        self.scores = {word: math.log(count) + self.rarest for word, count in counts.items()}

        self.embedding = self.weights("word_emb", max(self.ids.values()) + 1, WIDTH)
        self.grus = [self.gru_weights(index) for index in range(4)]
        self.output = self.weights("fc_4.w_0", 2 * WIDTH, TAG_COUNT)
        self.output_bias = self.weights("fc_4.b_0", TAG_COUNT)
        self.crf = self.weights("crfw", TAG_COUNT + 2, TAG_COUNT)
        self.crf_odds = np.exp(self.crf.astype(float))

    def label(self, texts):
        """The (word, tag) pairs of each text, none of which may be empty."""
        units = [self.units(text) for text in texts]
        paths = self.in_batches(units, self.viterbi)
        return [self.words(*pair) for pair in zip(units, paths)]

    def weigh(self, sentences):
        """For each list of words, how likely each word is to have each of `word_tags`."""
        pieces = [[self.word_units(word) for word in words] for words in sentences]
        units = [[unit for word in words for unit in word] for words in pieces]
        for words, emissions in zip(pieces, self.in_batches(units, unpadded)):
            starts = np.cumsum([0] + [len(word) for word in words[:-1]])
            # Even tags begin a word and odd ones continue it: hold the model to these words.
            allowed = np.tile(np.arange(TAG_COUNT) % 2 == 1, (len(emissions), 1))
            allowed[starts] = ~allowed[starts]
            yield self.marginals(emissions, allowed)[starts, ::2]

    @property
    def word_tags(self):
        return [self.tags[index].partition("-")[0] for index in range(0, TAG_COUNT, 2)]

    def in_batches(self, sentences, finish):
        """What `finish` makes of the emissions of each sentence, run with others of its length."""
        order = sorted(range(len(sentences)), key=lambda index: len(sentences[index]))
        results = {}
        for start in range(0, len(order), BATCH):
            batch = order[start : start + BATCH]
            results.update(zip(batch, finish(*self.emissions([sentences[it] for it in batch]))))
        return [results[index] for index in range(len(sentences))]

    def weights(self, name, *shape):
        """A tensor's values end its file."""
        data = (self.folder / "model" / name).read_bytes()
        return np.frombuffer(data[-4 * math.prod(shape) :], "<f4").reshape(shape)

    def gru_weights(self, index):
        inputs = self.weights(f"fc_{index}.w_0", WIDTH * (1 + index // 2), 3 * WIDTH)
        bias = sum(self.weights(f"{layer}_{index}.b_0", 3 * WIDTH) for layer in ("fc", "gru"))
        gates, state = np.split(self.weights(f"gru_{index}.w_0", 3 * WIDTH, WIDTH), [2 * WIDTH])
        return inputs, bias, gates.reshape(WIDTH, 2 * WIDTH), state

    def units(self, text):
        """What the model reads: the likeliest words where it knows them, or else characters."""
        best = [(0, 0)] * (len(text) + 1)
        for start in reversed(range(len(text))):
            options = [(self.scores.get(text[start], self.rarest) + best[start + 1][0], start + 1)]
            for end in range(start + 2, min(start + LONGEST_WORD, len(text)) + 1):
                if score := self.scores.get(text[start:end]):
                    options.append((score + best[end][0], end))
            best[start] = max(options)
        units, start = [], 0
        while start < len(text):
            word = text[start : best[start][1]]
            units.extend([word] if word in self.ids else word)
            start += len(word)
        return units

    def word_units(self, word):
        return [word] if word in self.ids else self.units(word)

    def emissions(self, batch):
        lengths = np.array([len(units) for units in batch])
        ids = np.zeros((lengths.max(), len(batch)), int)
        for column, units in enumerate(batch):
            plain = (self.plain.get(unit, unit) for unit in units)
            ids[: len(units), column] = [self.ids.get(unit, self.ids["OOV"]) for unit in plain]
        # Reverses each sentence, and leaves its padding at the end.
        mirror = (lengths - 1 - np.arange(len(ids))[:, None]) % len(ids), np.arange(len(batch))
        values = self.embedding[ids]
        for forward, backward in (self.grus[:2], self.grus[2:]):
            halves = run_gru(values, *forward), run_gru(values[mirror], *backward)[mirror]
            values = np.concatenate(halves, axis=2)
        return values @ self.output + self.output_bias, lengths

    def viterbi(self, emissions, lengths):
        first, last, transitions = self.crf[0], self.crf[1], self.crf[2:]
        totals = emissions.copy()
        totals[0] += first
        for step in range(1, len(totals)):
            totals[step] += (totals[step - 1].T[:, :, None] + transitions[:, None]).max(axis=0)
        for column, length in enumerate(lengths):
            path, onward = [], last
            for step in reversed(range(length)):
                path.append((totals[step, column] + onward).argmax())
                onward = transitions[:, path[-1]]
            yield path[::-1]

    def marginals(self, emissions, allowed):
        """The forward-backward algorithm, over the `allowed` tags of each unit."""
        odds = np.exp(emissions.astype(float)) * allowed
        first, last, transitions = self.crf_odds[0], self.crf_odds[1], self.crf_odds[2:]
        forward, backward = [first], [last]
        for early, late in zip(odds[:-1], odds[:0:-1]):
            forward.append(normalised(forward[-1] * early) @ transitions)
            backward.append(transitions @ normalised(backward[-1] * late))
        return normalised(odds * forward * backward[::-1])

    def words(self, units, path):
        words = []
        for unit, index in zip(units, path):
            tag, _, position = self.tags[index].partition("-")
            continues = words and position == "I"
            words.append((words.pop()[0] + unit if continues else unit, tag))
        return words


def run_gru(values, inputs, bias, gates, state):
    projected = (values.reshape(-1, len(inputs)) @ inputs + bias).reshape(len(values), -1, 3 * WIDTH)
    hidden = np.zeros((values.shape[1], WIDTH), np.float32)
    outputs = []
    for step in projected:
        update, reset = np.hsplit(sigmoid(step[:, : 2 * WIDTH] + hidden @ gates), 2)
        candidate = np.tanh(step[:, 2 * WIDTH :] + (reset * hidden) @ state)
        hidden = hidden + update * (candidate - hidden)
        outputs.append(hidden)
    return np.stack(outputs)
