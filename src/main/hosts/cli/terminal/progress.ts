import { formatProbability } from '@shared/base/numbers/format'
import { formatEstimate } from '@shared/base/numbers/format-estimate'
import type { Progress } from '@shared/results/run'

type Stream = Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns'>

const CLEAR_LINE = '\r\x1b[K'
const TERMINAL_INTERVAL_MS = 100
const LOG_INTERVAL_MS = 5000

/** One line that rewrites itself on a terminal; in a log, a line now and then. Quick runs show nothing. */
export class ProgressLine {
  private readonly stream: Stream
  private readonly rewrites: boolean
  private shownAt = Date.now()

  constructor(stream: Stream) {
    this.stream = stream
    this.rewrites = stream.isTTY && process.env.TERM !== 'dumb'
  }

  show({ stage, fraction, failure }: Progress): void {
    if (Date.now() - this.shownAt < (this.rewrites ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return
    this.shownAt = Date.now()
    const soFar = failure ? `, failure so far ${formatEstimate(failure, formatProbability)}` : ''
    const line = `${stage}: ${Math.floor(100 * fraction)} %${soFar}`
    // A line that wraps cannot be rewritten.
    this.stream.write(
      this.rewrites ? CLEAR_LINE + line.slice(0, (this.stream.columns || 80) - 1) : `${line}\n`,
    )
  }

  clear(): void {
    if (this.rewrites) this.stream.write(CLEAR_LINE)
  }
}
