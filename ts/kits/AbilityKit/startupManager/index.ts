import * as v from 'valibot'

import { parameterError } from '../../../device/business-error.js'
import { DEFAULT_MODULE } from '../../../device/manifest.js'
import { Api, lenient, reference } from '../../../device/operation.js'
import type { AppProcess } from '../../../device/process.js'
import { ModuleContext } from '../../../system/context/context.js'
import { StartupTasks } from '../../../system/startup/tasks.js'
import type { StartupConfig } from '../StartupConfigEntry/index.js'
import { Stages } from '../../../system/abilities/stages.js'

const api = new Api('startupManager')

function entryContext(process: AppProcess): ModuleContext {
  const entry = process.app.modules.find(({ declaration }) => declaration?.type === 'entry')
  return process.local(Stages).contextOf(entry?.name ?? DEFAULT_MODULE)
}

function completedResults(process: AppProcess, name: string): Map<string, unknown> {
  const { results } = process.local(StartupTasks)
  if (results.has(name)) return results
  throw parameterError(`The startup task ${name} has no result.`)
}

/** Takes a config, or an `AbilityStage`'s context and then a config. */
export const run = api.operation(
  'run',
  [
    v.array(v.string()),
    lenient(reference<ModuleContext | StartupConfig>()),
    lenient(reference<StartupConfig>()),
  ],
  async (process, names, second, third) => {
    const [context, config] =
      second instanceof ModuleContext ? [second, third] : [entryContext(process), second]
    await process.local(StartupTasks).run(names, context, config)
  },
).sync

export const getStartupTaskResult = api.operation(
  'getStartupTaskResult',
  [v.string()],
  (process, name) => completedResults(process, name).get(name),
).sync

export const isStartupTaskInitialized = api.operation(
  'isStartupTaskInitialized',
  [v.string()],
  (process, name) => {
    const { declared, results } = process.local(StartupTasks)
    if (!declared.has(name)) throw parameterError(`There is no startup task ${name}.`)
    return results.has(name)
  },
).sync

export const removeStartupTaskResult = api.operation(
  'removeStartupTaskResult',
  [v.string()],
  (process, name) => {
    completedResults(process, name).delete(name)
  },
).sync

export const removeAllStartupTaskResults = api.operation(
  'removeAllStartupTaskResults',
  [],
  (process) => process.local(StartupTasks).results.clear(),
).sync

export * as default from './index.js'
