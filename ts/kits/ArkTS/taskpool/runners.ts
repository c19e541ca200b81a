// The ways to run several tasks together.

import { currentProcess } from '../../../device/current.js'
import { invalid, refusal } from './refusals.js'
import { Priority, Run } from './run.js'
import { bookOf, type Concurrent, LongTask, Task } from './task.js'

const discarded = refusal(10200054, 'The asyncRunner task is discarded.')

export function priorityOf(priority: unknown = Priority.MEDIUM): Priority {
  if (typeof priority === 'number' && priority in Priority) return priority
  throw invalid('Priority value is error.')
}

export class TaskGroup {
  /** @internal */
  readonly tasks: Task[] = []
  /** @internal */
  hasRun = false

  constructor(readonly name = '') {}

  addTask(work: Task | Concurrent, ...args: unknown[]): void {
    if (this.hasRun) throw invalid('taskpool:: executed taskGroup cannot addTask')
    const task = typeof work === 'function' ? new Task(work, ...args) : work
    bookOf(task).check('addTask')
    if (task instanceof LongTask)
      throw invalid('taskpool:: The interface does not support the long task')
    task.book.role = 'group'
    this.tasks.push(task)
  }
}

/** Lets so many runs into the pool at once, in order. With too many waiting, the oldest is dropped. */
class Lane {
  readonly #waiting: Run[] = []
  #running = 0

  constructor(
    readonly width: number,
    readonly maxWaiting: number,
  ) {}

  add(run: Run): void {
    const waiting = this.#waiting.filter(({ isOver }) => !isOver)
    if (this.maxWaiting > 0 && waiting.length >= this.maxWaiting) waiting[0]!.fail(discarded())
    this.#waiting.push(run)
    this.#admit()
  }

  #admit(): void {
    while (this.#running < this.width && this.#waiting.length > 0) {
      const run = this.#waiting.shift()!
      const leave = () => {
        this.#running--
        this.#admit()
      }
      this.#running++
      run.result.then(leave, leave)
      run.enqueue()
    }
  }
}

class NamedLanes {
  readonly byName = new Map<string, Lane>()
}

/** Runners of one name share a lane. */
function laneOf(name: string | undefined, width: number, maxWaiting = 0): Lane {
  const { byName } = currentProcess().local(NamedLanes)
  const lane = (name === undefined ? undefined : byName.get(name)) ?? new Lane(width, maxWaiting)
  if (lane.width !== width) throw invalid('AsyncRunner runningCapacity can not changed.')
  if (lane.maxWaiting !== maxWaiting) throw invalid('AsyncRunner waitingCapacity can not changed.')
  if (name !== undefined) byName.set(name, lane)
  return lane
}

function enter(lane: Lane, role: 'sequence' | 'async', task: Task, priority: Priority): Run {
  bookOf(task).check(role)
  const run = new Run(task, priority)
  task.book.role = role
  lane.add(run)
  return run
}

export class SequenceRunner {
  readonly #lane: Lane
  readonly #priority: Priority

  constructor(...args: [priority?: Priority] | [name: string, priority?: Priority]) {
    const [name, priority] =
      typeof args[0] === 'string' ? [`sequence ${args[0]}`, args[1]] : [undefined, args[0]]
    this.#priority = priorityOf(priority)
    this.#lane = laneOf(name, 1)
  }

  execute(task: Task): Promise<unknown> {
    return enter(this.#lane, 'sequence', task, this.#priority).result
  }
}

export class AsyncRunner {
  readonly #lane: Lane

  constructor(
    ...args: [running: number, waiting?: number] | [name: string, running: number, waiting?: number]
  ) {
    const [name, running = 0, waiting = 0] =
      typeof args[0] === 'string'
        ? [`async ${args[0]}`, args[1], args[2]]
        : [undefined, args[0], args[1]]
    if (!(running > 0)) throw invalid('RunningCapacity must be greater than zero.')
    if (!(waiting >= 0)) throw invalid('WaitingCapacity must be greater than or equal zero.')
    this.#lane = laneOf(name, running, waiting)
  }

  execute(task: Task, priority?: Priority): Promise<unknown> {
    const run = enter(this.#lane, 'async', task, priorityOf(priority))
    run.canceledError = refusal(10200055, 'The asyncRunner task has been canceled.')
    return run.result
  }
}
