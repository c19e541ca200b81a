import { existsSync } from 'node:fs'
import type { Command } from 'commander'

import type { FailedJob, PendingJob, Scheduler } from '../scheduler/index.js'
import { wholeNumber } from './arguments.js'
import { print } from './io.js'

/** Bounds the memory that a listing takes, at 1 MiB a payload. */
const PAGE = 200

interface PlaceOptions {
  queue?: string
}

interface PrintOptions extends PlaceOptions {
  json?: boolean
}

interface ListOptions extends PrintOptions {
  failed?: boolean
  limit?: number
  after?: string
}

type Reader = Pick<Scheduler, 'list' | 'failed' | 'counts'>

const isRedis = (place: string) => /^rediss?(\+sentinel)?:\/\//.test(place)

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

/** A file is opened only to read, which a scheduler that has it open allows. */
async function withReader<T>(
  place: string,
  options: PlaceOptions,
  work: (reader: Reader) => Promise<T>,
): Promise<T> {
  if (isRedis(place)) return withScheduler(place, options, work)
  const { Listing } = await import('../scheduler/listing.js')
  const { openSqliteReader } = await import('../scheduler/sqlite/engine.js')
  const onError = (error: Error) => process.emitWarning(error)
  const file = await openSqliteReader(requireFile(place), { onError })
  const listing = new Listing(() => file, onError)
  try {
    return await work({
      list: async (page = {}) => listing.jobs(page),
      failed: async (page = {}) => listing.failures(page),
      counts: async () => file.counts(),
    })
  } finally {
    await file.close(0)
  }
}

function toLine(job: PendingJob | FailedJob): string {
  // Quoting keeps a tab, a line break or a terminal's escape code from acting as one.
  const id = /\p{Cc}/u.test(job.id) ? JSON.stringify(job.id) : job.id
  const detail = JSON.stringify('error' in job ? job.error : job.payload) as string | undefined
  return [new Date(job.dueAt).toISOString(), id, detail ?? ''].join('\t')
}

async function printPages<Job extends PendingJob>(
  read: (page: { limit: number; after?: Job | string }) => Promise<Job[]>,
  options: ListOptions,
): Promise<void> {
  let after: Job | string | undefined = options.after
  for (let left = options.limit ?? Infinity; left > 0; left -= PAGE) {
    const page: Job[] = await read({ limit: Math.min(left, PAGE), after })
    for (const job of page) await print(`${options.json ? JSON.stringify(job) : toLine(job)}\n`)
    if (page.length < PAGE) return
    after = page.at(-1)
  }
}

/** Acts on every id, and then fails if any was not found or was refused. */
async function changeEach(
  ids: string[],
  kind: string,
  change: (id: string) => Promise<boolean>,
): Promise<void> {
  const results = await Promise.allSettled(ids.map(change))
  const problems = results.flatMap((result) =>
    result.status === 'rejected' ? (result.reason as Error).message : [],
  )
  const unknown = ids.filter((_, at) => results[at]?.status === 'fulfilled' && !results[at].value)
  if (unknown.length > 0) problems.push(`no such ${kind}: ${unknown.join(', ')}`)
  if (problems.length > 0) throw new Error([...new Set(problems)].join('\n'))
}

export function defineJobs(program: Command): void {
  const jobs = program
    .command('jobs')
    .description("list, count, retry or cancel a scheduler's jobs")
  const subcommand = (name: string, description: string) =>
    jobs
      .command(name, { isDefault: name === 'list' })
      .description(description)
      .argument('<place>', 'a SQLite file, or a redis:// URL')
      .option('--queue <name>', 'the queue on Redis')

  subcommand('list', 'print each job: when it is due, its id and its payload')
    .option('--failed', 'list the jobs that failed for good, with their errors')
    .option('--json', 'print a JSON object for each job')
    .option('--limit <count>', 'print at most this many', wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .option('--after <id>', 'start after this job')
    .action(async (place: string, options: ListOptions) =>
      withReader(place, options, async (reader) =>
        options.failed
          ? printPages<FailedJob>(async (page) => reader.failed(page), options)
          : printPages<PendingJob>(async (page) => reader.list(page), options),
      ),
    )

  subcommand('counts', 'print how many jobs are pending, running and failed')
    .option('--json', 'print a JSON object')
    .action(async (place: string, options: PrintOptions) => {
      const counts = await withReader(place, options, async (reader) => reader.counts())
      const lines = Object.entries(counts).map(([state, count]) => `${state}\t${count}`)
      await print(`${options.json ? JSON.stringify(counts) : lines.join('\n')}\n`)
    })

  subcommand('retry', 'make failed jobs due again')
    .argument('<ids...>')
    .action(async (place: string, ids: string[], options: PlaceOptions) =>
      withScheduler(place, options, async (scheduler) =>
        changeEach(ids, 'failed job', async (id) => scheduler.retry(id)),
      ),
    )

  subcommand('cancel', 'remove jobs, pending or failed')
    .argument('<ids...>')
    .action(async (place: string, ids: string[], options: PlaceOptions) =>
      withScheduler(place, options, async (scheduler) =>
        changeEach(ids, 'job', async (id) => scheduler.cancel(id)),
      ),
    )
}
