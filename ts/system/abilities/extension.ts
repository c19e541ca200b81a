import type { App } from '../../device/app.js'
import type { Component } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import { ApplicationContext } from '../context/application-context.js'
import { ExtensionContext } from '../context/extension-context.js'
import type { Lifetime } from '../context/lifetime.js'
import type { Origin } from '../context/origin.js'
import { Stages } from './stages.js'

export interface Extension<Instance> {
  instance: Instance
  process: AppProcess
  /** Its kit ends it, after the last callback. */
  lifetime: Lifetime
}

type ContextMaker = (origin: Origin, application: ApplicationContext) => ExtensionContext

/**
 * Makes an instance of an extension ability, starting its app if need be. Its kit drives the
 * callbacks, through `process.deliver`. What the app's constructor throws is thrown from here.
 */
export function createExtension<Instance extends object>(
  app: App,
  component: Component,
  createContext?: ContextMaker,
): Extension<Instance> {
  return createExtensionIn(app.start(), component, createContext)
}

/** As `createExtension`, in a process of the caller's choosing. */
export function createExtensionIn<Instance extends object>(
  process: AppProcess,
  component: Component,
  createContext: ContextMaker = (origin, application) => new ExtensionContext(origin, application),
): Extension<Instance> {
  const stages = process.local(Stages)
  stages.of(component.moduleName)
  const instance = process.run(() => new (component.load(process))()) as Instance
  const origin = stages.originFor(component)
  Object.assign(instance, { context: createContext(origin, process.local(ApplicationContext)) })
  return { instance, process, lifetime: origin.lifetime }
}
