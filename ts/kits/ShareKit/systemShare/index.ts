import * as v from 'valibot'

import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import { Api, callable, reference } from '../../../device/operation.js'
import { Subscriptions } from '../../../device/subscriptions.js'
import { parameters } from '../../../system/wants/schema.js'
import { type SharedRecord, ShareService } from './service.js'

export * as default from './index.js'
export type { SharedRecord } from './service.js'

const MAX_RECORDS = 500
const MAX_BYTES = 200 * 1024
const TOO_MANY_RECORDS = 1003700001
const OVERSIZED = 1003702002

const api = new Api('systemShare')
const text = v.optional(v.string())
const dismiss = v.literal('dismiss')
const sharedRecord = v.pipe(
  v.object({
    utd: v.pipe(v.string(), v.nonEmpty()),
    content: text,
    uri: text,
    title: text,
    label: text,
    description: text,
    thumbnail: v.optional(v.instance(Uint8Array)),
    thumbnailUri: text,
    extraData: v.optional(parameters),
  }),
  v.check(({ content, uri }) => (content ?? uri) !== undefined, 'Expected content or a uri'),
)

const sizeOf = ({ thumbnail, ...fields }: SharedRecord) =>
  Buffer.byteLength(JSON.stringify(fields)) + (thumbnail?.length ?? 0)

export class SharedData {
  readonly #records: SharedRecord[] = []

  constructor(record: SharedRecord) {
    this.addRecord(record)
  }

  addRecord(record: SharedRecord): void {
    const [checked] = api.parse('addRecord', [sharedRecord], [record])
    if (this.#records.length === MAX_RECORDS)
      throw new BusinessError(TOO_MANY_RECORDS, `The number of records exceeds ${MAX_RECORDS}.`)
    this.#records.push(checked)
  }

  getRecords(): SharedRecord[] {
    return structuredClone(this.#records)
  }
}

export class ShareController {
  readonly #data: SharedData
  readonly #events = new Subscriptions<{ dismiss: [] }>(currentProcess())

  constructor(data: SharedData) {
    this.#data = api.parse('ShareController', [v.instance(SharedData)], [data])[0]
  }

  readonly show = api.operation('show', [reference(), reference()], (caller) => {
    const records = this.#data.getRecords()
    const bytes = records.reduce((sum, record) => sum + sizeOf(record), 0)
    if (bytes > MAX_BYTES)
      throw new BusinessError(OVERSIZED, `IPC data is oversized: ${bytes} bytes of ${MAX_BYTES}.`)
    const service = caller.device.service(ShareService)
    service.dismiss()
    service.history.push({ bundleName: caller.app.bundleName, records })
    const forget = caller.onExit(() => service.dismiss())
    service.panel = {
      onDismiss: () => {
        forget()
        this.#events.emit('dismiss')
      },
    }
  }).async

  on(event: 'dismiss', callback: () => void): void {
    this.#events.on(...api.parse('on', [dismiss, callable<() => void>()], [event, callback]))
  }

  off(event: 'dismiss', callback?: () => void): void {
    this.#events.off(...api.parse('off', [dismiss], [event]), callback)
  }
}
