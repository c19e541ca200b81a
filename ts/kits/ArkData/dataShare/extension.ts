import { copyOf } from '../../../arkui/state/observed.js'
import { BusinessError } from '../../../device/business-error.js'
import type { Component } from '../../../device/manifest.js'
import type { AppProcess } from '../../../device/process.js'
import { createExtension } from '../../../system/abilities/extension.js'
import { asCallFrom } from '../../../system/ipc/identity.js'
import type { DataShareExtensionAbility } from '../DataShareExtensionAbility/index.js'
import { ResultSet } from '../relationalStore/result-set.js'
import { innerError } from './provider.js'

export type Call = Exclude<keyof DataShareExtensionAbility, 'context'>

/** The data extensions that are running in one provider's process, each started at its first use. */
export class RunningExtensions {
  readonly #started = new Map<Component, Promise<DataShareExtensionAbility>>()

  constructor(private readonly process: AppProcess) {}

  async start(component: Component): Promise<DataShareExtensionAbility> {
    if (!this.#started.has(component)) this.#started.set(component, this.#create(component))
    return this.#started.get(component)!
  }

  async call(
    consumer: AppProcess,
    component: Component,
    name: Call,
    args: unknown[],
  ): Promise<unknown> {
    const instance = await this.start(component)
    if (instance[name] === undefined) throw innerError(`${component.name} has no ${name}.`)
    const result = await asCallFrom(consumer, async () => this.#invoke(instance, name, args))
    return result instanceof ResultSet ? result.share() : copyOf(result)
  }

  async #create(component: Component): Promise<DataShareExtensionAbility> {
    const { app } = this.process
    const { instance } = createExtension<DataShareExtensionAbility>(app, component)
    const want = {
      bundleName: app.bundleName,
      moduleName: component.moduleName,
      abilityName: component.name,
    }
    // One that takes no callback has finished when it returns.
    if ((instance.onCreate?.length ?? 0) > 1) await this.#invoke(instance, 'onCreate', [want])
    else
      await this.process.deliver(() =>
        (instance.onCreate as ((want: object) => unknown) | undefined)?.(want),
      )
    return instance
  }

  /** Rejects if the provider throws or dies, so that a consumer never waits for ever. */
  async #invoke(
    instance: DataShareExtensionAbility,
    name: Call,
    args: unknown[],
  ): Promise<unknown> {
    const { process } = this
    let forget = () => {}
    return new Promise((resolve, reject) => {
      const fail = (error: unknown) => {
        const { code, message = String(error) } = error as Partial<BusinessError>
        reject(code ? new BusinessError(code, message) : innerError(message))
      }
      const callback = (error?: Partial<BusinessError> | null, result?: unknown) =>
        error && error.code !== 0 ? fail(error) : resolve(result)
      forget = process.onExit(() => reject(innerError(`${process.app.bundleName} has ended.`)))
      const method = Reflect.get(instance, name) as (...args: unknown[]) => unknown
      new Promise((done) =>
        done(process.run(() => method.call(instance, ...args, callback))),
      ).catch(fail)
    }).finally(() => forget())
  }
}
