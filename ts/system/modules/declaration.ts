import type { App } from '../../device/app.js'
import type { Device } from '../../device/device.js'
import type { WantHandler } from '../wants/handler.js'
import type { Card } from './card.js'

type Service = new (device: Device) => object

/** What an earlier run may have left: jobs of a kind, or a `StoredState` of a name. */
export interface Leftovers {
  jobs?: string
  state?: string
}

/** A list on the inspector's page. Panels that have the same `id` share one list. */
export interface Panel {
  id: string
  title: string
  cards(device: Device): Card[] | Promise<Card[]>
  /** What the cards' buttons do, by the `kind` of their action. The controls check the fields. */
  actions?: Record<string, (device: Device, action: never) => void | Promise<void>>
}

/**
 * The default export of a `module.ts`, whose other exports become its kit's. The build reads the
 * file without running it, so names are written as literals. It is loaded when one of its controls,
 * or another of the fields below, is first needed.
 */
export interface ModuleDeclaration {
  /** The imports that lead to the folder's `index.ts`. */
  names?: string[]
  /** Imports whose default is one export of `index.ts`, with the name of that export. */
  classes?: Record<string, string>
  /** Getters of every device. A comment on one is what users see in their editors. */
  controls?: Record<string, Service>
  /** Getters of test devices only. One may take the place of a control of the same name. */
  testControls?: Record<string, Service>
  /** A service that starts with the device, if an earlier run left it something to do. */
  resume?: Leftovers & { service: Service }
  /** Drops what the system keeps for an app that has been uninstalled. */
  forget?: (app: App) => void | Promise<void>
  /** The system's own apps that the module stands in for. */
  wants?: readonly WantHandler[]
  panel?: Panel
}
