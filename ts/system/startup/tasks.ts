import { BusinessError } from '../../device/business-error.js'
import type { AppProcess } from '../../device/process.js'
import type { StartupTaskDeclaration } from '../../device/startup.js'
import type { ModuleContext } from '../context/context.js'
import type { StartupConfig, StartupConfigEntry } from './config-entry.js'
import { StartupTask } from './task.js'
import type { Want } from '../wants/want.js'
import { TASK_FAILED, TASKS_TIMED_OUT, tasksForLaunch, withDependencies } from './plan.js'

const DEFAULT_TIMEOUT_MS = 10_000

interface Run {
  /** Settles when the tasks that the main thread waits for are done, or any has failed. */
  awaited: Promise<unknown>
  all: Promise<void>
}

/** The start-up tasks of one process, and their results. */
export class StartupTasks {
  /** Of the tasks that have completed. Removing one lets its task run again. */
  readonly results = new Map<string, unknown>()
  readonly declared: ReadonlyMap<string, StartupTaskDeclaration>
  readonly #instances = new Map<string, StartupTask>()
  readonly #running = new Map<string, Promise<unknown>>()
  #defaultConfig: StartupConfig | undefined

  constructor(private readonly process: AppProcess) {
    const tasks = process.app.modules.flatMap(({ startup }) => startup?.tasks ?? [])
    this.declared = new Map(tasks.map((task) => [task.name, task]))
  }

  /**
   * Runs what a launch of a module calls for, and resolves when the launch may go on. That is so
   * after a failure too, but not after a time-out. What the app throws as it loads is thrown.
   */
  async runForLaunch(moduleName: string, want: Want, context: ModuleContext): Promise<void> {
    const { process } = this
    const { tasks = [], loadConfigEntry } =
      process.app.modules.find(({ name }) => name === moduleName)?.startup ?? {}
    const entry = loadConfigEntry && (new (loadConfigEntry(process))() as StartupConfigEntry)
    const config = entry?.onConfig?.()
    this.#defaultConfig ??= config
    const names = tasksForLaunch(tasks, want, entry?.onRequestCustomMatchRule?.(want))
    if (names.length === 0) return
    const { awaited, all } = this.#start(names, context, config)
    all.catch(({ code, message }: BusinessError) =>
      process.device.log.warn('startup', `${process.app.bundleName}: ${message} (${code})`),
    )
    await awaited.catch((error: BusinessError) => {
      if (error.code === TASKS_TIMED_OUT) throw error
    })
  }

  async run(names: string[], context: ModuleContext, config = this.#defaultConfig): Promise<void> {
    const { awaited, all } = this.#start(names, context, config)
    await Promise.all([all, awaited])
  }

  #start(names: string[], context: ModuleContext, config: StartupConfig = {}): Run {
    let tasks: StartupTaskDeclaration[]
    try {
      tasks = withDependencies(names, this.declared)
    } catch (error) {
      const all = this.#reported(Promise.reject(error as BusinessError), config)
      return { awaited: all, all }
    }
    for (const task of tasks) this.#instanceOf(task)

    const timeoutMs = Number(config.timeoutMs) > 0 ? Number(config.timeoutMs) : DEFAULT_TIMEOUT_MS
    const done = new Map<string, Promise<unknown>>()
    let isOver = false
    const completion = async (task: StartupTaskDeclaration): Promise<unknown> => {
      if (!done.has(task.name)) done.set(task.name, perform(task))
      return done.get(task.name)!
    }
    const perform = async (task: StartupTaskDeclaration) => {
      const hear = async (name: string) => {
        const result = await completion(this.declared.get(name)!)
        this.process.deliver(() => this.#instanceOf(task).onDependencyCompleted?.(name, result))
      }
      await Promise.all(task.dependencies.map(hear))
      return isOver || !this.process.isAlive ? undefined : this.#init(task, context)
    }

    const finished = new Promise((resolve, reject) => {
      const timer = this.process.after(timeoutMs, () => {
        isOver = true
        const late = tasks.map(({ name }) => name).filter((name) => !this.results.has(name))
        const message = `Running startup tasks timeout: ${late.join(', ')} took over ${timeoutMs} ms.`
        reject(new BusinessError(TASKS_TIMED_OUT, message))
      })
      Promise.all(tasks.map(completion))
        .finally(() => timer.cancel())
        .then(resolve, reject)
    })
    const all = this.#reported(finished, config)
    const waitedFor = tasks.filter(({ waitOnMainThread }) => waitOnMainThread)
    return { awaited: Promise.race([all, Promise.all(waitedFor.map(completion))]), all }
  }

  async #reported(outcome: Promise<unknown>, { startupListener }: StartupConfig): Promise<void> {
    const tell = (error: BusinessError | null) =>
      this.process.deliver(() => startupListener?.onCompleted?.(error))
    try {
      await outcome
    } catch (error) {
      tell(error as BusinessError)
      throw error
    }
    tell(null)
  }

  #instanceOf({ name, load }: StartupTaskDeclaration): StartupTask {
    if (!this.#instances.has(name))
      this.#instances.set(name, new (load?.(this.process) ?? StartupTask)() as StartupTask)
    return this.#instances.get(name)!
  }

  /** A task runs once, however many ask for it, unless it fails or its result is removed. */
  async #init(task: StartupTaskDeclaration, context: ModuleContext): Promise<unknown> {
    const { name } = task
    if (this.results.has(name)) return this.results.get(name)
    if (!this.#running.has(name)) {
      const attempt = this.#attempt(task, context).finally(() => this.#running.delete(name))
      this.#running.set(name, attempt)
    }
    return this.#running.get(name)
  }

  async #attempt(task: StartupTaskDeclaration, context: ModuleContext): Promise<unknown> {
    try {
      const result = await this.#instanceOf(task).init(context)
      this.results.set(task.name, result)
      return result
    } catch (cause) {
      const reason = (cause as Partial<Error> | undefined)?.message ?? String(cause)
      throw new BusinessError(TASK_FAILED, `${task.name}: ${reason}`, { cause })
    }
  }
}
