import * as v from 'valibot'

import { LocalStorage } from '../../arkui/state/storage.js'
import {
  Api,
  callable,
  type Operation,
  type Outputs,
  type Schemas,
} from '../../device/operation.js'
import { truncated } from '../../util/validate.js'
import { abnormalState, unauthorized } from './errors.js'
import type { Pane, PaneKind } from './pane.js'
import type { WindowSettings } from './settings.js'

export const windowApi = new Api('window', { noError: 'code 0' })

type Member<S extends Schemas, Result> = ReturnType<typeof windowApi.operation<S, Result>>

/** The kinds of window that a member is for. Any other gets error 1300004. */
export interface Only {
  only?: readonly PaneKind[]
  permission?: string
  /** Whether its asynchronous forms throw for the wrong window, and do not reject. */
  checksAtOnce?: boolean
}

export const MAIN: Only = { only: ['main'] }
export const MAIN_AT_ONCE: Only = { ...MAIN, checksAtOnce: true }
export const SUB: Only = { only: ['sub'] }
export const APP: Only = { only: ['main', 'sub'] }

export const pixels = truncated
export const rect = v.object({ left: pixels, top: pixels, width: pixels, height: pixels })
export const listener = callable<(...args: never[]) => unknown>()
const storage = v.nullish(v.instance(LocalStorage))

/** Makes the members of a `Window` or a `WindowStage`, each of which needs its window to be alive. */
export class Members {
  constructor(readonly pane: Pane) {}

  member<const S extends Schemas, Result>(
    name: string,
    schemas: S,
    body: (pane: Pane, ...args: Outputs<S>) => Result,
    { only, permission, checksAtOnce }: Only = {},
  ): Member<S, Result> {
    const checked = () => {
      const pane = this.pane.live
      if (only && !only.includes(pane.kind))
        throw unauthorized(`${name} is not for a ${pane.kind} window.`)
      return pane
    }
    return windowApi
      .with({ owner: this.pane.process, precondition: checksAtOnce ? checked : undefined })
      .operation(name, schemas, ({ app }, ...args) => {
        const pane = checked()
        if (permission) app.requirePermission(`ohos.permission.${permission}`)
        return body(pane, ...args)
      })
  }

  setter<Key extends keyof WindowSettings>(
    name: string,
    key: Key,
    schema: v.GenericSchema<WindowSettings[Key]>,
    only?: Only,
  ): Member<[typeof schema], void> {
    const set = (pane: Pane, value: WindowSettings[Key]) => {
      pane.settings[key] = value
      pane.relayout()
      pane.manager.update()
    }
    return this.member(name, [schema] as [typeof schema], set, only)
  }

  getter<Key extends keyof WindowSettings>(
    name: string,
    key: Key,
    only?: Only,
  ): () => WindowSettings[Key] {
    return this.member(name, [], ({ settings }) => structuredClone(settings[key]), only).sync
  }

  /** A setter whose effect is all in pixels or pointers. Its arguments are kept for a test to read. */
  noted<const S extends Schemas>(name: string, schemas: S, only?: Only): Member<S, void> {
    return this.member(
      name,
      schemas,
      ({ settings }, ...args) => {
        settings.others[name] = args
      },
      only,
    )
  }

  loader(
    name: string,
    by: 'url' | 'name',
  ): Operation<
    [page: string] | [page: string, storage: LocalStorage | undefined],
    Promise<void>
  >['async'] {
    return this.member(name, [v.string(), storage], async (pane, page, shared) => {
      // The page is built once the call that asked for it has returned.
      await Promise.resolve()
      const { surface } = pane.live
      try {
        surface.load(by === 'url' ? { url: page } : { name: page }, shared ?? undefined)
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error)
        // Few apps look at this call's result, and a blank window does not explain itself.
        pane.process.device.log.warn('window', `${name} could not show ${page}: ${reason}`)
        throw abnormalState(reason)
      }
    }).async
  }
}
