// A thread of an app's task pool. It has a device of its own, on the same files as the app's.

import { parentPort, workerData } from 'node:worker_threads'

import { BusinessError } from '../device/business-error.js'
import { Device } from '../device/device.js'
import {
  CANNOT_SERIALIZE,
  type Code,
  type Ending,
  type Order,
  type Report,
  runningTask,
  type ThreadSettings,
} from '../kits/ArkTS/taskpool/protocol.js'
import { SendableClasses } from '../kits/ArkTS/taskpool/sendable.js'
import { Wire } from '../kits/ArkTS/taskpool/wire.js'
import { RealClock } from '../timers/real-clock.js'
import { ModuleRegistry } from './registry.js'

type Work = (...args: unknown[]) => unknown

const ONLY_SHARED_DECLARATIONS = -1

let aheadOfHostMs = 0

/** Shows the app's time, and passes at the real rate. */
class TaskClock extends RealClock {
  override now(): number {
    return Date.now() + aheadOfHostMs
  }
}

const { device: settings, bundleName, builtFrom } = workerData as ThreadSettings
const device = new Device({ ...settings, clock: new TaskClock() })
const app = device
  .install({ bundleName, builtFrom, permissions: [], isSystem: false, components: [] })
  .start()
const modules = app.local(ModuleRegistry)
const report = (message: Report) => parentPort!.postMessage(message)

function load(code: Code): Work {
  return (
    'source' in code ? (0, eval)(`(${code.source})`) : modules.load(code.file, code.position).$task
  ) as Work
}

async function perform({ id, code, args, now, canceled }: Order): Promise<void> {
  // A step while another task is timing itself would mislead it, so small drifts are let be.
  if (Math.abs(now - device.clock.now()) > 5000) aheadOfHostMs = now - Date.now()
  const wire = new Wire(app)
  const end = (ending: Ending) => report({ kind: 'end', id, ending: wire.pack(ending) })
  const send = (data: unknown[]) => report({ kind: 'data', id, args: wire.pack(data) })
  let startedAt = performance.now()
  const called = new Promise((resolve) => {
    const [work, values] = [load(code), wire.unpack(args)]
    wire.remember()
    startedAt = performance.now()
    resolve(runningTask.run({ canceled, send }, work, ...values))
  })
  report({ kind: 'free', id, cpuMs: performance.now() - startedAt })
  const [failed, outcome] = await called.then(
    (value) => [false, value] as const,
    (error: unknown) => [true, error] as const,
  )
  try {
    end({ failed, outcome, changes: wire.changes() })
  } catch (cause) {
    const message = `An exception occurred during serialization, taskpool: failed to serialize result. ${(cause as Error).message}`
    end({ failed: true, outcome: new BusinessError(CANNOT_SERIALIZE, message), changes: [] })
  }
}

const warn = (error: unknown) =>
  device.log.warn('taskpool', `Uncaught on a pool thread: ${String(error)}`)

app.local(SendableClasses).load = (file) => modules.load(file, ONLY_SHARED_DECLARATIONS)
device.log.written.add((entry) => report({ kind: 'log', entry }))
device.crashed.add(warn)
process.on('unhandledRejection', warn)
parentPort!.on('message', (order: Order) => void app.run(async () => perform(order)))
