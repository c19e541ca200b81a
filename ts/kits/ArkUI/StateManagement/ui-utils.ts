import { NODE, Struct } from '../../../arkui/rendering/struct.js'
import { isObservedV2 } from '../../../arkui/state/decorators.js'
import { observeDeeply } from '../../../arkui/state/deeply-observed.js'
import { monitor, type MonitorCallback } from '../../../arkui/state/monitors.js'
import { observe, rawOf, shareWithV2 } from '../../../arkui/state/observed.js'
import type { Effect } from '../../../arkui/state/reactive.js'
import { BusinessError } from '../../../device/business-error.js'

const BAD_TARGET = 130000
const BAD_PATH = 130001
const BAD_CALLBACK = 130002

export class Binding<T> {
  readonly #get: () => T

  /** @internal */
  constructor(get: () => T) {
    this.#get = get
  }

  get value(): T {
    return this.#get()
  }
}

export class MutableBinding<T> extends Binding<T> {
  readonly #set: (value: T) => void

  /** @internal */
  constructor(get: () => T, set: (value: T) => void) {
    super(get)
    this.#set = set
  }

  override get value(): T {
    return super.value
  }

  override set value(value: T) {
    this.#set(value)
  }
}

interface AddedMonitor {
  path: string
  callback: MonitorCallback
  effect: Effect
}

const added = new WeakMap<object, Set<AddedMonitor>>()

function monitorsOf(target: object): Set<AddedMonitor> {
  if (!(target instanceof Struct) && !isObservedV2(target))
    throw new BusinessError(BAD_TARGET, 'The target must be a component or an @ObservedV2 object.')
  if (!added.has(target)) added.set(target, new Set())
  return added.get(target)!
}

function pathsOf(path: string | string[]): string[] {
  const paths = [path].flat()
  if (paths.every((each) => typeof each === 'string' && each !== '')) return paths
  throw new BusinessError(BAD_PATH, 'The path must be a string, or an array of strings.')
}

function checkCallback(callback: MonitorCallback): void {
  if (typeof callback !== 'function' || callback.name === '')
    throw new BusinessError(BAD_CALLBACK, 'The callback must be a function that has a name.')
}

export class UIUtils {
  static getTarget<T extends object>(source: T): T {
    return rawOf(source)
  }

  static makeObserved<T extends object>(source: T): T {
    return observeDeeply(source)
  }

  static makeV1Observed<T extends object>(source: T): T {
    return isObservedV2(source) ? source : observe(source)
  }

  static enableV2Compatibility<T extends object>(source: T): T {
    return shareWithV2(source)
  }

  static addMonitor(
    target: object,
    path: string | string[],
    callback: MonitorCallback,
    options?: { isSynchronous?: boolean },
  ): void {
    const monitors = monitorsOf(target)
    const paths = new Set(pathsOf(path))
    checkCallback(callback)
    for (const each of monitors) if (each.callback === callback) paths.delete(each.path)
    for (const each of paths) {
      const effect = monitor(target, [each], callback.bind(target), options?.isSynchronous)
      monitors.add({ path: each, callback, effect })
      if (target instanceof Struct) target[NODE].node.onDispose(() => effect.dispose())
    }
  }

  static clearMonitor(target: object, path: string | string[], callback?: MonitorCallback): void {
    const monitors = monitorsOf(target)
    const paths = pathsOf(path)
    if (callback !== undefined) checkCallback(callback)
    for (const each of monitors) {
      if (!paths.includes(each.path) || (callback && callback !== each.callback)) continue
      each.effect.dispose()
      monitors.delete(each)
    }
  }

  static makeBinding<T>(getter: () => T): Binding<T>
  static makeBinding<T>(getter: () => T, setter: (value: T) => void): MutableBinding<T>
  static makeBinding<T>(getter: () => T, setter?: (value: T) => void): Binding<T> {
    return setter ? new MutableBinding(getter, setter) : new Binding(getter)
  }
}
