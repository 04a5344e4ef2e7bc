import type { Command } from 'commander'
import { parsePort } from '../terminal/arguments'
import type { Output } from '../terminal/output'

export function addServe(program: Command, output: Output): void {
  program
    .command('serve')
    .description('serve the app to a browser on this machine')
    .argument('[file]', 'a scenario, study, result or code file to open (default: a bundled mission)')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .action((file: string | undefined, flags: { port?: number }) => serve(file, flags.port, output))
}

async function serve(file: string | undefined, port: number | undefined, output: Output): Promise<void> {
  const { loadOpening, withService } = await import('../actions/session')
  const { serveUntilInterrupted } = await import('../actions/serving')
  const scenario = await loadOpening(file)
  await withService(scenario, (service) =>
    serveUntilInterrupted(service, { port, file }, (url, line) => output.result({ url }, [line])),
  )
}
