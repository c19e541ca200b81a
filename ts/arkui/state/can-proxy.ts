// A method that is called on a proxy cannot reach the private fields or internal slots of the
// object behind it. Most of the platform's objects have private fields, which ArkTS forbids.

import type { Runtime, Session } from 'node:inspector'
import { createRequire } from 'node:module'
import { types } from 'node:util'
import { runInThisContext } from 'node:vm'

import { lazy } from '../../util/lazy.js'

/** Maps, sets and dates have slots too, but an observation calls their methods on the object itself. */
const SLOT_TESTS = [
  types.isAnyArrayBuffer,
  types.isArrayBufferView,
  types.isBoxedPrimitive,
  types.isPromise,
  types.isRegExp,
  types.isWeakMap,
  types.isWeakSet,
]

/** The global that holds an object while the engine is asked about it. */
const SUBJECT = '$ohkitsSubject'

/** What `Runtime.getProperties` answers, in the Chrome DevTools Protocol. */
interface Properties {
  /** Private fields and accessors. */
  privateProperties?: unknown[]
  internalProperties?: { name: string }[]
}

const inspector = lazy(
  () => createRequire(import.meta.url)('node:inspector') as typeof import('node:inspector'),
)

/** A session within the thread answers before `post` returns, and opens no port. */
function ask<Answer>(session: Session, method: string, params: object): Answer {
  let reply: { error: Error | null; answer: unknown } | undefined
  session.post(method, params, (error, answer) => (reply = { error, answer }))
  if (reply?.error !== null)
    throw new Error(`The engine did not answer ${method}.`, { cause: reply?.error })
  return reply.answer as Answer
}

/** The language has no way to list private members, so this asks the engine. */
function hasPrivateMembers(value: object): boolean {
  // Under a test runner's sandbox, this file's `globalThis` is not the one that the engine reads.
  const mainGlobal = runInThisContext('globalThis') as Record<string, unknown>
  const session = new (inspector().Session)()
  session.connect()
  mainGlobal[SUBJECT] = value
  try {
    const { result } = ask<Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', {
      expression: SUBJECT,
    })
    const { privateProperties = [], internalProperties = [] } = ask<Properties>(
      session,
      'Runtime.getProperties',
      { objectId: result.objectId, ownProperties: true, nonIndexedPropertiesOnly: true },
    )
    return (
      privateProperties.length > 0 ||
      internalProperties.some(({ name }) => name === '[[PrivateMethods]]')
    )
  } finally {
    Reflect.deleteProperty(mainGlobal, SUBJECT)
    session.disconnect()
  }
}

/** By prototype, so that each class is asked about once, and plain data never. */
const answers = new WeakMap<object, boolean>(
  [Object, Array, Map, Set, Date].map(({ prototype }) => [prototype as object, true]),
)

/** Whether an object still works from behind a proxy. */
export function canProxy(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === null) return true
  let answer = answers.get(prototype)
  if (answer === undefined) {
    answer = !SLOT_TESTS.some((hasSlots) => hasSlots(value)) && !hasPrivateMembers(value)
    answers.set(prototype, answer)
  }
  return answer
}
