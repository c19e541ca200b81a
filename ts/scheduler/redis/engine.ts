import type { Engine, EngineOptions } from '../engine.js'

export async function openRedisEngine(
  _url: string,
  queue: string,
  _options: EngineOptions,
): Promise<Engine> {
  throw new Error(`Cannot open ${queue}: the Redis engine is not built`)
}
