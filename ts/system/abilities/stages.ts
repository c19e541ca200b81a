import type { Component } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import { Listeners } from '../../util/listeners.js'
import { AbilityStage } from './ability-stage.js'
import { ApplicationContext } from '../context/application-context.js'
import { AppConfiguration } from '../context/configuration.js'
import { ModuleContext } from '../context/context.js'
import { Lifetime } from '../context/lifetime.js'
import { ORIGIN, type Origin } from '../context/origin.js'
import { StartupTasks } from '../startup/tasks.js'
import type { Want } from '../wants/want.js'

/** The `AbilityStage` of each module that a process has used. */
export class Stages {
  readonly created = new Listeners<[AbilityStage, moduleName: string]>()
  readonly #stages = new Map<string, AbilityStage>()
  readonly #contexts = new Map<string, ModuleContext>()
  /** By module: its start-up tasks while they hold up its launch, and then undefined. */
  readonly #startups = new Map<string, Promise<void> | undefined>()

  constructor(private readonly process: AppProcess) {}

  /** Made at first use. What the app's code throws while it loads is thrown from here. */
  of(moduleName: string): AbilityStage {
    return this.#stages.get(moduleName) ?? this.#create(moduleName)
  }

  /** Runs a module's start-up tasks at its first launch. Gives what that must wait for, if anything. */
  startUp(moduleName: string, want: Want): Promise<void> | undefined {
    const { process } = this
    const { startup } = process.app.modules.find(({ name }) => name === moduleName) ?? {}
    if (startup && !this.#startups.has(moduleName)) {
      const ready = process.run(async () => {
        await process.local(StartupTasks).runForLaunch(moduleName, want, this.contextOf(moduleName))
        this.#startups.set(moduleName, undefined)
      })
      this.#startups.set(moduleName, ready)
    }
    return this.#startups.get(moduleName)
  }

  /** The context of a module's stage, which its start-up tasks have before the stage is made. */
  contextOf(moduleName: string): ModuleContext {
    if (!this.#contexts.has(moduleName)) {
      const application = this.process.local(ApplicationContext)
      this.#contexts.set(
        moduleName,
        new ModuleContext({ ...application[ORIGIN], moduleName }, application),
      )
    }
    return this.#contexts.get(moduleName)!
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
    stage.context = this.contextOf(moduleName)
    this.#stages.set(moduleName, stage)
    process
      .local(AppConfiguration)
      .changed.add((config) => process.deliver(() => stage.onConfigurationUpdate?.(config)))
    process.deliver(() => stage.onCreate?.())
    this.created.emit(stage, moduleName)
    return stage
  }
}
