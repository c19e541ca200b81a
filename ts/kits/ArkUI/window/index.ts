import * as v from 'valibot'

import type { AppProcess } from '../../../device/process.js'
import { anyContext, type BaseContext, ORIGIN } from '../../../system/context/origin.js'
import { WindowType } from '../../../system/windows/enums.js'
import { abnormalContext, abnormalState, unauthorized } from '../../../system/windows/errors.js'
import type { Rect } from '../../../system/windows/geometry.js'
import { WindowManager } from '../../../system/windows/manager.js'
import { windowApi as api } from '../../../system/windows/members.js'
import { Pane } from '../../../system/windows/pane.js'
import {
  requireUnusedName,
  type subWindowOptions,
  windowOf,
} from '../../../system/windows/window.js'

export * as default from './index.js'
export * from '../../../system/windows/enums.js'
export type { AvoidArea, Rect, Size, WindowLimits } from '../../../system/windows/geometry.js'
export type { WindowStage } from '../../../system/windows/window-stage.js'
export type { Window, WindowProperties } from '../../../system/windows/window.js'

export type SubWindowOptions = v.InferInput<typeof subWindowOptions>
export type Configuration = v.InferInput<typeof configuration>

const configuration = v.object({
  name: v.string(),
  windowType: v.enum(WindowType),
  ctx: v.optional(anyContext),
  displayId: v.optional(v.number()),
  parentId: v.optional(v.number()),
  decorEnabled: v.optional(v.boolean()),
  title: v.optional(v.string()),
})

const managerOf = ({ device }: AppProcess) => device.service(WindowManager)
const ownPanes = (caller: AppProcess) =>
  managerOf(caller).all.filter(({ process }) => process === caller)
const covers = ({ left, top, width, height }: Rect, x: number, y: number) =>
  x >= left && x < left + width && y >= top && y < top + height

/** A background service may have no windows. */
function usable(context: BaseContext | undefined): BaseContext {
  if (context === undefined) throw abnormalContext('No context was given.')
  if (context[ORIGIN].component?.type === 'appService')
    throw abnormalContext('An AppServiceExtensionAbility may not use windows.')
  return context
}

function mainPaneOf(caller: AppProcess, context: BaseContext | undefined): Pane | undefined {
  const mains = ownPanes(caller).filter(({ kind }) => kind === 'main')
  return (
    mains.find(({ options }) => options.origin.lifetime === context?.[ORIGIN].lifetime) ??
    mains.at(-1)
  )
}

export const createWindow = api.operation(
  'createWindow',
  [configuration],
  (caller, { name, windowType, ctx, title = '' }) => {
    const isFloating =
      windowType === WindowType.TYPE_FLOAT || windowType === WindowType.TYPE_SYSTEM_ALERT
    if (isFloating) caller.app.requirePermission('ohos.permission.SYSTEM_FLOAT_WINDOW')
    const context = usable(ctx)
    requireUnusedName({ manager: managerOf(caller), process: caller }, name)
    const pane = new Pane(caller, {
      kind: isFloating ? 'float' : windowType === WindowType.TYPE_DIALOG ? 'dialog' : 'sub',
      name,
      origin: context[ORIGIN],
      context: () => context,
      parent: isFloating ? undefined : mainPaneOf(caller, context),
    })
    Object.assign(pane.settings, { title, isModal: pane.kind === 'dialog' })
    return windowOf(pane)
  },
).async

export const { sync: findWindow, async: find } = api.operation(
  'findWindow',
  [v.string()],
  (caller, name) => {
    const pane = ownPanes(caller).find((each) => each.name === name)
    if (pane) return windowOf(pane)
    throw abnormalState(`There is no window named ${name}.`)
  },
)

/** The app's topmost sub-window on screen, or else its main window. */
export const getLastWindow = api.operation('getLastWindow', [anyContext], (caller, context) => {
  const main = mainPaneOf(caller, usable(context))
  if (main === undefined) throw abnormalState('The app has no main window.')
  return windowOf(managerOf(caller).visible.findLast(({ parent }) => parent === main) ?? main)
}).async

export const getTopWindow = getLastWindow

export const shiftAppWindowFocus = api.operation(
  'shiftAppWindowFocus',
  [v.number(), v.number()],
  (caller, from, to) => {
    const [source, target] = [from, to].map((id) => ownPanes(caller).find((pane) => pane.id === id))
    if (!source || !target) throw abnormalState('The app has no such window.')
    if (!source.isFocused) throw unauthorized(`${source.name} does not have the focus.`)
    managerOf(caller).focus(target)
  },
).async

export const getWindowsByCoordinate = api.operation(
  'getWindowsByCoordinate',
  [v.number(), v.optional(v.number(), 0), v.optional(v.number(), -1), v.optional(v.number(), -1)],
  (caller, _displayId, count, x, y) => {
    const own = managerOf(caller).visible.filter(
      ({ process, rect }) => process === caller && (x < 0 || y < 0 || covers(rect, x, y)),
    )
    return own
      .reverse()
      .slice(0, count > 0 ? count : undefined)
      .map(windowOf)
  },
).async

export const getAllWindowLayoutInfo = api.operation(
  'getAllWindowLayoutInfo',
  [v.number()],
  (caller) =>
    managerOf(caller)
      .visible.reverse()
      .map(({ rect }) => ({ windowRect: { ...rect } })),
).async

export const getVisibleWindowInfo = api.operation('getVisibleWindowInfo', [], (caller) => {
  caller.app.requirePermission('ohos.permission.VISIBLE_WINDOW_INFO')
  return managerOf(caller)
    .visible.filter(({ kind }) => kind === 'main')
    .map(({ id, name, rect, status, isFocused, process }) => ({
      windowId: id,
      abilityName: name,
      bundleName: process.app.bundleName,
      rect: { ...rect },
      windowStatusType: status,
      isFocused,
    }))
}).async
