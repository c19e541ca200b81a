import * as v from 'valibot'

import type { LocalStorage } from '../../arkui/state/storage.js'
import type { AsyncCallback } from '../../device/operation.js'
import { Subscriptions } from '../../device/subscriptions.js'
import { complete } from '../../device/stand-ins.js'
import { WindowStageEventType, WindowStageLifecycleEventType } from './enums.js'
import { listener, Members } from './members.js'
import type { Pane } from './pane.js'
import { createSubWindow, subWindowOptions, windowOf } from './window.js'

const eventType = v.picklist(['windowStageEvent', 'windowStageLifecycleEvent', 'windowStageClose'])

function reportEvents(pane: Pane, events: Subscriptions<Record<string, unknown[]>>): void {
  const report = (name: 'SHOWN' | 'RESUMED' | 'PAUSED' | 'HIDDEN') => {
    events.emit('windowStageEvent', WindowStageEventType[name])
    events.emit('windowStageLifecycleEvent', WindowStageLifecycleEventType[name])
  }
  pane.visibilityChanged.add((isVisible) =>
    (isVisible ? (['SHOWN', 'RESUMED'] as const) : (['PAUSED', 'HIDDEN'] as const)).forEach(report),
  )
  pane.focusChanged.add((isFocused) =>
    events.emit(
      'windowStageEvent',
      isFocused ? WindowStageEventType.ACTIVE : WindowStageEventType.INACTIVE,
    ),
  )
}

function stageMembers(pane: Pane) {
  const m = new Members(pane)
  const events = new Subscriptions<Record<string, unknown[]>>(pane.process)
  const mainWindow = m.member('getMainWindow', [], windowOf)
  const loadContent = m.loader('loadContent', 'url')
  reportEvents(pane, events)
  return {
    getMainWindow: mainWindow.async,
    getMainWindowSync: mainWindow.sync,
    createSubWindow: m.member('createSubWindow', [v.string()], createSubWindow).async,
    createSubWindowWithOptions: m.member(
      'createSubWindowWithOptions',
      [v.string(), subWindowOptions],
      createSubWindow,
    ).async,
    getSubWindow: m.member('getSubWindow', [], ({ children }) =>
      children.filter(({ kind }) => kind === 'sub').map(windowOf),
    ).async,
    loadContent,
    loadContentByName: m.loader('loadContentByName', 'name'),
    /** What `loadContent` was called before API 9. */
    setUIContent(
      _context: unknown,
      page: string,
      storage?: LocalStorage | null,
      callback: AsyncCallback<void> = () => undefined,
    ): void {
      loadContent(page, storage ?? undefined, callback)
    },
    on: m.member('on', [eventType, listener], (_, type, callback) =>
      events.on(type, callback as (...args: unknown[]) => void),
    ).sync,
    off: m.member('off', [eventType, v.nullish(listener)], (_, type, callback) =>
      events.off(type, callback),
    ).sync,
    setDefaultDensityEnabled: m.noted('setDefaultDensityEnabled', [v.boolean()]).sync,
    setCustomDensity: m.noted('setCustomDensity', [v.number()]).sync,
    removeStartingWindow: m.noted('removeStartingWindow', []).async,
    setWindowModal: m.setter('setWindowModal', 'isModal', v.boolean()).async,
    setWindowRectAutoSave: m.noted('setWindowRectAutoSave', [v.boolean()]).async,
    isWindowRectAutoSave: m.member(
      'isWindowRectAutoSave',
      [],
      ({ settings }) => settings.others.setWindowRectAutoSave?.[0] === true,
    ).async,
  }
}

/** An ability's way to its main window and the windows under it. */
export type WindowStage = ReturnType<typeof stageMembers>

export function createWindowStage(pane: Pane): WindowStage {
  return complete(stageMembers(pane), '@ohos.window#window.WindowStage')
}
