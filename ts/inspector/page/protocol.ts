// What the inspector's server and its page say to each other.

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

export type Action =
  | { kind: 'click'; node: number }
  | { kind: 'enter'; node: number; value: string | number }
  | { kind: 'back' }
  | { kind: 'launch' | 'home' | 'kill'; bundleName: string }
  | { kind: 'dialog'; button: string }
  | { kind: 'tap' | 'dismiss'; bundleName: string; id: number }
  | { kind: 'press'; bundleName: string; id: number; button: string }
  | { kind: 'answer' | 'reject' | 'hangUp' | 'mute' | 'unmute'; callId: string }
  | { kind: 'advance'; ms: number }
  | { kind: 'battery'; level: number; charger: string }
  | { kind: 'network'; network: string }

/** An entry in one of the page's lists. */
export interface Card {
  title: string
  detail: string
  buttons: [label: string, Action][]
}

export interface Snapshot {
  screen: { width: number; height: number; windows: ViewWindow[] }
  time: string
  conditions: { level: number; charger: string; network: string }
  lists: Record<'apps' | 'dialogs' | 'calls' | 'notifications' | 'timeline', Card[]>
  log: string[]
}
