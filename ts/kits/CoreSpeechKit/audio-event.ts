/** The codes of `onEvent`. */
export enum AudioEvent {
  STARTED = 1,
  ENDED = 3,
}
