import * as v from 'valibot'

import type { Component } from '../../device/manifest.js'
import type { AppProcess } from '../../device/process.js'
import type { Lifetime } from './lifetime.js'

/** What a context stands for. Apps cannot see it, so a context can be logged as JSON. */
export interface Origin {
  process: AppProcess
  lifetime: Lifetime
  /** Absent for the application's context. */
  moduleName?: string
  component?: Component
  /** No ability is running, so its module is a guess, and resources are sought in every module. */
  isStandIn?: boolean
}

export const ORIGIN: unique symbol = Symbol('origin')

export interface BaseContext {
  readonly stageMode: boolean
  /** @internal */
  readonly [ORIGIN]: Origin
}

/** A schema for an argument that is a context, of either model. */
export const anyContext: v.GenericSchema<BaseContext> = v.custom<BaseContext>(
  (value) => typeof value === 'object' && value !== null && ORIGIN in value,
  'Expected a context',
)

/** Parses a context to what it stands for. */
export const contextOrigin: v.GenericSchema<BaseContext, Origin> = v.pipe(
  anyContext,
  v.transform((context) => context[ORIGIN]),
)

/** A context of the FA model keeps the one that it is a view of. */
export const STAGE_CONTEXT: unique symbol = Symbol('stage context')

type Folders = Record<'preferencesDir' | 'databaseDir', string>

export function folderOf(context: BaseContext, folder: keyof Folders): string {
  const { [STAGE_CONTEXT]: stage = context } = context as { [STAGE_CONTEXT]?: BaseContext }
  return (stage as unknown as Folders)[folder]
}
