import * as input from '../../../arkui/input/actions.js'
import type { UiNode } from '../../../arkui/tree/node.js'
import { idOf, shownNodes } from '../../../arkui/tree/query.js'
import { BusinessError } from '../../../device/business-error.js'
import { currentProcess } from '../../../device/current.js'
import type { Device } from '../../../device/device.js'
import { DialogService } from '../../../device/dialogs.js'
import { pause } from '../../../device/settle.js'
import { completeClass } from '../../../device/stand-ins.js'
import { AbilityManager } from '../../../system/abilities/manager.js'
import { Screen } from '../../../system/screen/screen.js'
import { WindowManager } from '../../../system/windows/manager.js'
import { On, TRAITS, type Widget, widgetOf } from './on.js'

export { MatchPattern, On, On as By } from './on.js'

const ASSERTION_FAILED = 17000003
const COMPONENT_IS_GONE = 17000004
const POLL_MS = 100

export const ON = new On()
export const BY = ON

/** Every call to the test service takes a turn, in which the app's pending work gets done. */
async function afterATurn<T>(read: () => T): Promise<T> {
  await pause(currentProcess().device)
  return read()
}

function widgetsOn(device: Device): Widget[] {
  const screen = device.service(Screen)
  const ofDialogs = screen.dialogs
    .toReversed()
    .flatMap(({ bundleName, title, text, buttons }) => [
      ...[title, text].map((each) => ({ type: 'Text', text: each, bundleName })),
      ...buttons.map((each) => ({ type: 'Button', text: each, bundleName })),
    ])
  return [
    ...ofDialogs,
    ...screen
      .nodes()
      .filter(({ kind }) => kind === 'element')
      .map(widgetOf),
  ]
}

export class Component {
  readonly #widget: Widget

  /** @internal */
  constructor(widget: Widget) {
    this.#widget = widget
  }

  getText = async (): Promise<string> => afterATurn(() => this.#live.text)
  getId = async (): Promise<string> => afterATurn(() => idOf(this.#node) ?? '')
  getKey = this.getId
  getType = async (): Promise<string> => afterATurn(() => this.#live.type)
  isClickable = this.#trait('clickable')
  isEnabled = this.#trait('enabled')
  isChecked = this.#trait('checked')
  isCheckable = this.#trait('checkable')
  isScrollable = this.#trait('scrollable')
  longClick = async (): Promise<void> => this.#touch(input.longPress)
  inputText = async (text: string): Promise<void> => this.#touch((node) => input.enter(node, text))
  clearText = async (): Promise<void> => this.inputText('')
  scrollToTop = async (): Promise<void> => this.#touch((node) => node.behaviour?.enter?.(0))
  scrollToBottom = async (): Promise<void> => this.#touch((node) => input.swipe(node, 'up'))

  async click(): Promise<void> {
    const { node, text, bundleName } = this.#widget
    // As with a finger, nothing happens where nothing listens.
    if (node)
      return this.#touch(
        (each) =>
          each.closest(input.takesClick) && TRAITS.enabled(this.#widget) && input.click(each),
      )
    currentProcess().device.service(DialogService).press(text, bundleName)
    await afterATurn(() => undefined)
  }

  async doubleClick(): Promise<void> {
    await this.click()
    await this.click()
  }

  async scrollSearch(on: On): Promise<Component | null> {
    const [found] = await afterATurn(() => on.among([...shownNodes(this.#node)].map(widgetOf)))
    return found ? new Component(found) : null
  }

  /** How it is at this moment. A part of a system dialog has no node, and never changes. */
  get #live(): Widget {
    return this.#widget.node ? widgetOf(this.#node) : this.#widget
  }

  get #node(): UiNode {
    const { node } = this.#widget
    if (node && !node.isDisposed) return node
    throw new BusinessError(COMPONENT_IS_GONE, 'The component is invisible or destroyed.')
  }

  #trait(name: keyof typeof TRAITS) {
    return async (): Promise<boolean> => afterATurn(() => TRAITS[name](this.#live))
  }

  async #touch(action: (node: UiNode) => unknown): Promise<void> {
    const node = this.#node
    node.process.device.service(Screen).touch(node, () => action(node))
    await afterATurn(() => undefined)
  }
}

export class Driver {
  static create(): Driver {
    return new Driver()
  }

  async delayMs(duration: number): Promise<void> {
    return new Promise((resolve) => currentProcess().after(duration, resolve))
  }

  async findComponents(on: On): Promise<Component[] | null> {
    const found = await afterATurn(() => on.among(widgetsOn(currentProcess().device)))
    return found.length > 0 ? found.map((widget) => new Component(widget)) : null
  }

  async findComponent(on: On): Promise<Component | null> {
    return (await this.findComponents(on))?.[0] ?? null
  }

  async waitForComponent(on: On, timeoutMs: number): Promise<Component | null> {
    for (let waited = 0; ; waited += POLL_MS) {
      const found = await this.findComponent(on)
      if (found || waited >= timeoutMs) return found
      await this.delayMs(POLL_MS)
    }
  }

  async assertComponentExist(on: On): Promise<void> {
    if (await this.findComponent(on)) return
    const screen = currentProcess().device.service(Screen).outline()
    throw new BusinessError(
      ASSERTION_FAILED,
      `Nothing matches ${on.toString()}. The screen shows:\n${screen}`,
    )
  }

  async pressBack(): Promise<void> {
    currentProcess().device.service(Screen).back()
    await afterATurn(() => undefined)
  }

  async pressHome(): Promise<void> {
    const { device } = currentProcess()
    for (const app of device.apps.values()) device.service(AbilityManager).background(app)
    await afterATurn(() => undefined)
  }

  waitForIdle = async (): Promise<boolean> => afterATurn(() => true)
  wakeUpDisplay = async (): Promise<void> => afterATurn(() => undefined)

  async getDisplaySize(): Promise<{ x: number; y: number }> {
    const { width, height } = currentProcess().device.service(WindowManager).screen
    return afterATurn(() => ({ x: width, y: height }))
  }
}

// These need positions, and there is no layout.
completeClass(Component, '@ohos.UiTest#Component')
completeClass(Driver, '@ohos.UiTest#Driver')

export { Component as UiComponent, Driver as UiDriver }
