import type { Component } from '../../../device/manifest.js'
import type { AppProcess } from '../../../device/process.js'
import { Context } from './context.js'

export class ExtensionContext extends Context {
  /** @internal */
  readonly component: Component

  /** @internal */
  constructor(process: AppProcess, component: Component) {
    super(process)
    this.component = component
  }
}
