import * as v from 'valibot'

import type { App } from '../../device/app.js'
import type { Want } from './want.js'
import { OperationType, WantAgentFlags } from './agent-enums.js'

export interface Intent {
  wants: Want[]
  operation: OperationType
  requestCode: number
  flags: WantAgentFlags[]
  extraInfo?: Record<string, unknown>
}

/** Carries out one want of an agent's. Given to it, so that to hold an agent loads no ability manager. */
type Send = (want: Want, code: number) => Promise<void>

/** Something that an app has let others do in its name, even once its process is gone. */
export class Agent {
  readonly #app: App
  readonly #intent: Intent
  readonly #send: Send
  #isCancelled = false

  constructor(app: App, intent: Intent, send: Send) {
    this.#app = app
    this.#intent = intent
    this.#send = send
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
}

/** A schema for an argument that came from `getWantAgent`. */
export const agent = v.instance(Agent, 'Expected a WantAgent') as v.GenericSchema<object, Agent>
