// What the inspector's server and its page say to each other.

import type { Card, CardAction } from '../../system/modules/card.js'

export type { Card, CardAction }

export interface ViewNode {
  id: number
  type: string
  text: string
  value?: string | number | boolean
  /** CSS properties. None of them can load anything. */
  style: Record<string, string>
  takes?: 'click' | 'text'
  children: ViewNode[]
}

export interface ViewWindow {
  title: string
  /** In CSS pixels. */
  rect: Record<'left' | 'top' | 'width' | 'height', number>
  /** The page, and then what lies over it. */
  layers: ViewNode[]
}

/** What the inspector does itself. Any other action is that of a module's panel. */
export type Action =
  | { kind: 'click'; node: number }
  | { kind: 'enter'; node: number; value: string | number }
  | { kind: 'back' }
  | { kind: 'launch' | 'home' | 'kill'; bundleName: string }
  | { kind: 'dialog'; button: string }
  | { kind: 'advance'; ms: number }
  | { kind: 'battery'; level: number; charger: string }
  | { kind: 'network'; network: string }

export interface Snapshot {
  screen: { width: number; height: number; windows: ViewWindow[] }
  time: string
  conditions: { level: number; charger: string; network: string }
  /** The heading of each list that a module adds, in the page's order. */
  titles: Record<string, string>
  lists: Record<string, Card[]>
  log: string[]
}
