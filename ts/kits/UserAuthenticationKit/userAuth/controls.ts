import * as v from 'valibot'

import type { Device } from '../../../device/device.js'
import { settle } from '../../../device/settle.js'
import {
  AuthenticationService,
  type Credential,
  CREDENTIALS,
} from '../../../system/authentication/service.js'
import { validate } from '../../../util/validate.js'
import { type AuthOutcome, type AuthPrompt, AuthPrompts, RESULTS } from './prompts.js'

const outcomes = v.picklist(Object.keys(RESULTS) as AuthOutcome[])

export class UserAuthControls {
  readonly #device: Device

  /** @internal */
  constructor(device: Device) {
    this.#device = device
  }

  /** What the user is being asked, if anything. */
  get prompt(): AuthPrompt | undefined {
    return structuredClone(this.#device.service(AuthPrompts).current)
  }

  /** Answers the open prompt, or else the next. Resolves once the app has reacted. */
  async answer(outcome: AuthOutcome): Promise<void> {
    this.#device.service(AuthPrompts).answer(validate('outcome', outcomes, outcome))
    await settle(this.#device)
  }

  /** Makes these the user's only credentials. At first all three are enrolled. */
  enroll(credentials: Credential[]): void {
    this.#device
      .service(AuthenticationService)
      .enroll(validate('credentials', v.array(v.picklist(CREDENTIALS)), credentials))
  }
}
