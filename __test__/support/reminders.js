import { startScript } from './process.js'

/** Runs a service that publishes the reminder "tea", due in two seconds, and kills it. */
export async function publishReminderAndDie(t, env) {
  const publisher = startScript(
    t,
    `import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
    console.log(await reminderAgentManager.publishReminder({ reminderType: 0, triggerTimeInSeconds: 2, title: 'tea' }))`,
    { env },
  )
  await publisher.line(/\d/)
  await publisher.kill()
}
