import { Binding } from '../state/binding.js'
import { evaluate } from '../tree/cursor.js'

/** One property of an object literal, not yet evaluated. It has a setter if it names a variable. */
export type Source = [get: () => unknown, set?: (value: unknown) => void]

/** The arguments of a call in `build`, as the compiler hands them over. */
export type Arguments = Positional | Record<string, Source>

type Positional = (() => unknown[]) & { sources?: Record<string, Source>; rest?: () => unknown[] }

/** An object literal with more arguments after it, as in `Child({ n: this.n }, storage)`. */
export function withRest(sources: Record<string, Source>, rest: () => unknown[]): Arguments {
  return Object.assign(() => [valuesOf(sources), ...rest()], { sources, rest })
}

/** What a custom component is given after its fields, which is a `LocalStorage`. */
export function secondArgument(args: Arguments): unknown {
  return typeof args === 'function' && args.rest ? evaluate(args.rest)[0] : undefined
}

export function sourcesOf(args: Arguments): Record<string, Source> {
  if (typeof args !== 'function') return args
  if (args.sources) return args.sources
  const [given = {}] = evaluate(args)
  return Object.fromEntries(
    Object.entries(given as object).map(([name, value]) => [name, [() => value as unknown]]),
  )
}

function valuesOf(sources: Record<string, Source>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(sources).map(([name, [get]]) => [name, evaluate(get)]))
}

/** What a parent passes to a custom component, as plain values. */
export function paramsOf(sources: Record<string, Source>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(sources).map(([name, [get]]) => [name, unbound(evaluate(get))]),
  )
}

export function unbound(value: unknown): unknown {
  return value instanceof Binding ? value.get() : value
}

/** A builder that is given one object literal reads through to its sources, and so stays up to date. */
export function builderArguments(args: Arguments): unknown[] {
  if (typeof args === 'function') return evaluate(args).map(unbound)
  const getters = Object.entries(args).map(
    ([name, [get]]) => [name, { enumerable: true, get: () => unbound(get()) }] as const,
  )
  return [Object.defineProperties({}, Object.fromEntries(getters))]
}
