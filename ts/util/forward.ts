type Methods<T> = {
  [Name in keyof T]: T[Name] extends (...args: never[]) => unknown ? T[Name] : never
}

/** To destructure: each name taken from it calls that method of whatever `target` gives at the time. */
export function forwardTo<T extends object>(target: () => T): Methods<T> {
  type Callable = Record<PropertyKey, (...args: unknown[]) => unknown>
  return new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args: unknown[]) =>
          (target() as Callable)[name]!(...args),
    },
  ) as Methods<T>
}
