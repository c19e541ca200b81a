import test from 'ava'
import { stream } from 'ohkits/ArkTS'

const next = async (source, event) => new Promise((resolve) => source.on(event, resolve))

class Source extends stream.Readable {
  constructor(chunks, options) {
    super(options)
    this.chunks = chunks
  }

  doRead() {
    this.push(this.chunks.shift() ?? null)
  }
}

class Sink extends stream.Writable {
  written = []

  doWrite(chunk, _encoding, done) {
    this.written.push(chunk)
    setImmediate(done)
  }
}

test('text passes whole through a transform to a slow writer', async (t) => {
  class Upper extends stream.Transform {
    doTransform(chunk, _encoding, done) {
      this.push(chunk.toUpperCase())
      done()
    }

    doFlush(done) {
      this.push('!')
      done()
    }
  }
  const [long, sink] = ['a'.repeat(40_000), new Sink()]
  const chunks = [Uint8Array.of(0xd6), Uint8Array.of(0xd0), long, long]
  new Source(chunks, { encoding: 'gbk' }).pipe(new Upper()).pipe(sink)
  await next(sink, 'finish')
  t.is(sink.written.join(''), `中${'A'.repeat(80_000)}!`)
})

test('read takes as many bytes as asked', (t) => {
  const source = new Source(['abcd'])
  t.deepEqual([source.read(3), source.read(1)], ['abc', 'd'])
})

test('corked chunks are written together', async (t) => {
  class Batches extends Sink {
    doWritev(chunks, done) {
      this.doWrite(chunks, 'utf-8', done)
    }
  }
  const sink = new Batches()
  sink.cork()
  sink.write('a')
  await next(sink.end('b'), 'finish')
  t.deepEqual(sink.written, [['a', 'b']])
})

test('a misused stream fails with the platform’s code', async (t) => {
  t.throws(() => new stream.Writable().write('a'), { code: 10200035 })
  t.throws(() => new Sink().end().write('a'), { code: 10200036 })
  t.throws(() => new stream.Transform().write('a'), { code: 10200039 })
  const source = new stream.Readable().resume()
  t.is((await next(source, 'error')).data.code, 10200038)
})
