export const RESOURCE_TYPES = {
  color: 10001,
  float: 10002,
  string: 10003,
  plural: 10004,
  boolean: 10005,
  intarray: 10006,
  integer: 10007,
  pattern: 10008,
  strarray: 10009,
  media: 20000,
  profile: 20001,
  rawfile: 30000,
  symbol: 40000,
} as const

export type ResourceType = keyof typeof RESOURCE_TYPES

/** What `$r` gives. */
export interface Resource {
  bundleName: string
  moduleName: string
  id: number
  type?: number
  params?: unknown[]
}

export interface ResourceEntry {
  id: number
  type: ResourceType
  name: string
  /** For media and profiles, the file's path on the host. */
  value: unknown
}

/** An app's resources, in the variant that suits its device. */
export interface Resources {
  /** By id, or by type and name, as in `string.title`. */
  find(key: number | string): ResourceEntry | undefined
  /** The host's path of a file or folder under rawfile, if it exists. */
  raw(name: string): string | undefined
}

export const NO_RESOURCES: Resources = { find: () => undefined, raw: () => undefined }

export function isResource(value: unknown): value is Resource {
  return typeof value === 'object' && value !== null && 'id' in value && 'bundleName' in value
}

/** Fills in `%s`, `%d`, `%f` and their numbered forms, such as `%2$s`. */
export function formatResource(template: string, args: readonly unknown[]): string {
  if (args.length === 0) return template
  let next = 0
  return template.replace(
    /%(?:%|(?:(\d+)\$)?(?:\.(\d+))?([sdf]))/g,
    (whole, place?: string, digits?: string, kind?: string) => {
      if (kind === undefined) return '%'
      const at = place ? Number(place) - 1 : next++
      if (at >= args.length) return whole
      if (kind === 's') return String(args[at])
      return kind === 'd'
        ? String(Math.trunc(Number(args[at])))
        : Number(args[at]).toFixed(Number(digits ?? 6))
    },
  )
}

/** The form of a plural resource for a quantity. */
export function pluralForm(entry: ResourceEntry, quantity: number, locale: string): string {
  const forms = entry.value as { quantity: string; value: string }[]
  const formFor = (wanted: string) => forms.find((form) => form.quantity === wanted)?.value
  return formFor(new Intl.PluralRules(locale).select(quantity)) ?? formFor('other') ?? ''
}
