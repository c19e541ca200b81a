import type { WebRequest } from '../../../arkui/components/web-objects.js'
import type { Content } from './content.js'

export interface Visit {
  request: WebRequest
  /** What `loadData` gave, in place of fetching the URL. */
  content?: Content
}

export interface HistoryEntry extends Visit {
  /** After any redirects. */
  url: string
  title: string
  /** Entries that a page added to itself share its number. */
  pageNumber: number
}

/** As in Chromium. */
const MAX_ENTRIES = 50

export class History {
  entries: HistoryEntry[] = []
  index = -1

  get current(): HistoryEntry | undefined {
    return this.at(0)
  }

  at(step: number): HistoryEntry | undefined {
    return this.entries[this.index + step]
  }

  push(entry: HistoryEntry): void {
    this.entries = [...this.entries.slice(0, this.index + 1), entry].slice(-MAX_ENTRIES)
    this.index = this.entries.length - 1
  }

  /** Moves by `step`, and puts `entry` there. */
  replace(entry: HistoryEntry, step = 0): void {
    if (this.at(step) === undefined) return this.push(entry)
    this.index += step
    this.entries[this.index] = entry
  }

  /** Keeps the current entry. */
  clear(): void {
    this.entries = this.current ? [this.current] : []
    this.index = this.entries.length - 1
  }
}
