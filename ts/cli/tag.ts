import type { Command } from 'commander'

export function defineTag(program: Command): void {
  program.command('tag')
}
