// A task is used in one way only. Apps compare these messages, so they are the platform's.

import { BusinessError, parameterError } from '../../../device/business-error.js'

export type Role = 'unused' | 'executed' | 'group' | 'sequence' | 'periodic' | 'async'
export type Use =
  | 'execute'
  | 'executeDelayed'
  | 'executePeriodically'
  | 'addTask'
  | 'sequence'
  | 'async'
  | 'addDependency'
  | 'beReliedOn'

type Refusal = () => BusinessError

export const refusal =
  (code: number, message: string): Refusal =>
  () =>
    new BusinessError(code, message)
export const invalid = (reason: string): BusinessError =>
  parameterError(`The input parameters are invalid, ${reason}`)

export const canceled = refusal(10200019, 'taskpool:: task has been canceled')
export const notConcurrent = refusal(
  10200014,
  'The function is not marked as concurrent, taskpool: failed to serialize function.',
)

const bad = (reason: string) => () => invalid(`taskpool:: ${reason}`)
const again = (reason: string) =>
  refusal(10200051, `The periodic task cannot be executed again, ${reason}`)
const twice = (reason: string) =>
  refusal(10200057, `The task cannot be executed by two APIs, ${reason}.`)
const alreadyRun = refusal(
  10200050,
  'The concurrent task has been executed and cannot be executed periodically.',
)
const either = (refuse: Refusal) => ({ executed: refuse, sequence: refuse })
const noDependency = {
  periodic: refusal(10200052, 'The periodic task cannot have a dependency.'),
  async: refusal(10200056, 'The task has been executed by AsyncRunner.'),
}

export const REFUSALS: Record<Use, Partial<Record<Role, Refusal>>> = {
  execute: {
    group: bad('groupTask cannot execute outside'),
    sequence: bad('seqRunnerTask cannot execute outside'),
    periodic: again('taskpool:: the periodicTask cannot execute again'),
    async: twice('AsyncRunnerTask cannot execute outside'),
  },
  executeDelayed: {
    group: bad('groupTask cannot executeDelayed outside'),
    sequence: bad('seqRunnerTask cannot executeDelayed outside'),
    periodic: again('taskpool:: the periodicTask cannot executeDelayed'),
    async: twice('AsyncRunnerTask cannot executeDelayed'),
  },
  executePeriodically: {
    ...either(alreadyRun),
    group: alreadyRun,
    periodic: alreadyRun,
    async: twice('AsyncRunnerTask cannot executePeriodically'),
  },
  addTask: {
    ...either(bad('taskGroup cannot add seqRunnerTask or executedTask')),
    group: bad('taskGroup cannot add groupTask'),
    periodic: again('taskpool:: The interface does not support the periodicTask'),
    async: twice('TaskGroup cannot execute asyncRunnerTask'),
  },
  sequence: {
    ...either(bad('SequenceRunner cannot execute seqRunnerTask or executedTask')),
    group: bad('SequenceRunner cannot execute groupTask'),
    periodic: again('taskpool:: SequenceRunner cannot execute the periodicTask'),
    async: twice('SequenceRunner cannot execute asyncRunnerTask'),
  },
  async: {
    ...either(twice('AsyncRunner cannot execute seqRunnerTask or executedTask')),
    group: twice('AsyncRunner cannot execute groupTask'),
    periodic: again('AsyncRunner cannot execute the periodicTask.'),
    async: twice('AsyncRunner cannot execute asyncRunnerTask'),
  },
  addDependency: {
    ...either(bad('seqRunnerTask or executedTask cannot addDependency')),
    group: bad('groupTask cannot addDependency'),
    ...noDependency,
  },
  beReliedOn: {
    ...either(bad('seqRunnerTask or executedTask cannot be relied on')),
    group: bad('groupTask cannot be relied on'),
    ...noDependency,
  },
}

/** For a task that has a dependency, or is one. */
export const WHEN_LINKED: Partial<Record<Use, Refusal>> = {
  executePeriodically: bad('the task with dependency cannot executePeriodically'),
  addTask: bad('dependent task not allowed.'),
  sequence: refusal(10200025, 'seqRunner:: dependent task not allowed.'),
  async: refusal(10200025, 'AsyncRunner:: dependent task not allowed.'),
}
