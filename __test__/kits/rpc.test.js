import test from 'ava'
import { rpc } from 'ohkits/IPCKit'

import { seeded } from '../support/random.js'

const CANNOT_READ = '1900010'

const KINDS = {
  Byte: ({ below }) => below(256) - 128,
  Short: ({ below }) => below(65536) - 32768,
  Int: ({ below }) => below(2 ** 32) - 2 ** 31,
  Long: ({ below }) => below(2 ** 32) * 2 ** 20,
  Double: ({ next }) => next(),
  Boolean: ({ below }) => below(2) === 0,
  String: ({ below }) => '好😀\0'.repeat(below(5)),
}
for (const [kind, make] of Object.entries(KINDS))
  KINDS[`${kind}Array`] = (random) => Array.from({ length: random.below(4) }, () => make(random))

function randomMessage(random) {
  const sequence = rpc.MessageSequence.create()
  const written = Array.from({ length: 8 }, () => random.pick(Object.keys(KINDS))).map((kind) => [
    kind,
    KINDS[kind](random),
  ])
  for (const [kind, value] of written) sequence[`write${kind}`](value)
  return { sequence, written }
}

test('what is written is read back in order', (t) => {
  const random = seeded(1)
  for (let round = 0; round < 300; round++) {
    const { sequence, written } = randomMessage(random)
    t.deepEqual(
      written.map(([kind]) => [kind, sequence[`read${kind}`]()]),
      written,
    )
    t.is(sequence.getReadableBytes(), 0)
  }
})

test("a truncated or mistyped read gives a value or the platform's error, and nothing else", (t) => {
  const [random, codes] = [seeded(2), new Set()]
  const reads = [
    ...Object.keys(KINDS),
    'RemoteObject',
    'FileDescriptor',
    'Ashmem',
    'InterfaceToken',
  ]
  for (let round = 0; round < 2000; round++) {
    const { sequence } = randomMessage(random)
    sequence.setSize(random.below(sequence.getSize() + 1))
    try {
      for (let step = 0; step < 8; step++) sequence[`read${random.pick(reads)}`]()
    } catch (error) {
      codes.add(error.code)
    }
    t.true(sequence.getReadPosition() <= sequence.getSize())
  }
  t.deepEqual([...codes], [CANNOT_READ])
})

test('a write past the capacity fails, and leaves the rest whole', (t) => {
  const sequence = rpc.MessageSequence.create()
  sequence.writeInt(7)
  t.throws(() => sequence.writeStringArray(Array(3).fill('x'.repeat(40_000))), { code: '1900009' })
  t.deepEqual([sequence.getSize(), sequence.readInt()], [4, 7])
})

test('shared memory is shared, within its protection', (t) => {
  const [sequence, memory] = [rpc.MessageSequence.create(), rpc.Ashmem.create('frames', 16)]
  sequence.writeAshmem(memory)
  const other = sequence.readAshmem()
  memory.mapReadWriteAshmem()
  other.mapReadonlyAshmem()
  memory.writeAshmem([5, 6], 2, 1)
  t.deepEqual(other.readAshmem(3, 0), [0, 5, 6])
  t.throws(() => other.writeAshmem([1], 1, 0), { code: '1900003' })
})
