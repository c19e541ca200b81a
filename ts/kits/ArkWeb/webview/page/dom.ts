// The parts of jsdom and the DOM that are used here. jsdom's published types would bring the
// browser's globals into every file, and into the projects of users who do not install it.

type Class<Instance, Args extends unknown[] = []> = (new (...args: Args) => Instance) & {
  prototype: Instance
}

export type Listener = (event: Event) => unknown

export interface Element extends EventTarget {
  readonly outerHTML: string
  readonly textContent: string
  click(): void
  cloneNode(deep: boolean): Element
  hasAttribute(name: string): boolean
  matches(selector: string): boolean
  querySelector(selector: string): Element | null
  querySelectorAll(selector: string): Iterable<Element>
  remove(): void
}

export interface Anchor extends Element {
  readonly href: string
}

export interface Form extends Element {
  readonly action: string
  readonly method: string
}

interface Document extends EventTarget, Pick<Element, 'querySelector'> {
  readonly baseURI: string
  readonly readyState: string
  readonly title: string
}

type ChangeState = (state: unknown, unused: string, url?: string) => void

type Realm = Pick<
  typeof globalThis,
  | 'Array'
  | 'Blob'
  | 'Error'
  | 'Event'
  | 'EventTarget'
  | 'JSON'
  | 'Object'
  | 'Promise'
  | 'TypeError'
  | 'Uint8Array'
  | 'URLSearchParams'
>

export interface PageWindow extends EventTarget, Realm {
  readonly document: Document
  readonly history: { go(step: number): void; pushState: ChangeState; replaceState: ChangeState }
  readonly location: { href: string; assign(url: string): void }
  readonly performance: object
  CloseEvent: Class<Event, [type: string, init: object]>
  MessageEvent: Class<Event, [type: string, init: object]>
  ProgressEvent: Class<Event, [type: string, init: object]>
  DOMException: Class<Error, [message: string, name: string]>
  DOMParser: Class<{ parseFromString(text: string, type: string): Document }>
  FormData: Class<FormData, [form: Form, submitter?: Element | null]>
  HTMLAnchorElement: Class<Anchor>
  HTMLFormElement: Class<Form>
  MutationObserver: Class<{ observe(target: Document, options: object): void }, [() => void]>
  close(): void
  eval(script: string): unknown
}

export interface VirtualConsole {
  on<Args extends unknown[]>(event: string, listener: (...args: Args) => void): void
}

export interface DomOptions {
  url: string
  runScripts: 'dangerously' | 'outside-only'
  pretendToBeVisual: boolean
  resources: object
  virtualConsole: VirtualConsole
  beforeParse(window: PageWindow): void
}

export interface Jsdom {
  JSDOM: Class<{ window: PageWindow }, [html: string, options: DomOptions]>
  ResourceLoader: Class<object, [{ userAgent: string }]>
  VirtualConsole: Class<VirtualConsole>
}
