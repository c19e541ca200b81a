import test from 'ava'

import { HOUR, testDevice } from '../support/device.js'
import { MAIN, writeProject } from '../support/project.js'
import { strings } from '../support/resources.js'

const MODEL = `import { ArkTSUtils, collections } from '@kit.ArkTS'
@Sendable
export class Counter { n: number = 0 }
@Sendable
export class Ledger {
  lock = new ArkTSUtils.locks.AsyncLock()
  counter = new Counter()
  marks = new collections.Int32Array([300, 0])
  lines = new collections.Array<Counter>()
  cache = new ArkTSUtils.SendableLruCache<string, number>(2)
}
@Sendable
export function triple(n: number): number { return 3 * n }`

const SHARED = `import { Counter } from './Model'
'use shared'
console.info('evaluated')
export const visits = new Counter()
@Sendable
export class Settings {
  private static instance = new Settings()
  static get(): Settings { return Settings.instance }
  volume: number = 1
}`

const TASKS = `import { ArkTSUtils, taskpool } from '@kit.ArkTS'
import { preferences } from '@kit.ArkData'
import { emitter } from '@kit.BasicServicesKit'
import { notificationManager } from '@kit.NotificationKit'
import { Counter, Ledger, triple } from './Model'
import { Settings, visits } from './Barrel'

const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make)

@Concurrent
function bump(counter: Counter) { counter.n++ }

export async function ordered() {
  const [inRunner, linked, atOnce] = times(3, () => new Counter())
  const runner = new taskpool.SequenceRunner()
  await Promise.all(times(5, () => runner.execute(new taskpool.Task(bump, inRunner))))
  const chain = times(5, () => new taskpool.Task(bump, linked))
  chain.slice(1).forEach((task, index) => task.addDependency(chain[index]))
  await Promise.all(chain.map((task) => taskpool.execute(task)))
  await Promise.all(times(7, () => taskpool.execute(bump, atOnce)))
  return [inRunner.n, linked.n, atOnce.n]
}

@Concurrent
async function record(ledger: Ledger) {
  for (let i = 0; i < 20; i++)
    await ledger.lock.lockAsync(() => { ledger.counter.n++; ledger.marks[0]++; ledger.lines.push(ledger.counter) })
}

export async function locked() {
  const ledger = new Ledger()
  await Promise.all([record(ledger), ...times(3, () => taskpool.execute(record, ledger))])
  return [ledger.counter.n, ledger.marks[0], ledger.lines.length, ledger.lines.every((line) => line === ledger.counter)]
}

@Concurrent
function useCache(ledger: Ledger, scale: (n: number) => number) {
  ledger.cache.put('c', scale(ledger.cache.get('a')))
  return ledger instanceof Ledger
}

export async function cached() {
  const ledger = new Ledger()
  ledger.cache.put('a', 1)
  ledger.cache.put('b', 2)
  return [await taskpool.execute(useCache, ledger, triple), [...ledger.cache.entries()]]
}

@Concurrent
function callWith(work: (counter: Counter) => void, counter: Counter) { work(counter); return counter.n }

export const passed = () => taskpool.execute(callWith, bump, new Counter())

@Concurrent
function keepLock(): Promise<void> {
  return new Promise((held) => {
    ArkTSUtils.locks.AsyncLock.request('kept').lockAsync(() => {
      held()
      return new Promise((done) => setTimeout(done, 100))
    })
  })
}

export const leaveLocked = () => taskpool.execute(keepLock)
export const takeLock = () =>
  ArkTSUtils.locks.AsyncLock.request('kept').lockAsync(() => 'taken', 2, { timeout: 60000 })

@Concurrent
function visit() { visits.n++; Settings.get().volume *= 2 }

export async function sharedModule() {
  visits.n = 10
  Settings.get().volume = 4
  await taskpool.execute(visit)
  return [visits.n, Settings.get().volume]
}

@Concurrent
async function awaitSignal(counter: Counter) {
  const woken = ArkTSUtils.locks.ConditionVariable.request('ready').wait()
  taskpool.Task.sendData()
  await woken
  return counter.n
}

export function signalled() {
  const counter = new Counter()
  const task = new taskpool.Task(awaitSignal, counter)
  task.onReceiveData(() => {
    counter.n = 9
    ArkTSUtils.locks.ConditionVariable.request('ready').notifyOne()
  })
  return taskpool.execute(task)
}

@Concurrent
async function serve(context: Context) {
  const greeting = await context.resourceManager.getStringValue($r('app.string.greeting').id)
  preferences.getPreferencesSync(context, { name: 'saved' }).putSync('greeting', greeting)
  emitter.emit('greeted', { data: { greeting } })
  return notificationManager.getActiveNotificationCount()
}

export async function services() {
  const heard: string[] = []
  emitter.on('greeted', (event) => heard.push(event.data.greeting))
  const active = await taskpool.execute(serve, getContext())
  const saved = preferences.getPreferencesSync(getContext(), { name: 'saved' })
  return [heard, saved.getSync('greeting', ''), active]
}`

// One app for all, since starting its threads takes longer than the rest.
let device, app, tasks
const cleanUps = []

test.before(async () => {
  const lasting = { teardown: (cleanUp) => cleanUps.push(cleanUp) }
  const project = writeProject(lasting, {
    [`${MAIN}/ets/Model.ets`]: MODEL,
    [`${MAIN}/ets/Shared.ets`]: SHARED,
    [`${MAIN}/ets/Barrel.ets`]: "export * from './Shared'",
    [`${MAIN}/ets/Tasks.ets`]: TASKS,
    ...strings({ base: { greeting: 'Hello' } }),
  })
  device = await testDevice(lasting)
  app = await device.install(project)
  tasks = app.import(`${MAIN}/ets/Tasks`)
})
test.after.always(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp()
})

test.serial(
  "tasks in a runner, in a chain or started at once see one another's changes",
  async (t) => {
    t.deepEqual(await app.run(tasks.ordered), [5, 5, 7])
  },
)

test.serial('no update under a lock is lost, and nested objects keep their identity', async (t) => {
  t.deepEqual(await app.run(tasks.locked), [80, 380, 80, true])
})

test.serial('a Sendable function and a cache cross, with their order', async (t) => {
  t.deepEqual(await app.run(tasks.cached), [true, Object.entries({ a: 1, c: 3 })])
})

test.serial('a concurrent function can be an argument', async (t) => {
  t.is(await app.run(tasks.passed), 1)
})

test.serial('virtual time does not skip past a lock that a thread still holds', async (t) => {
  await app.run(tasks.leaveLocked)
  const taken = app.run(tasks.takeLock)
  await device.clock.advance(HOUR)
  t.is(await taken, 'taken')
})

test.serial('a shared module has one instance', async (t) => {
  t.deepEqual(await app.run(tasks.sharedModule), [11, 8])
  t.is(device.log.entries().filter(({ message }) => message === 'evaluated').length, 1)
})

test.serial('a condition variable wakes a task, which sees what was changed before', async (t) => {
  t.is(await app.run(tasks.signalled), 9)
})

test.serial("a task uses the app's resources and services", async (t) => {
  t.deepEqual(await app.run(tasks.services), [['Hello'], 'Hello', 0])
})
