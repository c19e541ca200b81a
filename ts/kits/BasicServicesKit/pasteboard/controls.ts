import * as v from 'valibot'

import type { Device } from '../../../device/device.js'
import { settle } from '../../../device/settle.js'
import { validate } from '../../../util/validate.js'
import { PasteData } from './data.js'
import { createRecord } from './record.js'
import { fulfilled, PasteboardService } from './service.js'
import { MIMETYPE_TEXT_PLAIN } from './values.js'

export class PasteboardControls {
  readonly #device: Device
  readonly #service: PasteboardService

  /** @internal */
  constructor(device: Device) {
    this.#device = device
    this.#service = device.service(PasteboardService)
  }

  /** The plain text on the pasteboard, if there is any. */
  text(): string | undefined {
    return this.data()?.getPrimaryText()
  }

  /** A copy of all that is on the pasteboard. */
  data(): PasteData | undefined {
    return fulfilled(this.#service.clip)?.data.copy()
  }

  /** Copies text, as the user would in another app. */
  async copy(text: string): Promise<void> {
    const record = createRecord(MIMETYPE_TEXT_PLAIN, validate('text', v.string(), text))
    const data = new PasteData([record], { timestamp: this.#device.clock.now() })
    this.#service.set({ data, source: '' })
    await settle(this.#device)
  }

  async clear(): Promise<void> {
    this.#service.clear()
    await settle(this.#device)
  }
}
