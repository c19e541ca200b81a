// What passes between `ohkits test` and the process that runs one suite for it.

import type { DeviceType } from '../../device/model.js'

/** The tests of one module: those for a device, or its local ones. */
export interface SuiteSource {
  moduleDir: string
  kind: 'ohosTest' | 'test'
}

export interface RunOptions {
  /** A regular expression for `suite#case`. */
  filter?: string
  /** Hypium's levels, from 0 to 4. */
  levels?: number[]
  timeoutMs?: number
  realTime?: boolean
  coverage?: boolean
  deviceType?: DeviceType
  /** Other projects to install. */
  companions?: string[]
  /** Whether the device's log is passed on. */
  log?: boolean
}

export interface Job extends SuiteSource {
  root: string
  options: RunOptions
  /** How many cases an earlier process got through. */
  startAt: number
}

export interface CaseName {
  suite: string
  name: string
}

export interface CaseResult extends CaseName {
  status: 'passed' | 'failed' | 'skipped'
  message?: string
  /** The frames in the project's own files. */
  stack?: string
  assertions: number
  durationMs: number
  /** The platform members that it used, and ohkits lacks. */
  unbuilt: string[]
}

export interface ScriptCoverage {
  url: string
  functions: { ranges: { startOffset: number; endOffset: number; count: number }[] }[]
}

export type Report =
  | { type: 'alive' }
  /** The process is about to run app code for these cases, and may be stuck for `limitMs` at most. */
  | { type: 'begin'; cases: CaseName[]; limitMs: number }
  | { type: 'result'; result: CaseResult }
  /** A failure that is no case's own: in loading, in `afterAll`, or after a case had ended. */
  | { type: 'stray'; result: CaseResult }
  | { type: 'log'; line: string }
  | { type: 'end'; unbuilt: string[]; coverage: ScriptCoverage[] }
