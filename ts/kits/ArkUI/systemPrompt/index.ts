import { showToast } from '../promptAction/index.js'

/** The oldest form of `promptAction`. */
export class Prompt {
  static showToast(options: Parameters<typeof showToast>[0]): void {
    showToast(options)
  }
}
