import { unbuiltFunction } from '../../device/unbuilt.js'
import { GLOBALS, lineage } from '../../sdk/catalogue.js'
import { Binding, type Source, unbound } from './arguments.js'
import { buildInto, evaluate } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { type Ref, untracked, watch } from '../state/reactive.js'
import { startMonitors } from '../state/decorators.js'
import { type Field, makeField } from '../state/fields.js'
import type { LocalStorage } from '../state/storage.js'
import type { UIContext } from '../surface/ui-context.js'

const FIELDS = Symbol('fields')
export const NODE: unique symbol = Symbol('node')

/** What the runtime keeps on a custom component, out of the way of the app's own names. */
export interface Mounting {
  node: UiNode
  uniqueId: number
  storage: LocalStorage
  provided: Map<string, Ref>
}

export type StructClass = (new () => Struct) & { [FIELDS]?: Field[] }

/** The base of every `struct`. */
export class Struct {
  declare [NODE]: Mounting

  aboutToAppear?(): void
  onDidBuild?(): void
  aboutToDisappear?(): void
  onPageShow?(): void
  onPageHide?(): void
  onBackPress?(): boolean | undefined

  build(): void {}

  getUIContext(): UIContext {
    return this[NODE].node.surface.uiContext
  }

  getUniqueId(): number {
    return this[NODE].uniqueId
  }
}

/**
 * Gives components the methods that they lack. Their declaration also inherits every attribute,
 * which only the compiler sees.
 */
export function completeStruct(): void {
  const [base] = lineage(`${GLOBALS}#BaseCustomComponent`)
  for (const name of base?.declaration.methods ?? [])
    if (!(name in Struct.prototype))
      Object.defineProperty(Struct.prototype, name, {
        value: unbuiltFunction(`CustomComponent.${name}`),
        writable: true,
        configurable: true,
      })
}

class UniqueIds {
  #last = 0

  next(): number {
    return ++this.#last
  }
}

export const isStructClass = (value: unknown): value is StructClass =>
  typeof value === 'function' && value.prototype instanceof Struct

export function declareField(
  Class: StructClass,
  name: string,
  decorators: Field['decorators'],
  initial?: Field['initial'],
): void {
  Class[FIELDS] = [...(Class[FIELDS] ?? []), { name, decorators, initial }]
}

export interface MountOptions {
  sources?: Record<string, Source>
  /** The block after the call, which goes to the first `@BuilderParam`. */
  trailing?: () => void
  storage?: LocalStorage | undefined
  /** For a custom dialog: what opened it, which its own controller field is set to. */
  controller?: object | undefined
}

/** `value: this.x!!` also gives the event `$value`, which writes back. */
function writerFor({ name }: Field, sources: Record<string, Source>): Source | undefined {
  const given = name.startsWith('$') ? sources[name.slice(1)]?.[0]() : undefined
  return given instanceof Binding ? [() => given.set] : undefined
}

function startWatch(struct: Struct, { name, decorators }: Field): void {
  const [method] = decorators.Watch ?? []
  if (typeof method !== 'string') return
  const members = struct as unknown as Record<string, unknown>
  const { node } = struct[NODE]
  const effect = watch(
    () => members[name],
    () => node.call(() => (members[method] as (name: string) => void).call(struct, name)),
  )
  node.onDispose(() => effect.dispose())
}

/** Makes a custom component as a child of `parent`, and builds it. */
export function mountStruct(
  parent: UiNode,
  Class: StructClass,
  options: MountOptions = {},
): UiNode {
  const { sources = {}, trailing } = options
  const node = parent.append(Class.name, 'struct')
  const struct = (node.struct = new Class())
  const around = parent.struct?.[NODE]
  const storage = options.storage ?? around?.storage ?? node.surface.storage
  const uniqueId = node.process.local(UniqueIds).next()
  Object.defineProperty(struct, NODE, {
    value: { node, uniqueId, storage, provided: around?.provided ?? new Map() },
  })

  const fields = Class[FIELDS] ?? []
  const slot = trailing && fields.find(({ decorators }) => decorators.BuilderParam)
  const ownController = fields.find(({ decorators }) => decorators.$controller)
  const mount = () => {
    for (const field of fields) {
      const supplied = field === slot ? trailing : field === ownController && options.controller
      const source: Source | undefined = supplied
        ? [() => supplied]
        : (sources[field.name] ?? writerFor(field, sources))
      makeField(struct, field, source && { get: () => unbound(evaluate(source[0])), source })
    }
    for (const field of fields) startWatch(struct, field)
    for (const effect of startMonitors(struct)) node.onDispose(() => effect.dispose())
    struct.aboutToAppear?.()
  }
  node.surface.enter(() => evaluate(() => untracked(mount)))
  node.onDispose(() => node.call(() => struct.aboutToDisappear?.()))
  buildInto(node, () => struct.build())
  node.call(() => evaluate(() => struct.onDidBuild?.()))
  return node
}
