// Which start-up tasks run, as ability_runtime's app_startup chooses them.

import { BusinessError } from '../../device/business-error.js'
import type { StartupTaskDeclaration } from '../../device/startup.js'
import type { Want } from '../wants/want.js'

export const TASK_NOT_FOUND = 28800001
export const CIRCULAR_TASKS = 28800002
export const TASK_FAILED = 28800003
export const TASKS_TIMED_OUT = 28800004

const INTENT_PARAMETER = 'ohos.insightIntent.executeParam.name'

/** The tasks whose rules match a launch, or if none does, those that start by themselves. */
export function tasksForLaunch(
  tasks: readonly StartupTaskDeclaration[],
  want: Want,
  custom: string | undefined,
): string[] {
  // A rule has a scheme, a host and a path, but no port or query.
  const uri = want.uri?.replace(/[?#].*$/, '').replace(/^([^/]*\/\/[^/]*):\d+/, '$1')
  const has = (rules: readonly unknown[], value: unknown) => Boolean(value) && rules.includes(value)
  const matched = tasks.filter(
    ({ matchRules: rules }) =>
      has(rules.uris, uri) ||
      has(rules.actions, want.action) ||
      has(rules.insightIntents, want.parameters?.[INTENT_PARAMETER]) ||
      has(rules.customization, custom),
  )
  const chosen = matched.length > 0 ? matched : tasks.filter((task) => !task.excludeFromAutoStart)
  return chosen.map(({ name }) => name)
}

/** The named tasks and all that they depend on, in the order of their names. */
export function withDependencies(
  names: readonly string[],
  declared: ReadonlyMap<string, StartupTaskDeclaration>,
): StartupTaskDeclaration[] {
  const planned = new Set<StartupTaskDeclaration>()
  const visit = (name: string, dependents: string[]) => {
    const task = declared.get(name)
    if (!task)
      throw new BusinessError(TASK_NOT_FOUND, `Startup task or its dependency not found: ${name}.`)
    if (dependents.includes(name)) {
      const cycle = [...dependents.slice(dependents.indexOf(name)), name].join(' → ')
      throw new BusinessError(
        CIRCULAR_TASKS,
        `The startup tasks have circular dependencies: ${cycle}.`,
      )
    }
    if (planned.has(task)) return
    for (const dependency of task.dependencies) visit(dependency, [...dependents, name])
    planned.add(task)
  }
  for (const name of names) visit(name, [])
  return [...planned].sort((a, b) => (a.name < b.name ? -1 : 1))
}
