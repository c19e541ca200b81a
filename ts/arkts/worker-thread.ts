// The thread of an app's worker.

import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'

import type { Envelope } from '../kits/ArkTS/taskpool/channel.js'
import type { ThreadSettings } from '../kits/ArkTS/taskpool/protocol.js'
import { LINE } from '../kits/ArkTS/worker/endpoint.js'
import { awaitAnswer } from '../kits/ArkTS/worker/global-calls.js'
import { openPort } from '../kits/ArkTS/worker/port.js'
import type { Order, Reply, Report, Thrown, WorkerSettings } from '../kits/ArkTS/worker/protocol.js'
import { joinApp } from './join-app.js'
import { WorkerClock } from './worker-clock.js'

const { file, name, virtualNow, answered } = (workerData as ThreadSettings).data as WorkerSettings
const clock =
  virtualNow === undefined
    ? undefined
    : new WorkerClock(virtualNow, (uptime) => report({ kind: 'alarm', uptime }))
const { app, modules, channel } = joinApp<Order | Reply, Report>(receive, clock)
const { device } = app
const port = openPort(app, { report, replyTo, close }, name)
const line = port[LINE]
let lastOrder = Promise.resolve()
let lastReply: Reply | undefined

function report(message: Report, transfer?: ArrayBuffer[]): void {
  channel.send(message, transfer)
}

function receive(message: Order | Reply): void {
  if (message.kind === 'reply') lastReply = message
  else lastOrder = lastOrder.then(async () => perform(message))
}

function replyTo(id: number, timeoutMs: number): Reply {
  awaitAnswer(answered, id, timeoutMs)
  while (lastReply?.id !== id)
    channel.receive(receiveMessageOnPort(parentPort!)!.message as Envelope)
  return lastReply
}

/** The code that is running goes on to its end, and nothing follows it. */
function close(): void {
  if (!line.isOpen) return
  line.isOpen = false
  line.isLenient = true
  queueMicrotask(() => void app.exit().finally(() => report({ kind: 'closed' })))
}

function fail(error: unknown, isRejection = false): void {
  const stack = error instanceof Error ? error.stack : undefined
  const [, filename = file, row = 0, column = 0] =
    /^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(stack ?? '') ?? []
  const place = { message: String(error), filename, lineno: Number(row), colno: Number(column) }
  let wasHeard = false
  try {
    wasHeard =
      !isRejection && app.run(() => line.listeners.emit(port, line.errorEvent({ ...place, error })))
  } catch (another) {
    device.log.warn('worker', `The worker's own error handler threw: ${String(another)}`)
  }
  const tell = (thrown: Thrown) =>
    report({ kind: 'failure', failure: { thrown, isRejection, wasHeard } })
  try {
    tell({ ...place, error })
  } catch {
    // What was thrown cannot cross threads, but its text can.
    tell({ ...place, error: place.message })
  }
}

async function perform(order: Order): Promise<void> {
  await clock?.catchUp(order)
  if (order.kind === 'start') app.deliver(() => modules.load(file))
  else if (order.kind === 'message') app.deliver(() => line.receive(order.data))
  else if (order.kind === 'terminate') close()
  await clock?.rest()
  // The last order of a worker that closes is done when its thread has gone.
  if (line.isOpen) report({ kind: 'done' })
}

modules.globals.name = name
device.crashed.add((error) => fail(error))
process.on('uncaughtException', (error) => fail(error))
process.on('unhandledRejection', (reason) => fail(reason, true))
