export * from '../../../system/wants/want.js'
export { Want as default } from '../../../system/wants/want.js'
