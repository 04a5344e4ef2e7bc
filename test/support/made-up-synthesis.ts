import { inlineJob } from './simulate'

/** A job on the calling thread, with `synthesize(verilog, signal)` in the place of Yosys. */
export function jobWithSynthesis(synthesize) {
  const { runner } = inlineJob()
  return inlineJob({
    runner: async (task, subject, input, signal) =>
      task.name === 'synthesize' ? synthesize(subject, signal) : runner(task, subject, input),
  })
}
