import { existsSync, readdirSync, readFileSync, statfsSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import type { Conditions, Network, StorageLevel } from './conditions.js'

const LOW_STORAGE_SHARE = 0.1
const IDLE_LOAD_PER_CORE = 0.1

/** Interfaces by the start of their names, in the order that a host prefers them. */
const INTERFACE_KINDS: readonly [Network, RegExp][] = [
  ['ethernet', /^(en|eth)/i],
  ['wifi', /^(wl|wi-?fi)/i],
  ['mobile', /^(ww|rmnet|cellular)/i],
  ['bluetooth', /^(bnep|bluetooth)/i],
]
/** Bridges to containers and virtual machines, which are up with no network behind them. */
const LOCAL_BRIDGE = /^(docker|br-|veth|virbr|vmnet|vboxnet)/i

type Power = Pick<Conditions, 'batteryLevel' | 'hasBattery' | 'charger'>

/** The conditions of the machine that Node runs on. */
export function readHost(dataDir: string): Conditions {
  const connected = Object.entries(os.networkInterfaces())
    .filter(([, addresses]) => addresses?.some(({ internal }) => !internal))
    .map(([name]) => name)
  return {
    ...readPower('/sys/class/power_supply'),
    network: networkOf(connected),
    storage: readStorage(dataDir),
    isIdle: (os.loadavg()[1] ?? 0) < IDLE_LOAD_PER_CORE * os.availableParallelism(),
  }
}

/** Reads Linux's folder of power supplies. A host that shows no battery is on the mains. */
export function readPower(folder: string): Power {
  const read = (supply: string, field: string): string | undefined => {
    try {
      return readFileSync(path.join(folder, supply, field), 'utf8').trim()
    } catch {
      return undefined // Drivers leave fields out, and fail to read those of an absent battery.
    }
  }
  // The scope `Device` marks the battery of a mouse or the like.
  const supplies = (existsSync(folder) ? readdirSync(folder) : []).filter(
    (supply) => read(supply, 'scope') !== 'Device',
  )
  const levels = supplies
    .filter((supply) => read(supply, 'type') === 'Battery')
    .map((supply) => Number(read(supply, 'capacity')))
    .filter(Number.isFinite)
  if (levels.length === 0) return { batteryLevel: 100, hasBattery: false, charger: 'ac' }

  const mean = levels.reduce((sum, level) => sum + level) / levels.length
  const online = supplies
    .filter((supply) => read(supply, 'online') === '1')
    .map((supply) => read(supply, 'type'))
  const charger = online.includes('Mains')
    ? 'ac'
    : online.includes('Wireless')
      ? 'wireless'
      : online.some((type) => type?.startsWith('USB'))
        ? 'usb'
        : 'none'
  return { batteryLevel: Math.min(100, Math.round(mean)), hasBattery: true, charger }
}

/** The kind of network behind the interfaces that have an address. */
export function networkOf(interfaceNames: readonly string[]): Network {
  const names = interfaceNames.filter((name) => !LOCAL_BRIDGE.test(name))
  if (names.length === 0) return 'none'
  const known = INTERFACE_KINDS.find(([, pattern]) => names.some((name) => pattern.test(name)))
  return known?.[0] ?? 'ethernet'
}

function readStorage(folder: string): StorageLevel {
  const parent = path.dirname(folder)
  if (!existsSync(folder) && parent !== folder) return readStorage(parent)
  const { bavail, blocks } = statfsSync(folder)
  return bavail < LOW_STORAGE_SHARE * blocks ? 'low' : 'okay'
}
