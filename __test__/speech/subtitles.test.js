import test from 'ava'

import { joinTranscripts } from '../../dist/speech/pieces.js'
import { srtCue, toCues, vttCue } from '../../dist/speech/subtitles.js'

test('text stays text, and hours go past a day', (t) => {
  const [cue] = toCues({ startMs: 90_000_001, endMs: 90_001_000, text: 'a --> b\r\n\n<i> & 1 < 2' })
  t.is(vttCue(cue), '25:00:00.001 --> 25:00:01.000\na --&gt; b &lt;i&gt; &amp; 1 &lt; 2\n\n')
  t.is(srtCue(cue, 3), '3\n25:00:00,001 --> 25:00:01,000\na --\u2060> b <\u2060i> & 1 < 2\n\n')
})

test('long text becomes short cues that fill its time and lose nothing', (t) => {
  for (const [sentence, width] of [
    ['今天天气很好，我们去公园散步。', 21],
    ["It's a well-known fact, they say. ", 42],
  ]) {
    const text = sentence.repeat(12)
    const cues = toCues({ startMs: 1000, endMs: 29000, text })
    t.is(
      cues
        .map((cue) => cue.text)
        .join('')
        .replace(/\s/g, ''),
      text.replace(/\s/g, ''),
    )
    t.deepEqual([...cues.map((cue) => cue.startMs), 29000], [1000, ...cues.map((cue) => cue.endMs)])
    for (const cue of cues) {
      const lines = cue.text.split('\n')
      t.true(lines.length <= 2 && cue.endMs - cue.startMs <= 7000)
      t.true(lines.every((line) => line.length <= width && !/^\p{P}/u.test(line)))
    }
  }
})

test('pieces are joined with a space only where the script uses one', (t) => {
  t.is(joinTranscripts(['你好。', '', 'OK.', 'Go', '𠮷', '𠮷']), '你好。OK. Go𠮷𠮷')
})
