import * as v from 'valibot'

/** Says what a schema found wrong, and where: `options.from: Invalid type: …`. */
export function describeIssue(name: string, issue: v.BaseIssue<unknown>): string {
  const path = v.getDotPath(issue)
  const place = path === null ? name : `${name}.${path}`
  if (issue.type === 'strict_object' && issue.expected === 'never') return `${place} is not known`
  if (issue.path?.at(-1)?.origin === 'key' && issue.input === undefined)
    return `${place} is missing`
  return `${place}: ${issue.message}`
}

/** Parses an argument of a direct entry point, or throws a `TypeError` that names it. */
export function validate<Schema extends v.GenericSchema>(
  name: string,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true })
  if (!result.success) throw new TypeError(describeIssue(name, result.issues[0]))
  return result.output
}

/** A schema for the whole numbers from `min` to `max`. */
export function integer(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max))
}

/** Any finite number, less its fraction, as the platform reads an integer. */
export const truncated: v.GenericSchema<number> = v.pipe(
  v.number(),
  v.finite(),
  v.transform(Math.trunc),
)

export const fileName: v.GenericSchema<string> = v.pipe(
  v.string(),
  v.regex(/^(?!\.\.?$)[^/\\\0]+$/, 'A name is that of a file, with no folder'),
)

/** Epoch milliseconds or a `Date`, parsed to milliseconds. */
export const instant: v.GenericSchema<number | Date, number> = v.pipe(
  v.union([v.number(), v.date()]),
  v.transform(Number),
  v.minValue(-8.64e15),
  v.maxValue(8.64e15),
)
