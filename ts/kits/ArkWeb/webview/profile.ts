import * as v from 'valibot'

import type { AppProcess } from '../../../device/process.js'
import { StateFile } from '../../../device/state-file.js'
import { Cookies } from './cookies.js'

/** The items of each origin. */
export class SiteStorage extends Map<string, Map<string, string>> {
  of(origin: string): Map<string, string> {
    const items = this.get(origin) ?? new Map<string, string>()
    this.set(origin, items)
    return items
  }
}

/** What pages leave behind. This one is for incognito mode, and ends with the process. */
export class Profile {
  cookies: Cookies
  readonly localStorage = new SiteStorage()

  constructor({ device }: AppProcess) {
    this.cookies = new Cookies(device.clock)
  }
}

const schema = v.object({
  cookies: v.array(v.record(v.string(), v.unknown())),
  localStorage: v.array(v.tuple([v.string(), v.array(v.tuple([v.string(), v.string()]))])),
})

export class SavedProfile extends Profile {
  readonly #file: StateFile<v.InferOutput<typeof schema>>

  constructor(process: AppProcess) {
    super(process)
    const { device, app } = process
    this.#file = new StateFile(device, { name: 'web', folder: app.dataDir, version: 1, schema })
    const bytes = this.#file.bytes()
    if (bytes) {
      const { state } = this.#file.parse(bytes)
      this.cookies = new Cookies(device.clock, state.cookies)
      for (const [origin, items] of state.localStorage)
        this.localStorage.set(origin, new Map(items))
    }
    process.onExit(() => this.save())
  }

  save(): void {
    this.#file.write({
      cookies: this.cookies.persistent(),
      localStorage: [...this.localStorage].map(([origin, items]) => [origin, [...items]]),
    })
  }
}

export function profileOf(process: AppProcess, isIncognito = false): Profile {
  return process.local(isIncognito ? Profile : SavedProfile)
}
