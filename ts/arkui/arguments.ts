import { evaluate } from './cursor.js'
import type { Ref } from './reactive.js'

/** A value given with `$$` or `!!`, which its component may write back. */
export class Binding implements Ref {
  constructor(
    readonly get: () => unknown,
    readonly set: (value: unknown) => void,
  ) {}
}

/** One property of an object literal, not yet evaluated. It has a setter if it names a variable. */
export type Source = [get: () => unknown, set?: (value: unknown) => void]

/** The arguments of a call in `build`, as the compiler hands them over. */
export type Arguments = (() => unknown[]) | Record<string, Source>

export function sourcesOf(args: Arguments): Record<string, Source> {
  if (typeof args !== 'function') return args
  const [given = {}] = evaluate(args)
  return Object.fromEntries(
    Object.entries(given as object).map(([name, value]) => [name, [() => value as unknown]]),
  )
}

export function valuesOf(args: Arguments): unknown[] {
  if (typeof args === 'function') return evaluate(args)
  return [Object.fromEntries(Object.entries(args).map(([name, [get]]) => [name, evaluate(get)]))]
}

export function unbound(value: unknown): unknown {
  return value instanceof Binding ? value.get() : value
}

/** A builder that is given one object literal reads through to its sources, and so stays up to date. */
export function builderArguments(args: Arguments): unknown[] {
  if (typeof args === 'function') return evaluate(args)
  const getters = Object.entries(args).map(
    ([name, [get]]) => [name, { enumerable: true, get: () => unbound(get()) }] as const,
  )
  return [Object.defineProperties({}, Object.fromEntries(getters))]
}
