import type { Finding, FindingKind } from './findings.js'
import type { Exploration } from './walk.js'

const SHOWN_FRAMES = 4
const SHOWN_TEXTS = 6
const HEADINGS: Record<FindingKind, string> = {
  crash: 'Crash',
  rejection: 'Unhandled rejection',
  unbuilt: 'Not built',
  refusal: 'Could not be done',
}

function totalsOf({ steps }: Exploration) {
  const failed = steps.filter(({ problems }) => problems.length > 0).length
  const unbuilt = steps.filter(({ problems }) => problems.includes('unbuilt')).length
  return { actions: steps.length, failed, unbuilt, failedShare: failed / steps.length }
}

function toParagraph({ kind, message, stack, count, steps }: Finding): string {
  return [
    `${HEADINGS[kind]}: ${message}${count > 1 ? ` (${count} times)` : ''}`,
    ...stack.slice(0, SHOWN_FRAMES).map((frame) => `    ${frame}`),
    ...steps.map((step, index) => `  ${index + 1}. ${step}`),
  ].join('\n')
}

export function toText(exploration: Exploration): string {
  const { bundleName, seed, firstScreen, findings } = exploration
  const { actions, failed, unbuilt, failedShare } = totalsOf(exploration)
  const texts = firstScreen.slice(0, SHOWN_TEXTS).map((text) => JSON.stringify(text))
  return [
    `The first screen of ${bundleName} shows ${texts.join(', ') || 'no text'}.`,
    ...findings.map(toParagraph),
    `Seed ${seed}: ${failed} of ${actions} actions failed (${(failedShare * 100).toFixed(1)}%), ` +
      `${unbuilt} of them on something that is not built.`,
  ].join('\n\n')
}

export function toJson(exploration: Exploration): string {
  return `${JSON.stringify({ ...exploration, totals: totalsOf(exploration) }, undefined, 2)}\n`
}
