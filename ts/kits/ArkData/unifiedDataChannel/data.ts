import * as v from 'valibot'

import { currentProcess } from '../../../device/current.js'
import { Api } from '../../../device/operation.js'
import { UnifiedRecord } from './records.js'

const api = new Api('UnifiedData')

export enum ShareOptions {
  IN_APP,
  CROSS_APP,
}

export class UnifiedDataProperties {
  extras: Record<string, object> = {}
  tag = ''
  readonly timestamp = new Date(currentProcess().device.clock.now())
  shareOptions = ShareOptions.CROSS_APP
  /** Asked for the data when it is first pasted. */
  getDelayData?: (type: string) => UnifiedData
}

export class UnifiedData {
  properties = new UnifiedDataProperties()
  readonly #records: UnifiedRecord[] = []

  constructor(record?: UnifiedRecord) {
    if (record !== undefined) this.addRecord(record)
  }

  addRecord(record: UnifiedRecord): void {
    this.#records.push(...api.parse('addRecord', [v.instance(UnifiedRecord)], [record]))
  }

  getRecords(): UnifiedRecord[] {
    return [...this.#records]
  }

  hasType(type: string): boolean {
    return this.getTypes().includes(...api.parse('hasType', [v.string()], [type]))
  }

  getTypes(): string[] {
    return [...new Set(this.#records.flatMap((record) => record.getTypes()))]
  }
}
