import { checkType, wrongType } from './arguments.js'

type Advice = (...args: never[]) => unknown
type Call = (self: unknown, args: unknown[]) => unknown
type Weave = (target: object, name: string, isStatic: boolean, advice: Advice) => void

/** Makes a function that swaps a method for what `combine` makes of it and the advice. */
function weaver(combine: (original: Call, advice: Call) => Call): Weave {
  return (target, name, isStatic, advice) => {
    if (Object(target) !== target) throw wrongType(target, 'Object')
    checkType(name, 'string')
    checkType(isStatic, 'boolean')
    checkType(advice, 'function')
    const holder = Object(isStatic ? target : Reflect.get(target, 'prototype')) as object
    const original: unknown = Reflect.get(holder, name)
    if (typeof original !== 'function') throw wrongType(name, 'a method of targetClass')
    const call = combine(
      (self, args): unknown => Reflect.apply(original, self, args),
      (self, args): unknown => Reflect.apply(advice, undefined, [self, ...args]),
    )
    // A proxy keeps the method's name, length and kind.
    const value = new Proxy(original, { apply: (_original, self, args) => call(self, args) })
    Object.defineProperty(holder, name, { configurable: true, writable: true, value })
  }
}

export class Aspect {
  static addBefore = weaver((original, before) => (self, args) => {
    before(self, args)
    return original(self, args)
  })

  static addAfter = weaver(
    (original, after) => (self, args) => after(self, [original(self, args), ...args]),
  )

  static replace = weaver((_original, instead) => instead)
}
