// A thread of an app's task pool.

import { BusinessError } from '../device/business-error.js'
import {
  CANNOT_SERIALIZE,
  type Order,
  type Report,
  runningTask,
} from '../kits/ArkTS/taskpool/protocol.js'
import { SendableClasses } from '../kits/ArkTS/taskpool/sendable.js'
import { followAppTime, joinApp } from './join-app.js'

type Work = (...args: unknown[]) => unknown

const { app, channel } = joinApp<Order, Report>((order) => void perform(order))

async function perform({ id, code, args, now, canceled }: Order): Promise<void> {
  followAppTime(now)
  const send = (data: unknown[]) => channel.send({ kind: 'data', id, args: data })
  let startedAt = performance.now()
  const called = new Promise((resolve) => {
    const work = app.local(SendableClasses).findConcurrent(code) as Work
    channel.send({ kind: 'begun', id })
    startedAt = performance.now()
    resolve(runningTask.run({ canceled, send }, work, ...args))
  })
  const ending = called.then(
    (outcome) => ({ failed: false, outcome }),
    (outcome: unknown) => ({ failed: true, outcome }),
  )
  const free: Report = { kind: 'free', id, cpuMs: performance.now() - startedAt }
  let isFree = false
  try {
    channel.send(free)
    isFree = true
    channel.send({ kind: 'end', id, ending: await ending })
  } catch (cause) {
    const message = `An exception occurred during serialization, taskpool: failed to serialize result. ${(cause as Error).message}`
    const outcome = new BusinessError(CANNOT_SERIALIZE, message)
    if (!isFree) channel.send(free)
    channel.send({ kind: 'end', id, ending: { failed: true, outcome } })
  }
}

const warn = (error: unknown) =>
  app.device.log.warn('taskpool', `Uncaught on a pool thread: ${String(error)}`)

app.device.crashed.add(warn)
process.on('unhandledRejection', warn)
