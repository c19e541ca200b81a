// The shape of the catalogue's data, which scripts/generate-catalogue.js writes.

/**
 * Where a declaration is: its module, `#`, and the names that lead to it. For example
 * `@ohos.window#window.Window`, `application/Context#default` or `globals#Button`.
 */
export type Reference = `${string}#${string}`

/** A name is declared in place, or refers to a declaration elsewhere. */
export type Members = Readonly<Record<string, Declaration | Reference>>

interface Facts {
  /** Whether only system apps may use it. */
  system?: true
  /** Left out where it is that of the enclosing namespace. */
  capability?: string
}

export interface Plain extends Facts {
  kind: 'function' | 'decorator' | 'type'
}

/** With neither `value` nor `bigint`, only a device knows its value. */
export interface Constant extends Facts {
  kind: 'constant'
  value?: string | number | boolean
  bigint?: string
}

export interface Enum extends Facts {
  kind: 'enum'
  /** Null where the SDK does not give the value. */
  values: Readonly<Record<string, string | number | null>>
}

export interface Namespace extends Facts {
  kind: 'namespace'
  members: Members
}

/** Its lists hold its own members. `instanceMembers` adds those that it inherits. */
export interface Shape extends Facts {
  kind: 'class' | 'interface' | 'struct'
  abstract?: true
  /** Whether any of its constructors has a parameter. */
  takesArguments?: true
  extends?: Reference[]
  methods?: string[]
  properties?: string[]
  /** The methods and properties that an instance may lack. */
  optional?: string[]
  systemMembers?: string[]
  statics?: Members
}

/** A built-in component or a gesture. */
export interface Component extends Facts {
  kind: 'component'
  attributes: Reference
}

export type Declaration = Plain | Constant | Enum | Namespace | Shape | Component

export interface Module {
  /** Its top-level names. `default` is among them if it has a default export. */
  members: Members
  errors?: number[]
}
