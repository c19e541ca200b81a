import { currentProcess } from '../device/current.js'
import { type AnimateParam, animateTo, TransitionEffect } from './animation.js'
import { chainTo } from './attributes.js'
import { CanvasRenderingContext2D } from './components/canvas.js'
import { TextInputController } from './components/inputs.js'
import { NavPathInfo, NavPathStack } from './components/nav-path-stack.js'
import { SwiperController, tabBarStyle, TabsController } from './components/pagers.js'
import { Scroller } from './components/scrolling.js'
import { BUILTINS } from './components/table.js'
import { TextTimerController } from './components/text-timer.js'
import { currentSurface, CustomDialogController, showAlert, showPicker } from './dialogs.js'
import { ENUMS } from './enums.js'
import { RUNTIME } from './render.js'
import { DECORATORS } from './state/decorators.js'
import { PersistentStorage } from './state/persistent-storage.js'
import { AppStorage, LocalStorage } from './state/storage.js'
import { unbuiltValue } from '../device/unbuilt.js'

type Options = Record<string, unknown>

const GESTURES =
  'TapGesture LongPressGesture PanGesture PinchGesture RotationGesture SwipeGesture GestureGroup'

/** Objects that only describe how something looks. They keep what they are given. */
const LOOKS = `RenderingContextSettings ImageBitmap LinearGradient ColorFilter PanGestureOptions DotIndicator
  DigitIndicator ProgressMask ChildrenMainSize XComponentController`

const UNBUILT = `Environment OffscreenCanvas Matrix2D ImageData VideoController WebController RichEditorController
  PatternLockController TextClockController TextController StyledString MutableStyledString WaterFlowSections
  CalendarPickerDialog ContextMenu focusControl cursorControl postCardAction getInspectorByKey sendEventByKey`

const eachOf = (names: string, make: (name: string) => unknown) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, make(name)]))

/** A gesture's name and options, and its handlers by name. */
export interface Gesture {
  type: string
  args: unknown[]
  handlers: Map<string, unknown>
}

export const GESTURE = Symbol('gesture')

const gesture =
  (type: string) =>
  (...args: unknown[]) => {
    const made: Gesture = { type, args, handlers: new Map() }
    return chainTo((name, [handler]) => made.handlers.set(name, handler), { [GESTURE]: made })
  }

function look(name: string): unknown {
  function Look(...args: unknown[]) {
    const settings: Options = { args }
    return chainTo((setting, [value]) => (settings[setting] = value), {
      toJSON: () => ({ [name]: settings }),
    })
  }
  return Look
}

const density = () => currentProcess().device.screen.density
const animate = (options: AnimateParam, change: () => void): void =>
  animateTo(currentProcess(), options, change)
const alert = { show: (options: Options): void => showAlert(currentSurface(), options) }
const picker = (type: string) => ({
  show: (options: Options) => showPicker(currentSurface(), type, options),
})

/** The names that ArkUI gives every file, with no import. */
export const UI_GLOBALS: Readonly<Record<string, unknown>> = {
  ...ENUMS,
  ...BUILTINS,
  ...DECORATORS,
  ...eachOf(GESTURES, gesture),
  ...eachOf(LOOKS, look),
  ...eachOf(UNBUILT, unbuiltValue),
  $ui: RUNTIME,
  AppStorage,
  LocalStorage,
  PersistentStorage,
  CustomDialogController,
  NavPathInfo,
  NavPathStack,
  Scroller,
  SwiperController,
  TabsController,
  TextTimerController,
  TransitionEffect,
  ListScroller: Scroller,
  TextInputController,
  TextAreaController: TextInputController,
  SearchController: TextInputController,
  CanvasRenderingContext2D,
  Path2D: CanvasRenderingContext2D,
  SubTabBarStyle: tabBarStyle(0),
  BottomTabBarStyle: tabBarStyle(1),
  Indicator: { dot: look('DotIndicator'), digit: look('DigitIndicator') },
  AlertDialog: alert,
  ActionSheet: alert,
  TextPickerDialog: picker('TextPicker'),
  DatePickerDialog: picker('DatePicker'),
  TimePickerDialog: picker('TimePicker'),
  animateTo: animate,
  animateToImmediately: animate,
  wrapBuilder: (builder: unknown) => ({ builder }),
  vp2px: (vp: number) => vp * density(),
  fp2px: (fp: number) => fp * density(),
  px2vp: (px: number) => px / density(),
  px2fp: (px: number) => px / density(),
  lpx2px: (lpx: number) => currentSurface().uiContext.lpx2px(lpx),
  px2lpx: (px: number) => currentSurface().uiContext.px2lpx(px),
}
