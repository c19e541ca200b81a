import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'

import type { AppProcess } from '../../../device/process.js'
import type { Order, Report, ThreadSettings } from './protocol.js'
import type { Run } from './run.js'

/** A thread loads app code, which only the layer above the kits can do. */
const THREAD_MAIN = new URL('../../../arkts/task-thread.js', import.meta.url)
/** Apps count on a few tasks running at once, however few cores the host has. */
const MAX_THREADS = Math.max(availableParallelism() - 1, 4)

export interface Thread {
  worker: Worker
  runs: Map<number, Run>
  isBusy: boolean
}

/** One process's threads, and the runs that wait for them. */
export class Pool {
  readonly threads = new Set<Thread>()
  /** Every run that has not ended, whatever it waits for. */
  readonly unfinished = new Set<Run>()
  /** By priority. */
  readonly #queues = [new Set<Run>(), new Set<Run>(), new Set<Run>(), new Set<Run>()]
  #lastId = 0

  constructor(readonly process: AppProcess) {
    process.onExit(async () => {
      const stopping = [...this.threads].map(async ({ worker }) => worker.terminate())
      for (const run of this.unfinished) run.abandon()
      await Promise.all(stopping)
    })
  }

  nextId(): number {
    return ++this.#lastId
  }

  enqueue(run: Run): void {
    this.#queues[run.priority]!.add(run)
    this.#dispatch()
  }

  withdraw(run: Run): void {
    this.unfinished.delete(run)
    this.#queues[run.priority]!.delete(run)
  }

  #dispatch(): void {
    for (const queue of this.#queues) {
      for (const run of queue) {
        const thread =
          [...this.threads].find(({ isBusy }) => !isBusy) ??
          (this.threads.size < MAX_THREADS ? this.#spawn() : undefined)
        if (thread === undefined) return
        queue.delete(run)
        const order: Order = run.start()
        thread.isBusy = true
        thread.runs.set(order.id, run)
        thread.worker.ref()
        thread.worker.postMessage(order, order.args.buffers)
      }
    }
  }

  #spawn(): Thread {
    const { app, device } = this.process
    const { timeZone, dataDir, policies, deviceType, locale } = device
    const workerData: ThreadSettings = {
      device: { timeZone, dataDir, policies, deviceType, locale },
      bundleName: app.bundleName,
      builtFrom: app.manifest.builtFrom,
    }
    const thread = {
      worker: new Worker(THREAD_MAIN, { workerData, execArgv: [] }),
      runs: new Map<number, Run>(),
      isBusy: false,
    }
    let cause: unknown = new Error('The task ended its thread.')
    thread.worker.on('message', (report: Report) =>
      this.process.deliver(() => this.#receive(thread, report)),
    )
    thread.worker.on('error', (error) => (cause = error))
    thread.worker.on('exit', () => {
      this.threads.delete(thread)
      this.process.deliver(() => {
        for (const run of thread.runs.values()) run.fail(cause)
        this.#dispatch()
      })
    })
    this.threads.add(thread)
    return thread
  }

  #receive(thread: Thread, report: Report): void {
    if (report.kind === 'log') return this.process.device.log.write(report.entry)
    const run = thread.runs.get(report.id)
    if (report.kind === 'data') return run?.receive(report.args)
    if (report.kind === 'free') {
      if (run) run.cpuMs = report.cpuMs
      thread.isBusy = false
      return this.#dispatch()
    }
    thread.runs.delete(report.id)
    if (thread.runs.size === 0) thread.worker.unref()
    run?.end(report.ending)
  }
}
