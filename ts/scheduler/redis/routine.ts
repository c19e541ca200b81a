/** Does `work` again and again, `pauseMs` apart, until the function it returns is called. */
export function startRoutine(
  pauseMs: number,
  work: () => Promise<void>,
  onError: (error: unknown) => void,
): () => void {
  let isStopped = false
  const round = async () => {
    try {
      await work()
    } catch (error) {
      if (!isStopped) onError(error)
    }
    if (!isStopped) timer.refresh()
  }
  const timer = setTimeout(() => void round(), pauseMs).unref()
  return () => {
    isStopped = true
    clearTimeout(timer)
  }
}
