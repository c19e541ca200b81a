import { currentProcess } from '../device/current.js'
import { type AnimateParam, animateTo, TransitionEffect } from './rendering/animation.js'
import { SearchController, TextAreaController, TextInputController } from './components/inputs.js'
import { NavPathInfo, NavPathStack } from './navigation/nav-path-stack.js'
import { SwiperController, TabsController } from './components/pagers.js'
import { ListScroller, Scroller } from './components/scrolling.js'
import { TextTimerController } from './components/text-timer.js'
import {
  currentSurface,
  CustomDialogController,
  showAlert,
  showPicker,
} from './overlays/dialogs.js'
import { PersistentStorage } from './state/persistent-storage.js'
import { AppStorage, LocalStorage } from './state/storage.js'

type Options = Record<string, unknown>

class WrappedBuilder {
  constructor(public builder: unknown) {}
}

/** The catalogue adds the members that these lack. */
export const CLASSES: Readonly<Record<string, new (...args: never[]) => object>> = {
  CustomDialogController,
  ListScroller,
  LocalStorage,
  NavPathInfo,
  NavPathStack,
  Scroller,
  SearchController,
  SwiperController,
  TabsController,
  TextAreaController,
  TextInputController,
  TextTimerController,
  TransitionEffect,
  WrappedBuilder,
  // A page can make these and hand them to its components. Only driving them throws 801.
  ImageAnalyzerController: class {},
  IndicatorComponentController: class {},
  PatternLockController: class {},
  RichEditorController: class {},
  RichEditorStyledStringController: class {},
  TextClockController: class {},
  TextController: class {},
  VideoController: class {},
}

const alert = { show: (options: Options): void => showAlert(currentSurface(), options) }
const picker = (type: string) => ({
  show: (options: Options) => showPicker(currentSurface(), type, options),
})

/** Declared as classes, of which apps use only static members. */
export const STATIC_CLASSES: Readonly<Record<string, object>> = {
  AppStorage,
  PersistentStorage,
  ActionSheet: alert,
  AlertDialog: alert,
  DatePickerDialog: picker('DatePicker'),
  TextPickerDialog: picker('TextPicker'),
  TimePickerDialog: picker('TimePicker'),
}

const density = () => currentProcess().device.screen.density
const animate = (options: AnimateParam, change: () => void): void =>
  animateTo(currentProcess(), options, change)

export const FUNCTIONS = {
  animateTo: animate,
  animateToImmediately: animate,
  wrapBuilder: (builder: unknown): object => new WrappedBuilder(builder),
  vp2px: (vp: number): number => vp * density(),
  fp2px: (fp: number): number => fp * density(),
  px2vp: (px: number): number => px / density(),
  px2fp: (px: number): number => px / density(),
  lpx2px: (lpx: number): number => currentSurface().uiContext.lpx2px(lpx),
  px2lpx: (px: number): number => currentSurface().uiContext.px2lpx(px),
}
