import type { ModuleContext } from '../context/context.js'

/** The base of a task that startup_config.json names. */
export class StartupTask {
  onDependencyCompleted?(dependency: string, result: unknown): void

  /** What it resolves to is the task's result. */
  async init(_context: ModuleContext): Promise<unknown> {
    return Promise.resolve()
  }
}
