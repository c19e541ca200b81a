import type { Component } from '../../../device/manifest.js'
import type { AppProcess } from '../../../device/process.js'
import { Listeners } from '../../../util/listeners.js'
import { AbilityStage } from '../AbilityStage/index.js'
import { ApplicationContext } from '../context/application-context.js'
import { AppConfiguration } from '../context/configuration.js'
import { ModuleContext } from '../context/context.js'
import { Lifetime } from '../context/lifetime.js'
import { ORIGIN, type Origin } from '../context/origin.js'

/** The `AbilityStage` of each module that a process has used. */
export class Stages {
  readonly created = new Listeners<[AbilityStage, moduleName: string]>()
  readonly #stages = new Map<string, AbilityStage>()

  constructor(private readonly process: AppProcess) {}

  /** Made at first use. What the app's code throws while it loads is thrown from here. */
  of(moduleName: string): AbilityStage {
    return this.#stages.get(moduleName) ?? this.#create(moduleName)
  }

  /** What the context of a new instance of a component stands for. */
  originFor(component: Component): Origin {
    const { process } = this
    return { process, component, moduleName: component.moduleName, lifetime: new Lifetime(process) }
  }

  #create(moduleName: string): AbilityStage {
    const { process } = this
    const { loadStage } = process.app.modules.find(({ name }) => name === moduleName) ?? {}
    const stage = process.run(() => new (loadStage?.(process) ?? AbilityStage)()) as AbilityStage
    const application = process.local(ApplicationContext)
    stage.context = new ModuleContext({ ...application[ORIGIN], moduleName }, application)
    this.#stages.set(moduleName, stage)
    process
      .local(AppConfiguration)
      .changed.add((config) => process.deliver(() => stage.onConfigurationUpdate?.(config)))
    process.deliver(() => stage.onCreate?.())
    this.created.emit(stage, moduleName)
    return stage
  }
}
