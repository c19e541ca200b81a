import type { Command } from 'commander'

export function defineVad(program: Command): void {
  program.command('vad')
}
