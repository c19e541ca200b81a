// A task is used in one way only. Apps compare these messages, so they are the platform's.

import { BusinessError, parameterError } from '../../../device/business-error.js'
import { CANNOT_SERIALIZE } from './protocol.js'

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

const misused = (reason: string) => () => invalid(`taskpool:: ${reason}`)
const alreadyPeriodic = (reason: string) =>
  refusal(10200051, `The periodic task cannot be executed again, ${reason}`)
const usedByTwoApis = (reason: string) =>
  refusal(10200057, `The task cannot be executed by two APIs, ${reason}.`)
const alreadyRun = refusal(
  10200050,
  'The concurrent task has been executed and cannot be executed periodically.',
)
const ifExecutedOrSequenced = (refuse: Refusal) => ({ executed: refuse, sequence: refuse })
const noDependency = {
  periodic: refusal(10200052, 'The periodic task cannot have a dependency.'),
  async: refusal(10200056, 'The task has been executed by AsyncRunner.'),
}

export const REFUSALS: Record<Use, Partial<Record<Role, Refusal>>> = {
  execute: {
    group: misused('groupTask cannot execute outside'),
    sequence: misused('seqRunnerTask cannot execute outside'),
    periodic: alreadyPeriodic('taskpool:: the periodicTask cannot execute again'),
    async: usedByTwoApis('AsyncRunnerTask cannot execute outside'),
  },
  executeDelayed: {
    group: misused('groupTask cannot executeDelayed outside'),
    sequence: misused('seqRunnerTask cannot executeDelayed outside'),
    periodic: alreadyPeriodic('taskpool:: the periodicTask cannot executeDelayed'),
    async: usedByTwoApis('AsyncRunnerTask cannot executeDelayed'),
  },
  executePeriodically: {
    ...ifExecutedOrSequenced(alreadyRun),
    group: alreadyRun,
    periodic: alreadyRun,
    async: usedByTwoApis('AsyncRunnerTask cannot executePeriodically'),
  },
  addTask: {
    ...ifExecutedOrSequenced(misused('taskGroup cannot add seqRunnerTask or executedTask')),
    group: misused('taskGroup cannot add groupTask'),
    periodic: alreadyPeriodic('taskpool:: The interface does not support the periodicTask'),
    async: usedByTwoApis('TaskGroup cannot execute asyncRunnerTask'),
  },
  sequence: {
    ...ifExecutedOrSequenced(
      misused('SequenceRunner cannot execute seqRunnerTask or executedTask'),
    ),
    group: misused('SequenceRunner cannot execute groupTask'),
    periodic: alreadyPeriodic('taskpool:: SequenceRunner cannot execute the periodicTask'),
    async: usedByTwoApis('SequenceRunner cannot execute asyncRunnerTask'),
  },
  async: {
    ...ifExecutedOrSequenced(
      usedByTwoApis('AsyncRunner cannot execute seqRunnerTask or executedTask'),
    ),
    group: usedByTwoApis('AsyncRunner cannot execute groupTask'),
    periodic: alreadyPeriodic('AsyncRunner cannot execute the periodicTask.'),
    async: usedByTwoApis('AsyncRunner cannot execute asyncRunnerTask'),
  },
  addDependency: {
    ...ifExecutedOrSequenced(misused('seqRunnerTask or executedTask cannot addDependency')),
    group: misused('groupTask cannot addDependency'),
    ...noDependency,
  },
  beReliedOn: {
    ...ifExecutedOrSequenced(misused('seqRunnerTask or executedTask cannot be relied on')),
    group: misused('groupTask cannot be relied on'),
    ...noDependency,
  },
}

/** For a task that has a dependency, or is one. */
export const WHEN_LINKED: Partial<Record<Use, Refusal>> = {
  executePeriodically: misused('the task with dependency cannot executePeriodically'),
  addTask: misused('dependent task not allowed.'),
  sequence: refusal(10200025, 'seqRunner:: dependent task not allowed.'),
  async: refusal(10200025, 'AsyncRunner:: dependent task not allowed.'),
}

export const unsendableArguments = (cause: unknown): BusinessError =>
  new BusinessError(
    CANNOT_SERIALIZE,
    `An exception occurred during serialization, taskpool: failed to serialize arguments. ${(cause as Error).message}`,
  )
