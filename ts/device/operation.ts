import * as v from 'valibot'

import { describeIssue } from '../util/validate.js'
import { BusinessError, parameterError, withStringCode } from './business-error.js'
import { currentProcess } from './current.js'
import { type Delivery, KitErrors } from './kit-errors.js'
import { type AppProcess, processInScope } from './process.js'

export type Callback<T> = (data: T) => void
export type AsyncCallback<T, E = void> = (err: BusinessError<E>, data: T) => void

export type Schemas = readonly v.GenericSchema[]
export type Outputs<S extends Schemas> = { -readonly [K in keyof S]: v.InferOutput<S[K]> }
type Inputs<S extends Schemas> = OptionalTail<{ -readonly [K in keyof S]: v.InferInput<S[K]> }>

/** `[A, B | undefined]` may also be passed as `[A]`. */
type OptionalTail<Args> = Args extends [...infer Head, infer Last]
  ? undefined extends Last
    ? Args | OptionalTail<Head>
    : Args
  : []

/** A function that takes a callback last, or returns a promise when given none. */
export interface AsyncForms<Args extends unknown[], Result> {
  (...args: [...Args, callback: AsyncCallback<Result>]): void
  (...args: Args): Promise<Result>
}

export interface Operation<Args extends unknown[], Result> {
  sync: (...args: Args) => Result
  async: AsyncForms<Args, Awaited<Result>>
}

/** The habits that differ from one platform module to the next. */
export interface Conventions {
  /** What a callback gets as `err` on success. Default: null. */
  noError?: 'null' | 'undefined' | 'code 0'
  /** Whether an asynchronous call reports bad arguments by throwing (the default) or rejecting. */
  badArguments?: 'throw' | 'reject'
  /** Whether errors thrown synchronously carry their code as a string. */
  throwsStringCodes?: boolean
  /** A check that comes before that of the arguments, and throws even from an asynchronous call. */
  precondition?: (() => unknown) | undefined
  /** Whose calls they are. Default: the process in scope at each call. */
  owner?: AppProcess
  /** The error for a bad argument. Default: 401. */
  argumentError?: (reason: string, issue: v.BaseIssue<unknown>) => BusinessError
}

/** A schema for an argument that is a function of the app's. */
export function callable<Fn extends (...args: never[]) => unknown>(): v.GenericSchema<Fn> {
  return v.function() as v.GenericSchema as v.GenericSchema<Fn>
}

/** A schema for an object of the app's that must keep its identity, where others would copy it. */
export function reference<T extends object>(): v.GenericSchema<T> {
  return v.custom<T>((value) => typeof value === 'object' && value !== null, 'Expected an object')
}

/** An optional value that counts as left out when it is of the wrong type, as on the platform. */
export function lenient<Schema extends v.GenericSchema>(
  schema: Schema,
): v.OptionalSchema<
  v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema> | undefined>,
  undefined
> {
  const forgiving = v.fallback(v.optional(schema), undefined)
  return v.optional(
    forgiving as v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema> | undefined>,
  )
}

/** Makes the operations of one platform module or class. */
export class Api {
  constructor(
    private readonly name: string,
    private readonly conventions: Conventions = {},
  ) {}

  /** The same module, for the members that depart from its habits. */
  with(conventions: Conventions): Api {
    return new Api(this.name, { ...this.conventions, ...conventions })
  }

  /** The same module, for the methods of an object that belongs to one process. */
  of(owner: AppProcess): Api {
    return this.with({ owner })
  }

  /** Gives `body` its sync, promise and callback forms, with arguments checked by `schemas`. */
  operation<const S extends Schemas, Result>(
    member: string,
    schemas: S,
    body: (caller: AppProcess, ...args: Outputs<S>) => Result,
  ): Operation<Inputs<S>, Result> {
    const sync = (...args: unknown[]): Result =>
      this.#throwing(member, () => body(this.#caller(), ...this.#parse(member, schemas, args)))

    const async = (...args: unknown[]): unknown => {
      const caller = this.#caller()
      const callback = takeCallback(args, schemas)
      const parse = () => this.#parse(member, schemas, args)
      const parsed =
        this.conventions.badArguments === 'reject' ? undefined : this.#throwing(member, parse)
      const outcome = settling(
        () => body(caller, ...(parsed ?? parse())),
        (error) => this.#announce(member, callback ? 'callback' : 'rejection', error, caller),
      )
      if (callback === undefined)
        return caller.extensionType ? whileAlive(caller, outcome) : outcome
      outcome.then(
        (result) => caller.deliver(callback, this.#noError(), result),
        (error) => caller.deliver(callback, error),
      )
    }

    return { sync, async } as Operation<Inputs<S>, Result>
  }

  /** Checks arguments alone, for methods too hot or too numerous for a closure per instance. */
  parse<const S extends Schemas>(member: string, schemas: S, args: readonly unknown[]): Outputs<S> {
    return this.#throwing(member, () => this.#parse(member, schemas, args))
  }

  #parse<const S extends Schemas>(
    member: string,
    schemas: S,
    args: readonly unknown[],
  ): Outputs<S> {
    const { argumentError = parameterError, precondition } = this.conventions
    precondition?.()
    return schemas.map((schema, index) => {
      const result = v.safeParse(schema, args[index], { abortEarly: true })
      if (result.success) return result.output
      const [issue] = result.issues
      const reason = describeIssue(`argument ${index + 1}`, issue)
      throw argumentError(`${this.name}.${member}, ${reason}`, issue)
    }) as Outputs<S>
  }

  #caller(): AppProcess {
    return this.conventions.owner ?? currentProcess()
  }

  #throwing<T>(member: string, work: () => T): T {
    try {
      return work()
    } catch (error) {
      this.#announce(member, 'throw', error, this.conventions.owner ?? processInScope())
      if (this.conventions.throwsStringCodes && error instanceof BusinessError)
        throw withStringCode(error)
      throw error
    }
  }

  #announce(member: string, delivery: Delivery, error: unknown, caller?: AppProcess): void {
    caller?.device
      .service(KitErrors)
      .raised.emit({ name: `${this.name}.${member}`, delivery, error })
  }

  #noError(): unknown {
    const { noError = 'null' } = this.conventions
    return { null: null, undefined, 'code 0': { code: 0 } }[noError]
  }
}

/**
 * The outcome of `work` as a promise. `onError` does not listen to that promise, which would
 * count as handling its rejection.
 */
// eslint-disable-next-line @typescript-eslint/promise-function-async -- `async` would add turns.
function settling(work: () => unknown, onError: (error: unknown) => void): Promise<unknown> {
  return new Promise((resolve) => {
    try {
      const result = work()
      if (result instanceof Promise) result.catch(onError)
      resolve(result)
    } catch (error) {
      onError(error)
      throw error
    }
  })
}

/** Never settles once `process` has ended, so that none of its code runs on. */
async function whileAlive(process: AppProcess, outcome: Promise<unknown>): Promise<unknown> {
  return outcome.finally(async () => process.isAlive || new Promise(() => undefined))
}

/** Removes a trailing function, unless it is one of the operation's own arguments. */
function takeCallback(
  args: unknown[],
  schemas: Schemas,
): ((...args: unknown[]) => void) | undefined {
  const last = args.length - 1
  if (typeof args[last] !== 'function' || schemas[last]?.type === 'function') return undefined
  return args.pop() as (...args: unknown[]) => void
}
