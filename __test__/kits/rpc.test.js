import test from 'ava'
import { rpc } from 'ohkits/IPCKit'

import { installApp, testDevice } from '../support/device.js'
import { seeded } from '../support/random.js'

const CANNOT_READ = '1900010'

const KINDS = {
  Byte: ({ below }) => below(256) - 128,
  Short: ({ below }) => below(65536) - 32768,
  Int: ({ below }) => below(2 ** 32) - 2 ** 31,
  Long: ({ below }) => below(2 ** 32) * 2 ** 20,
  Double: ({ next }) => next(),
  Float: ({ below }) => below(1024) / 4,
  Char: ({ below }) => below(128),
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

class Point {
  constructor(x = 0) {
    this.x = x
  }
  marshalling(out) {
    out.writeInt(this.x)
    return true
  }
  unmarshalling(from) {
    this.x = from.readInt()
    return true
  }
}

test('tokens, parcelables, raw data and buffers are read back', (t) => {
  const sequence = rpc.MessageSequence.create()
  const { buffer } = Int16Array.of(-1, 2, 3)
  sequence.writeInterfaceToken('token')
  sequence.writeNoException()
  sequence.writeParcelable(new Point(1))
  sequence.writeParcelableArray([new Point(2), new Point(3)])
  sequence.writeRawData([4, 5], 2)
  sequence.writeRawDataBuffer(buffer, 6)
  sequence.writeArrayBuffer(buffer, rpc.TypeCode.INT16_ARRAY)

  const points = [new Point(), new Point(), new Point()]
  t.is(sequence.readInterfaceToken(), 'token')
  sequence.readException()
  sequence.readParcelable(points[0])
  sequence.readParcelableArray(points.slice(1))
  t.like(points, [{ x: 1 }, { x: 2 }, { x: 3 }])
  t.deepEqual(sequence.readRawData(2), [4, 5])
  t.deepEqual(sequence.readRawDataBuffer(6), buffer)
  t.deepEqual(sequence.readArrayBuffer(rpc.TypeCode.INT16_ARRAY), buffer)
  t.false(sequence.containFileDescriptors())
})

test('the positions can be rewound', (t) => {
  const sequence = rpc.MessageSequence.create()
  sequence.setCapacity(100)
  for (const value of [1, 2]) sequence.writeInt(value)
  t.deepEqual([sequence.getCapacity(), sequence.getWritableBytes()], [100, 92])
  sequence.rewindWrite(4)
  sequence.writeInt(3)
  t.deepEqual([sequence.getWritePosition(), sequence.readInt(), sequence.readInt()], [8, 1, 3])
  sequence.rewindRead(4)
  t.is(sequence.readInt(), 3)
  t.is(sequence.getRawDataCapacity(), 128 * 1024 * 1024)
})

test('each misuse of a sequence has its code', (t) => {
  for (const [member, args, code] of [
    ['writeInt', ['1'], '401'],
    ['writeString', ['x'.repeat(40_960)], '401'],
    ['writeIntArray', [1], '401'],
    ['writeParcelable', [{}], '401'],
    ['writeRawDataBuffer', [new ArrayBuffer(1), 2], '401'],
    ['writeArrayBuffer', [new ArrayBuffer(1), 10], '401'],
    ['writeRemoteObject', [{}], '1900008'],
    ['writeFileDescriptor', [-1], '1900009'],
    ['rewindWrite', [4], '1900009'],
    ['rewindRead', [4], CANNOT_READ],
    ['readParcelable', [new Point()], CANNOT_READ],
    ['setCapacity', [2 ** 30], '1900011'],
  ])
    t.throws(() => rpc.MessageSequence.create()[member](...args), { code }, member)
  t.throws(() => rpc.MessageSequence.dupFileDescriptor(-1), { code: '1900013' })

  const reclaimed = rpc.MessageSequence.create()
  reclaimed.reclaim()
  t.throws(() => reclaimed.writeInt(1), { code: '1900009' })
  t.throws(() => reclaimed.readInt(), { code: CANNOT_READ })
})

test('a MessageParcel says whether each write worked', (t) => {
  const [parcel, points] = [rpc.MessageParcel.create(), [new Point(), new Point()]]
  t.true(parcel.writeString('好'))
  t.false(parcel.writeString('x'.repeat(40_960)))
  t.false(parcel.rewindRead(1000))
  t.true(parcel.writeSequenceable(new Point(1)))
  t.true(parcel.writeSequenceableArray([new Point(2)]))
  t.is(parcel.readString(), '好')
  t.true(parcel.readSequenceable(points[0]))
  parcel.readSequenceableArray(points.slice(1))
  t.like(points, [{ x: 1 }, { x: 2 }])
  t.false(parcel.readSequenceable(new Point()))
})

test('shared memory loses rights and never gains them, and has bounds', (t) => {
  const { Ashmem } = rpc
  const memory = Ashmem.create('frames', 8)
  memory.mapReadWriteAshmem()
  t.throws(() => memory.readDataFromAshmem(4, 6), { code: '1900004' })
  memory.setProtectionType(Ashmem.PROT_READ)
  t.throws(() => memory.setProtectionType(Ashmem.PROT_WRITE), { code: '1900002' })
  t.throws(() => Ashmem.create(memory).mapReadWriteAshmem(), { code: '1900001' })
  t.throws(() => Ashmem.create('frames', 0), { code: '401' })
  memory.closeAshmem()
  t.throws(() => memory.readAshmem(1, 0), { code: '1900004' })
})

test('the older calls on shared memory say whether they worked', (t) => {
  const memory = rpc.Ashmem.createAshmem('frames', 8)
  const other = rpc.Ashmem.createAshmemFromExisting(memory)
  t.false(memory.writeToAshmem([1], 1, 0))
  t.true(memory.mapReadAndWriteAshmem())
  t.true(memory.writeToAshmem([1], 1, 0))
  t.true(memory.setProtection(rpc.Ashmem.PROT_READ))
  t.false(other.mapReadAndWriteAshmem())
  t.true(other.mapReadOnlyAshmem())
  t.deepEqual(other.readFromAshmem(1, 0), [1])
})

test('an option keeps its flags and its time to wait', (t) => {
  const option = new rpc.MessageOption()
  t.deepEqual([option.isAsync(), option.getWaitTime()], [false, 8])
  option.setAsync(true)
  option.setFlags(rpc.MessageOption.TF_ACCEPT_FDS)
  option.setWaitTime(16)
  t.deepEqual([option.isAsync(), option.getFlags(), option.getWaitTime()], [true, 0x11, 16])
})

test('a local object has an interface, and no death to watch', (t) => {
  const object = new rpc.RemoteObject('first')
  const broker = { asObject: () => object }
  object.attachLocalInterface(broker, 'second')
  t.is(object.getInterfaceDescriptor(), 'second')
  t.is(object.queryLocalInterface('second'), broker)
  t.is(object.getLocalInterface('first'), null)
  t.false(object.isObjectDead())
  t.throws(() => object.registerDeathRecipient({ onRemoteDied() {} }, 0), { code: '1900005' })
  t.false(object.removeDeathRecipient({ onRemoteDied() {} }, 0))
})

/** A test body that runs as a client, with the proxy of an object that has these members. */
const withProxy = (members, body) => async (t) => {
  const [device, carrier] = [await testDevice(t), rpc.MessageSequence.create()]
  const service = await installApp(device, { bundleName: 'com.example.service' })
  await service.run(() =>
    carrier.writeRemoteObjectArray([Object.assign(new rpc.RemoteObject('stub'), members)]),
  )
  const client = await installApp(device)
  await client.run((context) => {
    const [proxy] = carrier.readRemoteObjectArray()
    return body(t, { device, service, context, proxy })
  })
}

const send = (proxy, code, option = new rpc.MessageOption()) =>
  proxy.sendMessageRequest(code, rpc.MessageSequence.create(), rpc.MessageSequence.create(), option)

test(
  'a request of API 8 reaches onRemoteRequest, and its callback gets the reply',
  withProxy(
    { onRemoteRequest: (code, data, reply) => reply.writeInt(code + data.readInt()) },
    async (t, { proxy }) => {
      const [data, reply] = [rpc.MessageParcel.create(), rpc.MessageParcel.create()]
      data.writeInt(40)
      const result = await new Promise((resolve) =>
        proxy.sendRequest(2, data, reply, new rpc.MessageOption(), (_, done) => resolve(done)),
      )
      t.like(result, { errCode: 0, code: 2 })
      t.is(reply.readInt(), 42)
    },
  ),
)

test(
  'a handler that throws fails its request, unless nobody waits for it',
  withProxy(
    {
      onRemoteMessageRequest() {
        throw new Error('broken')
      },
    },
    async (t, { device, proxy }) => {
      t.not((await send(proxy, 1)).errCode, 0)
      t.like(device.log.entries(), [{ message: 'stub failed on request 1: Error: broken' }])
      t.like(await send(proxy, 1, new rpc.MessageOption(true)), { errCode: 0 })
      t.like(await send(proxy, rpc.RemoteProxy.PING_TRANSACTION), { errCode: 0 })
    },
  ),
)

test(
  "a handler can put its caller's identity aside, and take it back",
  withProxy(
    {
      onRemoteMessageRequest(_, __, reply) {
        const identity = rpc.IPCSkeleton.resetCallingIdentity()
        reply.writeInt(this.getCallingUid())
        rpc.IPCSkeleton.restoreCallingIdentity(identity)
        reply.writeIntArray([this.getCallingUid(), rpc.IPCSkeleton.getCallingTokenId()])
        reply.writeBoolean(rpc.IPCSkeleton.isLocalCalling())
        reply.writeInt(rpc.IPCSkeleton.getCallingPid())
        return true
      },
    },
    async (t, { service, context, proxy }) => {
      const { reply } = await send(proxy, 1)
      const { uid, accessTokenId } = context.applicationInfo
      t.is(reply.readInt(), await service.run((own) => own.applicationInfo.uid))
      t.deepEqual(reply.readIntArray(), [uid, accessTokenId])
      t.true(reply.readBoolean())
      const [{ pid }] = await context.getApplicationContext().getRunningProcessInformation()
      t.is(reply.readInt(), pid)
    },
  ),
)

test(
  'a proxy has no local interface, and a recipient that is removed hears of no death',
  withProxy({}, async (t, { service, proxy }) => {
    const recipient = { onRemoteDied: () => t.fail() }
    t.is(proxy.getDescriptor(), 'stub')
    t.is(rpc.IPCSkeleton.flushCommands(proxy), 0)
    t.throws(() => rpc.IPCSkeleton.flushCmdBuffer({}), { code: '401' })
    t.throws(() => proxy.getLocalInterface('stub'), { code: '1900006' })
    t.true(proxy.addDeathRecipient(recipient, 0))
    t.true(proxy.removeDeathRecipient(recipient, 0))
    await service.kill()
    t.false(proxy.addDeathRecipient(recipient, 0))
  }),
)
