import * as v from 'valibot'

import type { Device } from '../../device/device.js'
import { StoredState } from '../../device/stored-state.js'
import { SlotType } from './enums.js'

const appSettings = v.object({
  bundleName: v.string(),
  /** Absent until the user has chosen. */
  enabled: v.optional(v.boolean()),
  slots: v.array(v.enum(SlotType)),
  disabledSlots: v.array(v.enum(SlotType)),
  badge: v.number(),
})

type AppSettings = v.InferOutput<typeof appSettings>

function settingsOf(apps: readonly AppSettings[], bundleName: string): AppSettings {
  const found = apps.find((app) => app.bundleName === bundleName)
  return found ?? { bundleName, slots: [], disabledSlots: [], badge: 0 }
}

/** Each app's switches, slots and badge, which outlive a reboot. */
export class NotificationSettings {
  readonly #stored: StoredState<{ apps: AppSettings[] }>

  constructor(private readonly device: Device) {
    this.#stored = new StoredState(device, {
      name: 'notifications',
      version: 1,
      schema: v.object({ apps: v.array(appSettings) }),
      initial: () => ({ apps: [] }),
    })
  }

  /** On a phone an app may not notify until the user allows it. */
  isEnabled(bundleName: string, slot?: SlotType): boolean {
    const { enabled = !this.device.policies.enforcesPermissions } = this.#of(bundleName)
    return enabled && (slot === undefined || this.isSlotEnabled(bundleName, slot))
  }

  hasUserChosen(bundleName: string): boolean {
    return this.#of(bundleName).enabled !== undefined
  }

  setEnabled(bundleName: string, enabled: boolean): void {
    this.#change(bundleName, () => ({ enabled }))
  }

  slots(bundleName: string): readonly SlotType[] {
    return this.#of(bundleName).slots
  }

  addSlot(bundleName: string, type: SlotType): void {
    if (this.slots(bundleName).includes(type)) return
    this.#change(bundleName, ({ slots }) => ({ slots: [...new Set([...slots, type])] }))
  }

  /** Returns whether the app had the slot. */
  removeSlot(bundleName: string, type: SlotType): boolean {
    if (!this.slots(bundleName).includes(type)) return false
    this.#change(bundleName, ({ slots }) => ({ slots: slots.filter((slot) => slot !== type) }))
    return true
  }

  isSlotEnabled(bundleName: string, type: SlotType): boolean {
    return !this.#of(bundleName).disabledSlots.includes(type)
  }

  setSlotEnabled(bundleName: string, type: SlotType, enabled: boolean): void {
    this.#change(bundleName, ({ disabledSlots }) => ({
      disabledSlots: disabledSlots.filter((slot) => slot !== type).concat(enabled ? [] : [type]),
    }))
  }

  badge(bundleName: string): number {
    return this.#of(bundleName).badge
  }

  setBadge(bundleName: string, count: number): void {
    const badge = Math.max(count, 0)
    if (badge !== this.badge(bundleName)) this.#change(bundleName, () => ({ badge }))
  }

  forget(bundleName: string): void {
    this.#stored.update((draft) => {
      draft.apps = draft.apps.filter((app) => app.bundleName !== bundleName)
    })
  }

  #of(bundleName: string): AppSettings {
    return settingsOf(this.#stored.value.apps, bundleName)
  }

  #change(bundleName: string, changes: (old: AppSettings) => Partial<AppSettings>): void {
    this.#stored.update((draft) => {
      const old = settingsOf(draft.apps, bundleName)
      draft.apps = [...draft.apps.filter((app) => app !== old), { ...old, ...changes(old) }]
    })
  }
}
