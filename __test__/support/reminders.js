import { runScript } from './process.js'

/** Runs a service that publishes the reminder "tea", due in two seconds, and is killed at once. */
export async function publishReminderAndDie(t, env) {
  // It sends the signal itself: a busy test might do so only after the reminder had rung.
  const { stderr } = await runScript(
    `import { reminderAgentManager } from 'ohkits/BackgroundTasksKit'
    await reminderAgentManager.publishReminder({ reminderType: 0, triggerTimeInSeconds: 2, title: 'tea' })
    process.kill(process.pid, 'SIGKILL')`,
    { env },
  )
  t.is(stderr, '')
}
