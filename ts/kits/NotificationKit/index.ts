export * as notificationManager from './notificationManager/index.js'
