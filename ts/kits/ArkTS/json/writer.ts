// `JSON.stringify` cannot write a bare big integer before Node 21, so each goes as a marked string.
import { randomUUID } from 'node:crypto'
import { types } from 'node:util'

export type Replacer =
  ((this: never, key: string, value: never) => unknown) | (string | number)[] | null

/** Does what `JSON.stringify` does with a list of keys, which it cannot take beside a function. */
function keeping(keys: (string | number)[]): (key: string, value: unknown) => unknown {
  const names = [...new Set(keys.map(String))]
  // One view for each object, so that a cycle is still seen as one.
  const views = new Map<object, object>()
  return (_key, value) => {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value) || types.isBoxedPrimitive(value)) return value
    const view =
      views.get(value) ??
      new Proxy(
        {},
        {
          ownKeys: () => names,
          getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
          get: (_view, name): unknown => Reflect.get(value, name),
        },
      )
    views.set(value, view)
    return view
  }
}

export function writeJson(value: unknown, replacer?: Replacer, space?: string | number): string {
  const replace = Array.isArray(replacer) ? keeping(replacer) : replacer
  let mark: string | undefined
  const text = JSON.stringify(
    value,
    function (this: unknown, key, original: unknown) {
      const item: unknown =
        typeof replace === 'function' ? Reflect.apply(replace, this, [key, original]) : original
      return typeof item === 'bigint' ? `${(mark ??= randomUUID())}${item}` : item
    },
    space,
  )
  return mark ? text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1') : text
}
