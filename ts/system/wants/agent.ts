import * as v from 'valibot'

import type { App } from '../../device/app.js'
import { CommonEventService } from '../events/service.js'
import { AbilityManager } from '../abilities/manager.js'
import type { Want } from './want.js'
import { OperationType, WantAgentFlags } from './agent-enums.js'

export interface Intent {
  wants: Want[]
  operation: OperationType
  requestCode: number
  flags: WantAgentFlags[]
  extraInfo?: Record<string, unknown>
}

/** Something that an app has let others do in its name, even once its process is gone. */
export class Agent {
  readonly #app: App
  readonly #intent: Intent
  #isCancelled = false

  constructor(app: App, intent: Intent) {
    this.#app = app
    this.#intent = intent
  }

  get app(): App {
    return this.#app
  }

  get intent(): Intent {
    return this.#intent
  }

  get isCancelled(): boolean {
    return this.#isCancelled
  }

  cancel(): void {
    this.#isCancelled = true
  }

  /** Carries out the intent, with parameters added unless it is constant. Gives the last want. */
  async trigger(parameters?: Record<string, unknown>, code = 0): Promise<Want | undefined> {
    if (this.#isCancelled) return undefined
    const { wants, operation, flags, extraInfo } = this.#intent
    if (flags.includes(WantAgentFlags.ONE_TIME_FLAG)) this.cancel()
    const added = { ...(!flags.includes(WantAgentFlags.CONSTANT_FLAG) && parameters), ...extraInfo }
    const chosen = operation === OperationType.START_ABILITIES ? wants : wants.slice(0, 1)
    const sent = chosen.map((want) =>
      structuredClone({ ...want, parameters: { ...want.parameters, ...added } }),
    )
    for (const want of sent) await this.#send(want, code)
    return sent.at(-1)
  }

  async #send(want: Want, code: number): Promise<void> {
    const { device } = this.#app
    try {
      if (this.#intent.operation === OperationType.SEND_COMMON_EVENT) {
        const data = { code, parameters: want.parameters }
        device.service(CommonEventService).publish(want.action ?? '', data, this.#app)
      } else if (this.#intent.operation !== OperationType.UNKNOWN_TYPE) {
        await device.service(AbilityManager).start(want, this.#app)
      }
    } catch (error) {
      // Nobody is waiting for the answer: the one who triggers is not the one who asked.
      device.log.warn('wantAgent', (error as Error).message)
    }
  }
}

/** A schema for an argument that came from `getWantAgent`. */
export const agent = v.instance(Agent, 'Expected a WantAgent') as v.GenericSchema<object, Agent>

/** Hands out one agent for each distinct intent of an app. */
export class AgentService {
  readonly #agents = new Map<string, WeakRef<Agent>>()
  readonly #collected = new FinalizationRegistry<string>((key) => {
    if (this.#agents.get(key)?.deref() === undefined) this.#agents.delete(key)
  })

  obtain(app: App, intent: Intent): Agent | undefined {
    const { wants, operation, requestCode, flags } = intent
    const targets = wants.map((want) => ({ ...want, parameters: undefined }))
    const key = JSON.stringify([app.bundleName, operation, requestCode, targets])
    const present = this.#agents.get(key)?.deref()
    if (flags.includes(WantAgentFlags.CANCEL_PRESENT_FLAG)) present?.cancel()
    if (present && !present.isCancelled) {
      if (flags.includes(WantAgentFlags.UPDATE_PRESENT_FLAG)) present.intent.wants = wants
      return present
    }
    if (flags.includes(WantAgentFlags.NO_BUILD_FLAG)) return undefined
    const made = new Agent(app, intent)
    this.#agents.set(key, new WeakRef(made))
    this.#collected.register(made, key)
    return made
  }
}
