// The modules that an import can mean, and that have no file.

import type { Device } from '../device/device.js'
import { unbuiltValue } from '../device/unbuilt.js'
import type { AbsentPackage, BuildProfileModule } from './resolve.js'

type Exports = Record<string, unknown>

const esModule = (exports: Exports) => Object.defineProperty(exports, '__esModule', { value: true })

export function buildProfileExports({ constants }: BuildProfileModule): Exports {
  return esModule({ ...constants, default: Object.assign(class BuildProfile {}, constants) })
}

export const absentWarning = ({ name, reason, remedy }: AbsentPackage): string =>
  `The package ${name} is ${reason}, so using it throws error 801. ${remedy}, or mock it.`

/** Says once for each package that a device lacks its code. */
export class AbsentPackageWarnings {
  readonly #warned = new Set<string>()

  constructor(private readonly device: Device) {}

  warn(absent: AbsentPackage): void {
    if (this.#warned.has(absent.name)) return
    this.#warned.add(absent.name)
    this.device.log.warn('ohpm', absentWarning(absent))
  }
}

/** An absent package's exports: any name, as something that throws 801. */
export function absentExports({ name, reason, remedy }: AbsentPackage): Exports {
  const standIn = (label: string) =>
    unbuiltValue(label, name, `The package is ${reason}. ${remedy}.`)
  const members = new Map<string, object>([['default', standIn(name)]])
  return new Proxy(esModule({}), {
    get(own, member) {
      if (member in own || typeof member === 'symbol' || member === 'then')
        return Reflect.get(own, member) as unknown
      if (!members.has(member)) members.set(member, standIn(`${name}.${member}`))
      return members.get(member)
    },
  })
}
