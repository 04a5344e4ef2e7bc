import type { CircuitCost } from '@shared/codes/logic/cost'
import { Exit, runYosys, type Tree, version } from '@yowasp/yosys'

export const TOOL = `Yosys ${version}`

/** The same for every circuit. ABC adds the inverter to these gates. */
export const SCRIPT = [
  'read_verilog circuit.v',
  'synth -flatten -auto-top -noabc',
  'abc -g AND,NAND,OR,NOR,XOR,XNOR',
  'opt_clean',
  // This build cannot append to a file, so each report has its own.
  'tee -o cells.json stat -json',
  'tee -o path.txt ltp -noff',
].join('\n')

/** Holds its thread until it ends, so it belongs in a worker. */
export async function synthesize(verilog: string): Promise<CircuitCost> {
  const files = await run({ 'circuit.v': verilog, 'script.ys': SCRIPT })
  const gates: number = JSON.parse(String(files['cells.json'])).design.num_cells
  const [, depth] = /\(length=(-?\d+)\)/.exec(String(files['path.txt']))!
  return { gates, depth: Math.max(0, Number(depth)) }
}

async function run(files: Tree): Promise<Tree> {
  let log = ''
  const listen = (bytes: Uint8Array | null): void => void (log += Buffer.from(bytes ?? []).toString())
  try {
    return (await runYosys(['-q', 'script.ys'], files, { stdout: listen, stderr: listen }))!
  } catch (error) {
    throw error instanceof Exit ? new Error(/ERROR: (.*)/.exec(log)?.[1] ?? error.message) : error
  }
}
