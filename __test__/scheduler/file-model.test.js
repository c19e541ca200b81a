import test from 'ava'

import { JobFile, NO_EFFECT } from '../../dist/scheduler/sqlite/job-file.js'
import { jobFile } from '../support/job-files.js'
import { seeded } from '../support/random.js'

/** What the file should do, on two maps. Each method gives the change's effect. */
class Model {
  jobs = new Map()
  /** In the order they were recorded. */
  failures = new Map()

  add(job) {
    if (this.jobs.has(job.id)) return NO_EFFECT
    this.jobs.set(job.id, { ...job, attempts: 0 })
    return 0
  }

  replace({ job, unlessSame }) {
    const old = this.jobs.get(job.id)
    const isSame = old?.payload === job.payload && old.priority === job.priority
    if (unlessSame && isSame) return NO_EFFECT
    this.jobs.set(job.id, { ...job, attempts: 0 })
    return old?.serial ?? 0
  }

  retry({ job, replace }) {
    if (!this.failures.has(job.id) || (this.jobs.has(job.id) && !replace)) return NO_EFFECT
    this.failures.delete(job.id)
    return this.replace({ job })
  }

  cancel(id) {
    const effect = this.jobs.get(id)?.serial ?? (this.failures.has(id) ? 0 : NO_EFFECT)
    this.jobs.delete(id)
    this.failures.delete(id)
    return effect
  }

  start({ serial, attempts, mark }) {
    const job = this.#bySerial(serial)
    if (!job) return NO_EFFECT
    Object.assign(job, { attempts, mark })
    return 0
  }

  settle({ serial, next, failure }) {
    const job = this.#bySerial(serial)
    if (!job) return NO_EFFECT
    const { id, dueAt, priority, payload } = job
    if (failure) {
      this.failures.delete(id)
      this.failures.set(id, { ...failure, dueAt, priority, payload })
    }
    this.jobs.delete(id)
    if (next) {
      this.jobs.set(id, {
        serial,
        id,
        priority,
        payload,
        dueAt: next.dueAt,
        attempts: next.attempts,
      })
    }
    return 0
  }

  prune({ keep, failedBefore }) {
    const doomed = this.failed().filter(
      ({ failedAt }, at, all) => failedAt < failedBefore || at < all.length - keep,
    )
    for (const { id } of doomed) this.failures.delete(id)
    return doomed.length > 0 ? 0 : NO_EFFECT
  }

  list() {
    return [...this.jobs.values()].sort(
      (a, b) => a.dueAt - b.dueAt || b.priority - a.priority || a.serial - b.serial,
    )
  }

  failed() {
    return [...this.failures.values()].sort((a, b) => a.failedAt - b.failedAt)
  }

  #bySerial(serial) {
    return [...this.jobs.values()].find((job) => job.serial === serial)
  }
}

function changeMaker({ below, pick }) {
  const made = []
  const someId = () => pick(['', '\0', '"', '任务😀']) + below(6)
  const newJob = () => {
    const fields = { dueAt: below(4) - 1, priority: below(3), payload: pick(['1', '"\\n好"']) }
    made.push({ serial: made.length + 1, id: someId(), ...fields })
    return made.at(-1)
  }
  const recentJob = () => (made.length > 0 ? pick(made.slice(-20)) : newJob())
  const settle = ({ serial, id }) => ({
    serial,
    next: pick([undefined, { dueAt: below(4), wakeAt: 9, attempts: below(3) }]),
    failure: below(4) ? { id, attempts: 2, failedAt: below(4), error: 'no' } : undefined,
  })
  return () =>
    pick([
      () => ({ add: newJob() }),
      () => ({ replace: { job: newJob(), unlessSame: pick([true, false]) } }),
      () => ({ retry: { job: newJob(), replace: pick([true, false]) } }),
      () => ({ cancel: someId() }),
      () => ({ start: { serial: recentJob().serial, attempts: below(5), mark: 1 + below(3) } }),
      () => ({ settle: settle(recentJob()) }),
      () => ({ settle: settle(recentJob()) }),
      () => ({ prune: { keep: 2 + below(9), failedBefore: below(8) - 5 } }),
    ])()
}

async function allPages(readAfter, start) {
  const rows = []
  for (let page; (page = await readAfter(rows.at(-1) ?? start)).length > 0;) rows.push(...page)
  return rows
}

for (const seed of [1, 2, 3]) {
  test(`changes, pages, counts and reopening agree with two maps (seed ${seed})`, async (t) => {
    const random = seeded(seed)
    const nextChange = changeMaker(random)
    const model = new Model()
    const place = jobFile(t)
    let file = await JobFile.open(place, {})
    t.teardown(async () => file.close())

    for (let round = 1; round <= 30; round++) {
      const changes = Array.from({ length: 1 + random.below(40) }, nextChange)
      t.deepEqual(
        await Promise.all(changes.map(async (change) => file.change(change))),
        changes.flatMap(Object.entries).map(([kind, detail]) => model[kind](detail)),
      )
      if (round % 10 === 0) {
        await file.close()
        file = await JobFile.open(place, {})
      }

      const limit = 1 + random.below(6)
      const jobs = await allPages(
        async ({ dueAt, priority, serial }) =>
          file.jobs({ jobsAfter: { dueAt, priority, serial, limit } }),
        { dueAt: -1, priority: 256, serial: 0 },
      )
      const failures = await allPages(
        async ({ failedAt, serial }) =>
          file.failures({ failuresAfter: { failedAt, serial, limit } }),
        { failedAt: 0, serial: 0 },
      )
      for (const failure of failures) delete failure.serial
      t.deepEqual(jobs, model.list())
      t.deepEqual(failures, model.failed())
      const running = jobs.filter(({ mark }) => mark).length
      const counts = { pending: jobs.length - running, running, failed: failures.length }
      t.deepEqual(await file.counts(), counts)
    }
  })
}
