import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Pool } from './pool.js'
import { codeOf } from './protocol.js'
import { invalid } from './refusals.js'
import { type Priority, Run, State } from './run.js'
import { priorityOf, TaskGroup } from './runners.js'
import { bookOf, type Concurrent, LongTask, Task } from './task.js'

export * as default from './index.js'
export { Priority, State } from './run.js'
export { AsyncRunner, SequenceRunner, TaskGroup } from './runners.js'
export { GenericsTask, LongTask, Task } from './task.js'

const NEGATIVE_TIME = 10200028

export interface TaskPoolInfo {
  threadInfos: { tid: number; taskIds: number[]; priority?: Priority | undefined }[]
  taskInfos: { taskId: number; state: State; duration: number; name: string }[]
}

function prepare(use: 'execute' | 'executeDelayed', task: Task, priority: unknown): Run {
  if (!(task instanceof Task))
    throw invalid(`the type of the ${use === 'execute' ? 'first' : 'second'} param must be object.`)
  const { book } = task
  book.check(use)
  if (book.role !== 'unused' && book.isLinked)
    throw invalid(`taskpool:: executedTask with dependency cannot ${use} again`)
  if (book.role !== 'unused' && task instanceof LongTask)
    throw invalid('taskpool:: The long task can only be executed once')
  const run = new Run(task, priorityOf(priority))
  book.role = 'executed'
  return run
}

function executeGroup(group: TaskGroup, priority: Priority): Promise<unknown[]> {
  const runs = group.tasks.map((task) => new Run(task, priority))
  group.hasRun = true
  for (const run of runs) run.enqueue()
  const results = runs.map(({ result }) => result)
  // A failure is reported only once the others have ended.
  return Promise.allSettled(results).then(() => Promise.all(results))
}

export function execute<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
  ...args: Args
): Promise<Awaited<Result>>
export function execute(task: Task, priority?: Priority): Promise<unknown>
export function execute(group: TaskGroup, priority?: Priority): Promise<unknown[]>
export function execute(work: Task | TaskGroup | Concurrent, ...args: unknown[]): Promise<unknown> {
  if (work instanceof TaskGroup) return executeGroup(work, priorityOf(args[0]))
  const run =
    typeof work === 'function'
      ? prepare('execute', new Task(work, ...args), undefined)
      : prepare('execute', work, args[0])
  run.task.book.whenReady(() => run.enqueue())
  return run.result
}

export function executeDelayed(delayMs: number, task: Task, priority?: Priority): Promise<unknown> {
  if (typeof delayMs !== 'number') throw invalid('the type of the first param must be number.')
  if (delayMs < 0) throw new BusinessError(NEGATIVE_TIME, 'The delayTime is less than zero')
  const run = prepare('executeDelayed', task, priority)
  const timer = currentProcess().after(delayMs, () => task.book.whenReady(() => run.enqueue()))
  return run.result.finally(() => timer.cancel())
}

export function executePeriodically(periodMs: number, task: Task, priority?: Priority): void {
  if (typeof periodMs !== 'number') throw invalid('the type of the first param must be number.')
  if (periodMs < 0) throw new BusinessError(NEGATIVE_TIME, 'The period value is less than zero.')
  const book = bookOf(task)
  const process = currentProcess()
  book.check('executePeriodically')
  book.role = 'periodic'
  const arm = () => {
    const run = new Run(task, priorityOf(priority))
    const timer = process.after(Math.max(periodMs, 1), () => {
      arm()
      run.enqueue()
    })
    // Only the task's listeners hear how a periodic run ended.
    run.result.catch(() => undefined)
    book.stop = () => timer.cancel()
  }
  arm()
}

export function cancel(target: Task | TaskGroup | number): void {
  const { unfinished } = currentProcess().local(Pool)
  const isMeant = ({ task }: Run) =>
    target instanceof TaskGroup
      ? target.tasks.includes(task)
      : target === task || target === task.taskId
  const runs = [...unfinished].filter(isMeant)
  if (runs.length === 0) {
    if (target instanceof TaskGroup)
      throw new BusinessError(
        10200018,
        'The task group to cancel does not exist, taskpool:: taskGroup is not executed or has been executed',
      )
    if (typeof target !== 'number') bookOf(target)
    throw new BusinessError(
      10200015,
      'The task to cancel does not exist, taskpool:: task is not executed or has been executed',
    )
  }
  for (const run of runs) {
    run.task.book.stop?.()
    run.cancel()
  }
}

/** A pool's threads last as long as the app, so a long task holds nothing to release. */
export function terminateTask(task: LongTask): void {
  bookOf(task)
}

export function isConcurrent(work: Concurrent): boolean {
  if (typeof work !== 'function') throw invalid('the type of the param must be function.')
  return codeOf(work) !== undefined
}

export function getTaskPoolInfo(): TaskPoolInfo {
  const { threads, unfinished } = currentProcess().local(Pool)
  return {
    threadInfos: [...threads].map(({ worker, runs }) => ({
      tid: worker.threadId,
      taskIds: [...runs.values()].map(({ task }) => task.taskId),
      priority: [...runs.values()][0]?.priority,
    })),
    taskInfos: [...unfinished].map(({ task: { taskId, name }, state, startedAt }) => ({
      taskId,
      name,
      state,
      duration: state === State.WAITING ? 0 : Math.round(performance.now() - startedAt),
    })),
  }
}
