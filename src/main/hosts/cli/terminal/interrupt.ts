const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/**
 * Calls `listener` at the first Ctrl-C or request to terminate, and returns a way to stop listening.
 * A second signal then ends the process at once, as it does by default.
 */
export function onInterrupt(listener: () => void): () => void {
  const stop = (): void => SIGNALS.forEach((signal) => process.off(signal, handle))
  const handle = (): void => {
    // A save in progress listens too, and ends the process if it finds itself the only listener.
    queueMicrotask(stop)
    listener()
  }
  SIGNALS.forEach((signal) => process.on(signal, handle))
  return stop
}
