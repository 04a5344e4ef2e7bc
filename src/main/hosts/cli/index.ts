import { version } from '../../../../package.json'
import { runProgram } from './program'
import { reportFailure } from './terminal/failure'
import { Output } from './terminal/output'

const args = process.argv.slice(2)
const output = new Output(args)

process.on('uncaughtException', (error) => process.exit(reportFailure(error, output)))
// Unheard, this signal would end the process without a word when a save passes `ulimit -f`.
process.on('SIGXFSZ', () => {})

runProgram(args, version, output).catch((error: unknown) => {
  process.exitCode = reportFailure(error, output)
})
