import { Tagger } from '../../text/index.js'

/** The language engine that a device's apps share. */
export class LanguageService {
  readonly tagger = new Tagger()

  /** Loads the dictionary off the main thread, so that the first request is quick. */
  async warmUp(): Promise<void> {
    await this.tagger.tagMany(['你好'])
  }
}
