import * as v from 'valibot'

import { integer } from '../../util/validate.js'
import { ColorSpace, ModalityType } from './enums.js'
import { APP, MAIN, type Members, SUB } from './members.js'
import type { Pane } from './pane.js'
import type { WindowSettings } from './settings.js'

const TITLE_BUTTONS_WIDTH_VP = 136

const flag = v.boolean()
const optionalFlag = v.optional(flag)
const fields = v.record(v.string(), v.unknown())
const fraction = v.pipe(v.number(), v.minValue(0), v.maxValue(1))
const color = v.pipe(
  v.string(),
  v.regex(/^#([\da-f]{6}|[\da-f]{8})$/i, 'A colour looks like #RRGGBB or #AARRGGBB'),
)
const bar = v.picklist(['status', 'navigation', 'navigationIndicator'])

function showBars(pane: Pane, bars: Partial<WindowSettings['bars']>): void {
  Object.assign(pane.settings.bars, bars)
  pane.relayout()
}

/** The members of a window that are about how it looks, and about the bars around it. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the schemas give the types
export function appearanceMembers(m: Members) {
  return {
    setWindowBackgroundColor: m.setter('setWindowBackgroundColor', 'backgroundColor', color).sync,
    setWindowBrightness: m.setter(
      'setWindowBrightness',
      'brightness',
      v.union([fraction, v.literal(-1)]),
    ).async,
    setWindowKeepScreenOn: m.setter('setWindowKeepScreenOn', 'isKeepScreenOn', flag).async,
    setWindowPrivacyMode: m.setter('setWindowPrivacyMode', 'isPrivacyMode', flag, {
      permission: 'PRIVACY_WINDOW',
    }).async,
    setWindowColorSpace: m.setter('setWindowColorSpace', 'colorSpace', v.enum(ColorSpace)).async,
    getWindowColorSpace: m.getter('getWindowColorSpace', 'colorSpace'),
    isWindowSupportWideGamut: m.member('isWindowSupportWideGamut', [], () => true).async,
    setWindowCornerRadius: m.setter(
      'setWindowCornerRadius',
      'cornerRadius',
      v.pipe(v.number(), v.minValue(0)),
    ).async,
    getWindowCornerRadius: m.getter('getWindowCornerRadius', 'cornerRadius'),
    setWindowShadowRadius: m.noted('setWindowShadowRadius', [v.pipe(v.number(), v.minValue(0))])
      .sync,
    setWindowGrayScale: m.noted('setWindowGrayScale', [fraction]).async,
    setWindowMask: m.noted('setWindowMask', [v.array(v.array(v.picklist([0, 1])))]).async,

    setWindowLayoutFullScreen: m.setter('setWindowLayoutFullScreen', 'isLayoutFullScreen', flag)
      .async,
    setImmersiveModeEnabledState: m.setter(
      'setImmersiveModeEnabledState',
      'isLayoutFullScreen',
      flag,
      APP,
    ).sync,
    getImmersiveModeEnabledState: m.getter(
      'getImmersiveModeEnabledState',
      'isLayoutFullScreen',
      APP,
    ),
    isImmersiveLayout: m.getter('isImmersiveLayout', 'isLayoutFullScreen'),
    setWindowSystemBarEnable: m.member('setWindowSystemBarEnable', [v.array(bar)], (pane, names) =>
      showBars(pane, {
        status: names.includes('status'),
        navigationIndicator: names.includes('navigation'),
      }),
    ).async,
    setSpecificSystemBarEnabled: m.member(
      'setSpecificSystemBarEnabled',
      [bar, flag, optionalFlag],
      (pane, name, isShown) => showBars(pane, { [name]: isShown }),
    ).async,
    setWindowSystemBarProperties: m.member(
      'setWindowSystemBarProperties',
      [fields],
      ({ settings }, given) => {
        Object.assign(settings.barProperties, given)
      },
    ).async,
    getWindowSystemBarProperties: m.getter('getWindowSystemBarProperties', 'barProperties', MAIN),
    getStatusBarProperty: m.member(
      'getStatusBarProperty',
      [],
      ({ settings }) => ({ contentColor: settings.barProperties.statusBarContentColor }),
      MAIN,
    ).sync,

    setWindowTitle: m.setter('setWindowTitle', 'title', v.string()).async,
    setWindowDecorVisible: m.setter('setWindowDecorVisible', 'isDecorVisible', flag).sync,
    getWindowDecorVisible: m.getter('getWindowDecorVisible', 'isDecorVisible'),
    setWindowDecorHeight: m.setter('setWindowDecorHeight', 'decorHeight', integer(37, 112), {
      checksAtOnce: true,
    }).sync,
    getWindowDecorHeight: m.getter('getWindowDecorHeight', 'decorHeight'),
    setDecorButtonStyle: m.member(
      'setDecorButtonStyle',
      [fields],
      ({ settings }, given) => void Object.assign(settings.decorButtonStyle, given),
      APP,
    ).sync,
    getDecorButtonStyle: m.getter('getDecorButtonStyle', 'decorButtonStyle', APP),
    getTitleButtonRect: m.member('getTitleButtonRect', [], ({ settings, process }) => {
      const hasTitleBar = process.device.deviceType === '2in1'
      return {
        right: 0,
        top: 0,
        width: hasTitleBar ? TITLE_BUTTONS_WIDTH_VP : 0,
        height: hasTitleBar ? settings.decorHeight : 0,
      }
    }).sync,
    setWindowTitleButtonVisible: m.noted(
      'setWindowTitleButtonVisible',
      [flag, flag, optionalFlag],
      MAIN,
    ).sync,
    setWindowTitleMoveEnabled: m.noted('setWindowTitleMoveEnabled', [flag], APP).sync,
    setTitleAndDockHoverShown: m.noted(
      'setTitleAndDockHoverShown',
      [optionalFlag, optionalFlag],
      MAIN,
    ).async,

    setSubWindowModal: m.member(
      'setSubWindowModal',
      [flag, v.optional(v.enum(ModalityType))],
      ({ settings }, isModal) => {
        settings.isModal = isModal
      },
      SUB,
    ).async,
    setGestureBackEnabled: m.setter('setGestureBackEnabled', 'isGestureBackEnabled', flag, MAIN)
      .async,
    isGestureBackEnabled: m.getter('isGestureBackEnabled', 'isGestureBackEnabled', MAIN),
    setDialogBackGestureEnabled: m.setter(
      'setDialogBackGestureEnabled',
      'isGestureBackEnabled',
      flag,
      { only: ['dialog'] },
    ).async,
    keepKeyboardOnFocus: m.noted('keepKeyboardOnFocus', [flag], {
      only: ['sub', 'dialog', 'float'],
    }).sync,
    setResizeByDragEnabled: m.noted('setResizeByDragEnabled', [flag]).async,
    enableDrag: m.noted('enableDrag', [flag]).async,
    enableLandscapeMultiWindow: m.noted('enableLandscapeMultiWindow', []).async,
    disableLandscapeMultiWindow: m.noted('disableLandscapeMultiWindow', []).async,
  }
}
