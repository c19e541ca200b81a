import type { Command } from 'commander'

export function defineResample(program: Command): void {
  program.command('resample')
}
