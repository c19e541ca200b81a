import type { App } from '../../device/app.js'
import { AbilityManager } from '../abilities/manager.js'
import { CommonEventService } from '../events/service.js'
import { OperationType, WantAgentFlags } from './agent-enums.js'
import { Agent, type Intent } from './agent.js'
import type { Want } from './want.js'

async function send(app: App, operation: OperationType, want: Want, code: number): Promise<void> {
  const { device } = app
  try {
    if (operation === OperationType.SEND_COMMON_EVENT) {
      const data = { code, parameters: want.parameters }
      device.service(CommonEventService).publish(want.action ?? '', data, app)
    } else if (operation !== OperationType.UNKNOWN_TYPE) {
      await device.service(AbilityManager).start(want, app)
    }
  } catch (error) {
    // Nobody is waiting for the answer: the one who triggers is not the one who asked.
    device.log.warn('wantAgent', (error as Error).message)
  }
}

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
    const made = new Agent(app, intent, async (want, code) => send(app, operation, want, code))
    this.#agents.set(key, new WeakRef(made))
    this.#collected.register(made, key)
    return made
  }
}
