// The inspector's page reads these types too, so this file imports nothing.

export interface CardAction {
  kind: string
  [field: string]: unknown
}

/** An entry in one of the inspector's lists. */
export interface Card {
  title: string
  detail: string
  buttons: [label: string, CardAction][]
}
