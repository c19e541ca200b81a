import { currentProcess } from '../../../device/current.js'
import { orDeviceLocale } from '../../../device/locale.js'
import { parseLocale } from '../../../util/locale.js'

export type Tags = string | string[]

/** The well-formed tags among `tags`, and then the device's. */
export function usableLocales(tags: Tags | undefined): string[] {
  const locales = [tags]
    .flat()
    .flatMap((tag) => (typeof tag === 'string' && parseLocale(tag)) || [])
  return orDeviceLocale(currentProcess().device, locales)
}

/** Builds with the options that `Intl` accepts. The platform ignores the others, where `Intl` throws. */
export function withUsableOptions<Options extends object, Made>(
  options: Options | undefined,
  make: (options: Options) => Made,
): Made {
  const attempt = (entries: [string, unknown][]) => {
    try {
      return make(Object.fromEntries(entries) as Options)
    } catch (error) {
      if (error instanceof RangeError || error instanceof TypeError) return undefined
      throw error
    }
  }
  const given = Object.entries(options ?? {}).filter(([, value]) => (value ?? '') !== '')
  const whole = attempt(given)
  if (whole) return whole
  // A style is only accepted after its currency or unit, so it is tried last.
  given.sort(([a], [b]) => Number(a === 'style') - Number(b === 'style'))
  const usable: typeof given = []
  for (const entry of given) if (attempt([...usable, entry])) usable.push(entry)
  return make(Object.fromEntries(usable) as Options)
}
