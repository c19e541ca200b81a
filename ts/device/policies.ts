/** The ways in which a device behaves as a phone under test does, or as a library on a host does. */
export interface Policies {
  /** An app has only the permissions granted to it, and may not notify until the user allows it. */
  readonly enforcesPermissions: boolean
  /** A phone's limits on reminders, deferred work and transient tasks apply. */
  readonly enforcesQuotas: boolean
  /** A service or continuous task needs what it does on a phone: a device type, the foreground, a declared mode. */
  readonly enforcesStartRules: boolean
  /** A deferred work has a process of its own, which ends with it and may not use every module. */
  readonly confinesWork: boolean
  /** A bundle name must be that of the app meant. Otherwise the one app answers to any. */
  readonly checksBundleNames: boolean
  /** An app's unhandled rejection is logged, and does not reach Node's own handling. */
  readonly containsRejections: boolean
  /** Ids count up from 1. Otherwise they are random, as machines that share jobs have no common counter. */
  readonly countsIds: boolean
  /** No notification is dropped to bound the memory of a process that runs for long. */
  readonly keepsAllNotifications: boolean
  /** Time passes only when a test says so: it can outrun a real stream, and a jump is never sleep. */
  readonly simulatesTime: boolean
  /** Battery, network and storage are the host's. Otherwise they are those of a phone in use. */
  readonly readsHostConditions: boolean
  /** Apps may connect to any host. Otherwise they reach only loopback. */
  readonly reachesAnyHost: boolean
  /** Every request of an app is kept, for a test to read. */
  readonly recordsRequests: boolean
  /** Other processes may use the data folder at the same time, so its files are locked and read afresh. */
  readonly sharesFiles: boolean
  /** Jobs go to the Redis server that `OHKITS_REDIS_URL` names, if it is set. */
  readonly sharesJobs: boolean
  /** A write waits for the disk, and so survives a power cut. */
  readonly syncsToDisk: boolean
}

/** For a test: a phone's rules, the same result on every run, and no waiting for the disk. */
export const TEST_POLICIES: Policies = {
  enforcesPermissions: true,
  enforcesQuotas: true,
  enforcesStartRules: true,
  confinesWork: true,
  checksBundleNames: true,
  containsRejections: true,
  countsIds: true,
  keepsAllNotifications: true,
  simulatesTime: true,
  readsHostConditions: false,
  reachesAnyHost: false,
  recordsRequests: true,
  sharesFiles: false,
  sharesJobs: false,
  syncsToDisk: false,
}

/** For the default device, on which a Node program uses the kits as a library. */
export const HOST_POLICIES: Policies = {
  enforcesPermissions: false,
  enforcesQuotas: false,
  enforcesStartRules: false,
  confinesWork: false,
  checksBundleNames: false,
  containsRejections: false,
  countsIds: false,
  keepsAllNotifications: false,
  simulatesTime: false,
  readsHostConditions: true,
  reachesAnyHost: true,
  recordsRequests: false,
  sharesFiles: true,
  sharesJobs: true,
  syncsToDisk: true,
}
