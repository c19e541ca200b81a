import { availableParallelism } from 'node:os'
import test from 'ava'
import { taskpool } from 'ohkits/ArkTS'

import { failureCode, HOUR, inApp, START, testDevice } from '../support/device.js'
import { runScript } from '../support/process.js'
import { MAIN, writeProject } from '../support/project.js'
import { scratchDir } from '../support/scratch.js'

function echo(value) {
  'use concurrent'
  return value
}

function fail() {
  'use concurrent'
  throw new RangeError('no luck')
}

const TASKS = `import { collections, taskpool } from '@kit.ArkTS'
import { twice } from './Maths'

@Sendable
class Tally {
  total: number = 0
  seen: collections.Array<number> = new collections.Array()
  add(n: number) { this.total += twice(n); this.seen.push(n) }
}

@Concurrent
function count(tally: Tally, n: number): Tally {
  tally.add(n)
  taskpool.Task.sendData('half way')
  return tally
}

@Concurrent
function spin(): string {
  taskpool.Task.sendData()
  while (!taskpool.Task.isCanceled()) {}
  return 'stopped'
}

export async function share() {
  const tally = new Tally()
  const task = new taskpool.Task(count, tally, 21)
  const told: string[] = []
  task.onReceiveData((text: string) => told.push(text))
  const isSame = (await taskpool.execute(task)) === tally
  return { isSame, total: tally.total, seen: [...tally.seen], told }
}

export async function interrupt() {
  const task = new taskpool.Task(spin)
  task.onReceiveData(() => taskpool.cancel(task))
  return taskpool.execute(task).catch((error) => error.data.result)
}`

test('a concurrent function has its imports, changes Sendable objects, and can be cancelled', async (t) => {
  const project = writeProject(t, {
    [`${MAIN}/ets/Tasks.ets`]: TASKS,
    [`${MAIN}/ets/Maths.ets`]: 'export const twice = (n: number) => 2 * n',
  })
  const app = await (await testDevice(t)).install(project)
  const { share, interrupt } = app.import(`${MAIN}/ets/Tasks`)
  t.deepEqual(await app.run(share), { isSame: true, total: 42, seen: [21], told: ['half way'] })
  t.is(await app.run(interrupt), 'stopped')
})

test(
  'arguments are copied, buffers are transferred, and errors come back',
  inApp({}, async (t) => {
    const sent = { buffer: new ArrayBuffer(8), map: new Map([[1, new Date(0)]]) }
    t.deepEqual(await taskpool.execute(echo, sent), { ...sent, buffer: new ArrayBuffer(8) })
    t.is(sent.buffer.byteLength, 0)
    await t.throwsAsync(taskpool.execute(fail), { instanceOf: RangeError, message: 'no luck' })
    t.is(await failureCode(async () => taskpool.execute(() => 1)), 10200014)
    t.is(await failureCode(async () => taskpool.execute(echo, () => 1)), 10200006)
  }),
)

test(
  'groups, runners and dependencies keep their order',
  inApp({}, async (t) => {
    const [group, runner, order] = [new taskpool.TaskGroup(), new taskpool.SequenceRunner(), []]
    for (const value of [1, 2, 3]) group.addTask(echo, value)
    t.deepEqual(await taskpool.execute(group), [1, 2, 3])
    await Promise.all(
      [1, 2, 3].map(async (value) =>
        order.push(await runner.execute(new taskpool.Task(echo, value))),
      ),
    )
    const [last, first] = [new taskpool.Task(echo, 5), new taskpool.Task(echo, 4)]
    last.addDependency(first)
    await Promise.all([last, first].map(async (task) => order.push(await taskpool.execute(task))))
    t.deepEqual(order, [1, 2, 3, 4, 5])
  }),
)

test(
  "a delayed task waits on the device's clock",
  inApp({}, async (t, { device }) => {
    t.is(
      await device.clock.advanceUntil(taskpool.executeDelayed(HOUR, new taskpool.Task(echo, 1))),
      1,
    )
    t.true(device.clock.now() >= START + HOUR)
  }),
)

test('idle threads do not keep a service running', async (t) => {
  const script = `import { taskpool } from 'ohkits/ArkTS'; console.log(await taskpool.execute(${echo}, 'done'))`
  t.like(await runScript(script, { env: { OHKITS_HOME: scratchDir(t) } }), {
    code: 0,
    stdout: 'done\n',
  })
})

test(
  'of the tasks that wait for a thread, the higher priority starts first',
  inApp({}, async (t) => {
    const started = []
    const busy = Array.from({ length: availableParallelism() + 4 }, async () =>
      taskpool.execute(echo, 0),
    )
    const waiting = ['LOW', 'HIGH'].map(async (priority) => {
      const task = new taskpool.Task(echo, 0)
      task.onStartExecution(() => started.push(priority))
      return taskpool.execute(task, taskpool.Priority[priority])
    })
    await Promise.all([...busy, ...waiting])
    t.deepEqual(started, ['HIGH', 'LOW'])
  }),
)

test(
  'a periodic task runs until it is cancelled',
  inApp({}, async (t, { device }) => {
    const [task, hours] = [new taskpool.Task(echo, 0), []]
    task.onStartExecution(() => hours.push((device.clock.now() - START) / HOUR))
    taskpool.executePeriodically(HOUR, task)
    await device.clock.advance(2.5 * HOUR)
    taskpool.cancel(task)
    await device.clock.advance(2 * HOUR)
    t.deepEqual(hours, [1, 2])
  }),
)

const newTask = (value) => new taskpool.Task(echo, value)

/** Each way to use a task. None may be mixed with another. */
const USES = {
  execute: async (task) => taskpool.execute(task),
  group: (task) => new taskpool.TaskGroup().addTask(task),
  sequence: async (task) => new taskpool.SequenceRunner().execute(task),
  async: async (task) => new taskpool.AsyncRunner(1).execute(task),
  periodic: (task) => taskpool.executePeriodically(HOUR, task),
  depend: (task) => task.addDependency(newTask()),
  listen: (task) => task.onEnqueued(() => {}),
}

test(
  'a task that is used in one way refuses the others',
  inApp({}, async (t) => {
    for (const [first, second, code] of [
      ['execute', 'periodic', 10200050],
      ['execute', 'async', 10200057],
      ['execute', 'listen', 10200034],
      ['group', 'execute', 401],
      ['periodic', 'execute', 10200051],
      ['periodic', 'depend', 10200052],
      ['async', 'execute', 10200057],
      ['async', 'depend', 10200056],
      ['depend', 'sequence', 10200025],
    ]) {
      const task = newTask()
      await USES[first](task)
      t.is(await failureCode(() => USES[second](task)), code, `${first}, then ${second}`)
    }
  }),
)

test(
  'bad calls get their declared codes',
  inApp({}, async (t) => {
    const [first, second] = [newTask(), newTask()]
    second.addDependency(first)
    const bytes = new ArrayBuffer(1)
    first.setCloneList([bytes])
    for (const [call, code] of [
      [() => new taskpool.Task('name'), 401],
      [async () => taskpool.execute(newTask(), 9), 401],
      [async () => taskpool.execute(echo, Symbol('unsendable')), 10200006],
      [async () => taskpool.executeDelayed(-1, newTask()), 10200028],
      [() => taskpool.cancel(newTask()), 10200015],
      [() => taskpool.cancel(new taskpool.TaskGroup()), 10200018],
      [() => taskpool.Task.sendData(1), 10200022],
      [() => first.addDependency(second), 10200026],
      [() => second.removeDependency(newTask()), 10200027],
      [() => first.setTransferList([bytes]), 10200029],
      [() => first.setTransferList(['text']), 401],
      [() => new taskpool.AsyncRunner(0), 401],
    ])
      t.is(await failureCode(call), code, String(call))
    t.deepEqual([echo, () => {}].map(taskpool.isConcurrent), [true, false])
  }),
)

test(
  'listeners hear each stage, and a removed dependency holds nothing up',
  inApp({}, async (t, { device }) => {
    const heard = []
    for (const task of [newTask(), new taskpool.Task(fail)]) {
      const never = newTask()
      task.addDependency(never)
      task.removeDependency(never)
      task.onEnqueued(() => heard.push('enqueued'))
      task.onStartExecution(() => heard.push('started'))
      task.onExecutionSucceeded(() => heard.push('succeeded'))
      task.onExecutionFailed(({ message }) => heard.push(message))
      t.false(task.isDone())
      await Promise.allSettled([taskpool.execute(task)])
      await device.clock.advance(0)
      t.true(task.isDone())
    }
    t.deepEqual(heard, ['enqueued', 'started', 'succeeded', 'enqueued', 'started', 'no luck'])
  }),
)

test(
  'a full AsyncRunner discards the task that has waited longest',
  inApp({}, async (t) => {
    const runner = new taskpool.AsyncRunner('uploads', 1, 2)
    const tasks = [...'abcd'].map(newTask)
    const outcomes = tasks.map(async (task) => runner.execute(task).catch(({ code }) => code))
    const { taskInfos } = taskpool.getTaskPoolInfo()
    t.like(
      taskInfos.find(({ taskId }) => taskId === tasks[3].taskId),
      { name: 'echo', state: taskpool.State.WAITING },
    )
    taskpool.cancel(tasks[2])
    t.deepEqual(await Promise.all(outcomes), ['a', 10200054, 10200055, 'd'])
  }),
)
