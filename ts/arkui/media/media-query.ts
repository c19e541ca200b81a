import * as v from 'valibot'

import { Api, callable } from '../../device/operation.js'
import type { AppProcess } from '../../device/process.js'
import { AppTraits } from '../../device/traits.js'
import type { Surface } from '../surface/surface.js'
import { Surfaces } from '../surface/surfaces.js'
import { type Media, parseCondition } from './condition.js'
import { Viewports } from './viewport.js'

export interface MediaQueryResult {
  readonly matches: boolean
  readonly media: string
}

type Callback = (result: MediaQueryResult) => void

const api = new Api('mediaquery')
const change = v.literal('change')

export class MediaQueryListener implements MediaQueryResult {
  readonly #process: AppProcess
  readonly #surface: Surface | undefined
  readonly #holds: (media: Media) => boolean
  /** What each callback was last told. */
  readonly #told = new Map<unknown, boolean | undefined>()
  #stops: (() => void)[] = []

  /** @internal */
  constructor(
    readonly media: string,
    process: AppProcess,
    surface: Surface | undefined,
  ) {
    this.#process = process
    this.#surface = surface
    this.#holds = parseCondition(media)
  }

  get matches(): boolean {
    const surface = this.#surface ?? this.#process.local(Surfaces).current
    return this.#holds(this.#process.local(Viewports).mediaOf(surface))
  }

  on = api.operation('on', [change, callable<Callback>()], (_, __, callback) => {
    if (this.#told.size === 0) this.#watch()
    if (!this.#told.has(callback)) this.#told.set(callback, undefined)
    this.#tellSoon()
  }).sync

  off = api.operation('off', [change, v.optional(callable())], (_, __, callback) => {
    if (callback) this.#told.delete(callback)
    else this.#told.clear()
    if (this.#told.size === 0) this.#stop()
  }).sync

  #watch(): void {
    const app = this.#process.local(AppTraits)
    const traits = this.#surface ? app.of(this.#surface.hostContext()) : app
    this.#stops = [
      traits.watch(() => this.#tellSoon()),
      this.#process.local(Viewports).changed.add(() => this.#tellSoon()),
      this.#process.onExit(() => this.#stop()),
    ]
  }

  #stop(): void {
    for (const stop of this.#stops.splice(0)) stop()
  }

  /** Waits, since a rotation changes the screen first and its windows after. */
  #tellSoon(): void {
    queueMicrotask(() => {
      if (!this.#process.isAlive) return
      const { matches, media } = this
      for (const [callback, told] of this.#told) {
        if (told === matches) continue
        this.#told.set(callback, matches)
        this.#process.deliver(callback as Callback, { matches, media })
      }
    })
  }
}

/** Queries about one window. With none given, it is the window in use at each call. */
export class MediaQuery {
  readonly #surface: Surface | undefined

  /** @internal */
  constructor(surface?: Surface) {
    this.#surface = surface
  }

  matchMediaSync = api.operation(
    'matchMediaSync',
    [v.string()],
    (process, condition) =>
      new MediaQueryListener(condition, process, this.#surface ?? process.local(Surfaces).current),
  ).sync
}
