import type { Provided } from '../globals/provided.js'
import { retire } from '../rendering/animation.js'
import { buildInto } from '../tree/cursor.js'
import type { UiNode } from '../tree/node.js'
import { Cell } from '../state/reactive.js'
import { Behaviour } from './behaviour.js'

type ItemFunction<Result> = (item: unknown, index: number) => Result

const defaultKey: ItemFunction<string> = (item, index) => `${index}__${JSON.stringify(item)}`

/** Keeps one group for each key. An item whose key is still there is not built again. */
abstract class Loop extends Behaviour {
  static override readonly isStructural = true
  #groups = new Map<string, UiNode>()

  protected reconcile(keys: string[], build: (group: UiNode, index: number) => void): void {
    const { node } = this
    const old = this.#groups
    const wanted = new Set(keys)
    const gone = [...old].filter(([key]) => !wanted.has(key)).map(([, group]) => group)
    const leaving = retire([...node.children.filter((child) => child.isLeaving), ...gone])
    this.#groups = new Map()
    keys.forEach((key, index) => {
      // As on the platform, of two items with one key only the first shows.
      if (this.#groups.has(key)) return
      const group = old.get(key) ?? node.append('item')
      this.#groups.set(key, group)
      if (!old.has(key)) build(group, index)
    })
    node.setChildren([...this.#groups.values(), ...leaving])
  }
}

class ForEach extends Loop {
  #items: unknown[] = []

  override track(): void {
    this.#items = Array.from((this.node.args[0] ?? []) as Iterable<unknown>)
  }

  override update(): void {
    const [, build, keyOf] = this.node.args as [unknown, ItemFunction<void>, ItemFunction<string>?]
    // A builder that takes the index must run again when its item moves.
    const prefix = (index: number) => (build.length > 1 ? `${index}_` : '')
    const keys = this.#items.map(
      (item, index) => prefix(index) + String((keyOf ?? defaultKey)(item, index)),
    )
    this.reconcile(keys, (group, index) => buildInto(group, () => build(this.#items[index], index)))
  }
}

interface DataSource {
  totalCount(): number
  getData(index: number): unknown
  registerDataChangeListener(listener: object): void
  unregisterDataChangeListener?(listener: object): void
}

/** The methods of a `DataChangeListener`. */
const CHANGES = [
  'onDataReloaded',
  'onDataAdd',
  'onDataAdded',
  'onDataMove',
  'onDataMoved',
  'onDataDelete',
  'onDataDeleted',
  'onDataChange',
  'onDataChanged',
  'onDatasetChange',
]

/** With no layout there is no viewport, so every item is built. */
class LazyForEach extends Loop {
  readonly #version = new Cell(0)
  #changes = 0

  override mount(): void {
    const source = this.node.args[0] as DataSource
    const listener = Object.fromEntries(
      CHANGES.map((name) => [name, () => this.#version.set(++this.#changes)]),
    )
    source.registerDataChangeListener(listener)
    this.node.onDispose(() => this.node.call(() => source.unregisterDataChangeListener?.(listener)))
    // Only the listener brings an update: changing the data without telling it shows nothing.
    this.node.effect(() => {
      this.#version.get()
      buildInto(this.node, () => this.#load(source))
    })
  }

  #load(source: DataSource): void {
    const [, build, keyOf = defaultKey] = this.node.args as [
      unknown,
      ItemFunction<void>,
      ItemFunction<string>?,
    ]
    const items = Array.from({ length: source.totalCount() }, (_, index) => source.getData(index))
    const keys = items.map((item, index) => String(keyOf(item, index)))
    this.reconcile(keys, (group, index) => buildInto(group, () => build(items[index], index)))
  }
}

class Repeat extends Loop {
  readonly #indexes = new Map<string, Cell<number>>()
  #items: unknown[] = []

  override track(): void {
    this.#items = Array.from(this.node.args[0] as Iterable<unknown>)
  }

  override update(): void {
    const { node } = this
    const keyOf = (node.attribute('key') ?? defaultKey) as ItemFunction<string>
    const places = new Map<string, number>()
    this.#items.forEach((item, index) => {
      const key = String(keyOf(item, index))
      // Unlike ForEach, it shows every item: one whose key is taken goes by its place.
      places.set(places.has(key) ? `${index}__${key}` : key, index)
    })
    const keys = [...places.keys()]
    for (const [key, cell] of this.#indexes) {
      if (places.has(key)) cell.set(places.get(key)!)
      else this.#indexes.delete(key)
    }
    this.reconcile(keys, (group, at) => {
      const item = this.#items[at]
      const index = new Cell(at)
      this.#indexes.set(keys[at]!, index)
      const template = (node.attribute('templateId') as ItemFunction<string> | undefined)?.(
        item,
        at,
      )
      const build = (node.attributes.get(`template:${template}`)?.[1] ??
        node.attribute('each')) as (entry: object) => void
      buildInto(group, () =>
        build({
          item,
          get index() {
            return index.get()
          },
        }),
      )
    })
  }
}

export const LOOP_GLOBALS: Provided = {
  components: { ForEach, LazyForEach, Repeat },
}
