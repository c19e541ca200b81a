// A worker's blocking calls to the objects that its host has registered.

import { types } from 'node:util'

import type { GlobalCall, Reply } from './protocol.js'
import { callTimedOut, cannotSerialize, notCallable, notRegistered } from './refusals.js'

const LONGEST_WAIT_MS = 5000

function invoke(objects: Map<string, object>, { instance, method, args }: GlobalCall): unknown {
  const target = objects.get(instance)
  if (target === undefined) throw notRegistered(instance)
  const callee: unknown = Reflect.get(target, method)
  if (
    typeof callee !== 'function' ||
    types.isAsyncFunction(callee) ||
    types.isGeneratorFunction(callee)
  )
    throw notCallable(method)
  return Reflect.apply(callee, target, args)
}

export function answer(
  objects: Map<string, object>,
  call: GlobalCall,
  send: (reply: Reply) => void,
): void {
  const reply = (failed: boolean, outcome: unknown) => {
    try {
      send({ kind: 'reply', id: call.id, failed, outcome })
    } catch (cause) {
      send({ kind: 'reply', id: call.id, failed: true, outcome: cannotSerialize(cause) })
    }
  }
  try {
    reply(false, invoke(objects, call))
  } catch (error) {
    reply(true, error)
  }
}

/** Blocks the thread until a call has been answered. */
export function awaitAnswer(answered: Int32Array, id: number, timeoutMs: number): void {
  const deadline = performance.now() + Math.min(timeoutMs || LONGEST_WAIT_MS, LONGEST_WAIT_MS)
  for (let last; (last = Atomics.load(answered, 0)) !== id;)
    if (Atomics.wait(answered, 0, last, deadline - performance.now()) === 'timed-out')
      throw callTimedOut()
}
