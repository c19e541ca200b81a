import type { Clock } from '../../timers/clock.js'
import type { Engine, EngineOptions } from '../engine.js'

export async function openSqliteEngine(
  path: string,
  _clock: Clock,
  _options: EngineOptions,
): Promise<Engine> {
  throw new Error(`Cannot open ${path}: the SQLite engine is not built`)
}
