import type { App } from '../../../device/app.js'
import type { Component } from '../../../device/manifest.js'
import type { AppProcess } from '../../../device/process.js'
import { ExtensionContext } from '../context/extension-context.js'

export interface Extension<Instance> {
  instance: Instance
  process: AppProcess
  /** Tells the system that the extension has ended. Its kit calls its last callback first. */
  release(): void
}

/**
 * Makes an instance of an extension ability, starting its app if need be. Its kit drives the
 * callbacks, through `process.deliver`. What the app's constructor throws is thrown from here.
 */
export function createExtension<Instance extends object>(
  app: App,
  component: Component,
  createContext = (process: AppProcess) => new ExtensionContext(process, component),
): Extension<Instance> {
  const process = app.start()
  const instance = process.run(() => new (component.load(process))()) as Instance
  Object.assign(instance, { context: createContext(process) })
  return { instance, process, release: () => undefined }
}
