import { existsSync } from 'node:fs'
import type { Command } from 'commander'

import type { FailedJob, PendingJob, Scheduler } from '../scheduler/index.js'
import { print } from './io.js'

interface PlaceOptions {
  queue?: string
}

interface ListOptions extends PlaceOptions {
  failed?: boolean
  json?: boolean
}

const isRedis = (place: string) => /^rediss?:\/\//.test(place)

function requireFile(place: string): string {
  if (existsSync(place)) return place
  throw new Error(`${place}: no such file`)
}

async function withScheduler<T>(
  place: string,
  { queue }: PlaceOptions,
  work: (scheduler: Scheduler) => Promise<T>,
): Promise<T> {
  const { openScheduler } = await import('../scheduler/index.js')
  const scheduler = await openScheduler(
    isRedis(place) ? { redis: place, queue } : { path: requireFile(place) },
  )
  try {
    return await work(scheduler)
  } finally {
    await scheduler.close()
  }
}

async function read(place: string, options: ListOptions): Promise<(PendingJob | FailedJob)[]> {
  if (isRedis(place)) {
    return withScheduler(place, options, async (jobs) =>
      options.failed ? jobs.failed() : jobs.list(),
    )
  }
  const { openSqliteReader } = await import('../scheduler/sqlite/engine.js')
  const { Listing } = await import('../scheduler/listing.js')
  const onError = (error: Error) => process.emitWarning(error)
  const reader = await openSqliteReader(requireFile(place), { onError })
  const listing = new Listing(() => reader, onError)
  try {
    return await (options.failed ? listing.failures({}) : listing.jobs({}))
  } finally {
    await reader.close(0)
  }
}

function toLine(job: PendingJob | FailedJob): string {
  // Quoting keeps a tab, a line break or a terminal's escape code from acting as one.
  const id = /\p{Cc}/u.test(job.id) ? JSON.stringify(job.id) : job.id
  const detail = JSON.stringify('error' in job ? job.error : job.payload) as string | undefined
  return [new Date(job.dueAt).toISOString(), id, detail ?? ''].join('\t')
}

export function defineJobs(program: Command): void {
  const jobs = program.command('jobs').description("list or cancel a scheduler's jobs")
  const subcommand = (name: string, description: string) =>
    jobs
      .command(name, { isDefault: name === 'list' })
      .description(description)
      .argument('<place>', 'a SQLite file, or a redis:// URL')
      .option('--queue <name>', 'the queue on Redis')

  subcommand('list', 'print each job: when it is due, its id and its payload')
    .option('--failed', 'list the jobs that failed for good, with their errors')
    .option('--json', 'print a JSON object for each job')
    .action(async (place: string, options: ListOptions) => {
      for (const job of await read(place, options)) {
        await print(`${options.json ? JSON.stringify(job) : toLine(job)}\n`)
      }
    })

  subcommand('cancel', 'remove jobs, pending or failed')
    .argument('<ids...>')
    .action(async (place: string, ids: string[], options: PlaceOptions) => {
      const found = await withScheduler(place, options, async (scheduler) =>
        Promise.all(ids.map(async (id) => scheduler.cancel(id))),
      )
      const unknown = ids.filter((_, at) => !found[at])
      if (unknown.length > 0) throw new Error(`no such job: ${unknown.join(', ')}`)
    })
}
