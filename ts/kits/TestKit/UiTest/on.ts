import { takesClick } from '../../../arkui/input/actions.js'
import type { UiNode } from '../../../arkui/tree/node.js'
import { idOf, isEnabled, ownText } from '../../../arkui/tree/query.js'
import { completeClass } from '../../../device/stand-ins.js'

export enum MatchPattern {
  EQUALS,
  CONTAINS,
  STARTS_WITH,
  ENDS_WITH,
  REG_EXP,
  REG_EXP_ICASE,
}

/** Something on screen: a node of an app's, or a text or button of a system dialog. */
export interface Widget {
  type: string
  text: string
  node?: UiNode
  bundleName: string
}

type Test = (widget: Widget, all: Widget[]) => boolean

const COMPARISONS: Record<MatchPattern, (actual: string, wanted: string) => boolean> = {
  [MatchPattern.EQUALS]: (actual, wanted) => actual === wanted,
  [MatchPattern.CONTAINS]: (actual, wanted) => actual.includes(wanted),
  [MatchPattern.STARTS_WITH]: (actual, wanted) => actual.startsWith(wanted),
  [MatchPattern.ENDS_WITH]: (actual, wanted) => actual.endsWith(wanted),
  [MatchPattern.REG_EXP]: (actual, wanted) => new RegExp(`^(?:${wanted})$`).test(actual),
  [MatchPattern.REG_EXP_ICASE]: (actual, wanted) => new RegExp(`^(?:${wanted})$`, 'i').test(actual),
}

export const TRAITS = {
  clickable: ({ node, type }: Widget): boolean => (node ? takesClick(node) : type === 'Button'),
  enabled: ({ node }: Widget): boolean => !node || isEnabled(node),
  checked: ({ node }: Widget): boolean => node?.behaviour?.value?.() === true,
  checkable: ({ node }: Widget): boolean => typeof node?.behaviour?.value?.() === 'boolean',
  scrollable: ({ type }: Widget): boolean =>
    ['Scroll', 'List', 'Grid', 'WaterFlow', 'Swiper'].includes(type),
}

export const widgetOf = (node: UiNode): Widget => ({
  type: node.type,
  text: ownText(node),
  node,
  bundleName: node.process.app.bundleName,
})

/** What a component must be like to be found. Each call gives a narrower copy. */
export class On {
  readonly #tests: Test[]
  readonly #description: string

  /** @internal */
  constructor(tests: Test[] = [], description = 'ON') {
    this.#tests = tests
    this.#description = description
  }

  text = this.#comparing('text', ({ text }) => text)
  type = this.#comparing('type', ({ type }) => type)
  id = this.#comparing('id', ({ node }) => node && idOf(node))
  key = this.id
  hint = this.#comparing('hint', ({ node }) => node?.options.placeholder)
  description = this.#comparing('description', ({ node }) =>
    node?.attribute('accessibilityDescription'),
  )
  inWindow = this.#comparing('inWindow', ({ bundleName }) => bundleName)
  clickable = this.#having('clickable')
  enabled = this.#having('enabled')
  checked = this.#having('checked')
  checkable = this.#having('checkable')
  scrollable = this.#having('scrollable')
  isBefore = (other: On): On =>
    this.#and('isBefore', other, (widget, all) =>
      other.among(all).some((each) => all.indexOf(widget) < all.indexOf(each)),
    )
  isAfter = (other: On): On =>
    this.#and('isAfter', other, (widget, all) =>
      other.among(all).some((each) => all.indexOf(widget) > all.indexOf(each)),
    )
  within = (other: On): On =>
    this.#and('within', other, ({ node }, all) =>
      other.among(all).some((each) => node?.parent?.closest((above) => above === each.node)),
    )

  /** @internal */
  among(all: Widget[]): Widget[] {
    return all.filter((widget) => this.#tests.every((test) => test(widget, all)))
  }

  toString(): string {
    return this.#description
  }

  #and(name: string, argument: { toString(): string }, test: Test): On {
    return new On([...this.#tests, test], `${this.#description}.${name}(${argument.toString()})`)
  }

  #comparing(name: string, read: (widget: Widget) => unknown) {
    return (wanted: string, pattern = MatchPattern.EQUALS): On =>
      this.#and(name, wanted, (widget) => {
        const actual = read(widget)
        return typeof actual === 'string' && COMPARISONS[pattern](actual, wanted)
      })
  }

  #having(trait: keyof typeof TRAITS) {
    return (wanted = true): On =>
      this.#and(trait, wanted, (widget) => TRAITS[trait](widget) === wanted)
  }
}

completeClass(On, '@ohos.UiTest#On')
