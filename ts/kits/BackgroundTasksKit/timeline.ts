/** The inspector's list that reminders and works share. */
export const TIMELINE = { id: 'timeline', title: 'Reminders and work' }
