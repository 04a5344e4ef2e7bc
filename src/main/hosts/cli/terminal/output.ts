import { ExitStatus } from './exit-status'
import { printable, printableJson } from './text'

/** The one way out to the terminal. Results go to standard output, and all else to standard error. */
export class Output {
  private readonly json: boolean
  private answered = false

  /** Looks for --json itself, because it must hold even when the other arguments cannot be parsed. */
  constructor(args: string[]) {
    this.json = (args.includes('--') ? args.slice(0, args.indexOf('--')) : args).includes('--json')
    process.stderr.on('error', () => {})
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough: the exit status still tells the verdict.
      if (error.code === 'EPIPE') return
      this.tell(`scrubjay: Standard output cannot be written (${error.code}).`)
      process.exit(ExitStatus.BadInput)
    })
  }

  /** The JSON value, or the lines for a person. Only the first counts, so that the JSON always parses. */
  result(value: unknown, lines: string[]): void {
    if (this.answered) return
    this.answered = true
    if (this.json) process.stdout.write(`${printableJson(value)}\n`)
    else writeLines(process.stdout, lines)
  }

  tell(...lines: string[]): void {
    writeLines(process.stderr, lines)
  }
}

function writeLines(stream: NodeJS.WriteStream, lines: string[]): void {
  if (lines.length > 0) stream.write(lines.map((line) => `${printable(line)}\n`).join(''))
}
