import { Worker } from 'node:worker_threads'
import { ServiceExtensionAbility } from 'ohkits/AbilityKit'
import { rpc } from 'ohkits/IPCKit'
import { createDevice } from 'ohkits/testing'

import { compare, timed } from './harness.js'

const CALLS = 20_000
const CYCLES = 10_000
const want = { bundleName: 'com.example.service', abilityName: 'Adder' }

class Stub extends rpc.RemoteObject {
  onRemoteMessageRequest(_code, data, reply) {
    reply.writeInt(data.readInt() + data.readString().length)
    return true
  }
}

class Adder extends ServiceExtensionAbility {
  onConnect = () => new Stub('adder')
}

const connect = async (context) =>
  new Promise((resolve) => {
    const id = context.connectServiceExtensionAbility(want, {
      onConnect: (_, remote) => resolve({ id, remote }),
    })
  })

async function callService(remote, number) {
  const [data, reply] = [rpc.MessageSequence.create(), rpc.MessageSequence.create()]
  data.writeInt(number)
  data.writeString('hello')
  await remote.sendMessageRequest(1, data, reply, new rpc.MessageOption())
  return reply.readInt()
}

const worker = new Worker(
  `const { parentPort } = require('node:worker_threads')
   parentPort.on('message', ({ number, text }) => parentPort.postMessage(number + text.length))`,
  { eval: true },
)
let onReply
worker.on('message', (sum) => onReply(sum))
const callWorker = async (number) =>
  new Promise((resolve) => (onReply = resolve) && worker.postMessage({ number, text: 'hello' }))

const repeated = (call) =>
  timed(async () => {
    for (let number = 0; number < CALLS; number++) await call(number)
  })

async function heapAfterCycles(context) {
  for (let cycle = 0; cycle < CYCLES; cycle++)
    await context.disconnectServiceExtensionAbility((await connect(context)).id)
  globalThis.gc()
  return `${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB`
}

const device = await createDevice()
await device.install({
  bundleName: want.bundleName,
  extensionAbilities: [{ name: 'Adder', type: 'service', entry: Adder, exported: true }],
})
await (
  await device.install({ bundleName: 'com.example.client' })
).run(async (context) => {
  const { id, remote } = await connect(context)
  await compare('20,000 requests and replies', {
    ours: repeated(async (number) => callService(remote, number)),
    peer: repeated(callWorker),
    peerName: 'MessagePort',
  })
  await context.disconnectServiceExtensionAbility(id)
  const heaps = [
    await heapAfterCycles(context),
    await heapAfterCycles(context),
    await heapAfterCycles(context),
  ]
  console.log(`          heap after each 10,000 connections: ${heaps.join(', ')}`)
})
await Promise.all([device.close(), worker.terminate()])
