// Objects that stay on one thread and are used from another: the app's services and contexts, which
// a parent lends, and the callbacks that a child gives to them.

export type Request = { loan: number } & (
  | { action: 'get' | 'has'; key: string }
  | { action: 'set'; key: string; value: unknown }
  | { action: 'keys' }
  | { action: 'apply'; self: unknown; args: unknown[] }
  | { action: 'construct'; args: unknown[] }
)

type Lent = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => object)

/** Stands for a lent object. Symbols cannot cross, so those of `local` are all that it has. */
function proxyOf(local: object, loan: number, ask: (request: Request) => unknown): object {
  const get = (_: object, key: string | symbol): unknown =>
    typeof key === 'symbol' ? Reflect.get(local, key) : ask({ loan, action: 'get', key })
  return new Proxy(local, {
    get,
    has: (_, key) =>
      typeof key === 'symbol' ? key in local : ask({ loan, action: 'has', key }) === true,
    set: (_, key, value: unknown) =>
      typeof key === 'symbol'
        ? Reflect.set(local, key, value)
        : ask({ loan, action: 'set', key, value }) === true,
    ownKeys: () => ask({ loan, action: 'keys' }) as string[],
    getOwnPropertyDescriptor: (_, key) =>
      typeof key === 'string' && (ask({ loan, action: 'keys' }) as string[]).includes(key)
        ? { get: () => get(local, key), enumerable: true, configurable: true }
        : undefined,
    apply: (_, self: unknown, args: unknown[]) => ask({ loan, action: 'apply', self, args }),
    construct: (_, args: unknown[]) => ask({ loan, action: 'construct', args }) as object,
  })
}

/** Something for a proxy to wrap that can be called and constructed, and has no fixed properties. */
export const blankFunction = (): object => function () {}.bind(undefined)

/** What one end has lent to the other, and borrowed from it. */
export class Loans {
  readonly #lent: object[] = []
  readonly #lentNumbers = new Map<object, number>()
  readonly #borrowed = new Map<number, object>()
  readonly #borrowedNumbers = new Map<object, number>()

  lend(value: object): number {
    if (!this.#lentNumbers.has(value)) this.#lentNumbers.set(value, this.#lent.push(value) - 1)
    return this.#lentNumbers.get(value)!
  }

  lent(loan: number): object {
    return this.#lent[loan]!
  }

  /** The same stand-in each time, so that a listener can be removed again. */
  borrow(loan: number, standIn: () => object): object {
    if (!this.#borrowed.has(loan)) {
      const value = standIn()
      this.#borrowed.set(loan, value)
      this.#borrowedNumbers.set(value, loan)
    }
    return this.#borrowed.get(loan)!
  }

  borrowObject(loan: number, local: () => object, ask: (request: Request) => unknown): object {
    return this.borrow(loan, () => proxyOf(local(), loan, ask))
  }

  numberOfBorrowed(value: object): number | undefined {
    return this.#borrowedNumbers.get(value)
  }

  perform(request: Request): unknown {
    const target = this.lent(request.loan) as Lent
    switch (request.action) {
      case 'get':
        return Reflect.get(target, request.key)
      case 'has':
        return request.key in target
      case 'set':
        return Reflect.set(target, request.key, request.value)
      case 'keys':
        return Object.keys(target)
      case 'apply':
        return Reflect.apply(target, request.self, request.args)
      case 'construct':
        return new target(...request.args)
    }
  }
}
