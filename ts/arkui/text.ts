import type { AppProcess } from '../device/process.js'
import { formatResource, isResource, pluralForm } from '../device/resources.js'

/** What a string, a number or a resource reads as on screen. */
export function textOf({ app, device }: AppProcess, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number' || value instanceof String)
    return String(value)
  if (!isResource(value)) return ''
  const entry = app.resources.find(value.id)
  const args = value.params ?? []
  // A resource of the system's is known only by its name.
  if (entry === undefined) return String(args[0])
  if (entry.type === 'plural')
    return formatResource(pluralForm(entry, Number(args[0]), device.locale), args.slice(1))
  return entry.type === 'media' ? entry.name : formatResource(String(entry.value), args)
}

/** The items of an array, or of a string array resource. */
export function listOf({ app }: AppProcess, value: unknown): unknown[] {
  if (!isResource(value)) return Array.isArray(value) ? value : []
  return ((app.resources.find(value.id)?.value ?? []) as { value: string }[]).map(
    (item) => item.value,
  )
}
