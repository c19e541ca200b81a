import type { UiNode } from './node.js'
import { untracked } from '../state/reactive.js'

/** The node that components are being added to. Like the running effect, it lasts one synchronous call. */
const cursor: { parent: UiNode | undefined } = { parent: undefined }

export function currentParent(): UiNode | undefined {
  return cursor.parent
}

function withParent<T>(parent: UiNode | undefined, work: () => T): T {
  const outer = cursor.parent
  cursor.parent = parent
  try {
    return work()
  } finally {
    cursor.parent = outer
  }
}

/** Runs a builder, whose components become children of `parent`. */
export function buildInto(parent: UiNode, build: () => unknown): void {
  parent.surface.enter(() => withParent(parent, () => untracked(build)))
}

/** Works out arguments, where calling a builder gives it as a value and builds nothing. */
export function evaluate<T>(work: () => T): T {
  return withParent(undefined, work)
}

/** Builds an option or attribute into `parent`, if it is a builder or `{ builder }`. Says if it was. */
export function buildCustom(parent: UiNode, custom: unknown): boolean {
  const builder =
    typeof custom === 'function' ? custom : (custom as { builder?: unknown } | undefined)?.builder
  if (typeof builder !== 'function') return false
  buildInto(parent, () => builder.call(parent.struct) as unknown)
  return true
}
