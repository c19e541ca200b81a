import type { AppProcess } from './process.js'

/** Tells the user of each unusable resource once, however often a page asks for it. */
export class ResourceWarnings {
  readonly #given = new Set<string>()

  constructor(private readonly process: AppProcess) {}

  warn(problem: string): void {
    if (this.#given.has(problem)) return
    this.#given.add(problem)
    const { device, app } = this.process
    device.log.warn('resources', `${app.bundleName}: ${problem}`)
  }
}
