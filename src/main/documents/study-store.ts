import { stat } from 'node:fs/promises'
import { version } from '../../../package.json'
import { InputError } from '@shared/base/errors/input-error'
import { describeShard } from '@shared/studies/common/plan'
import type { Shard } from '@shared/studies/common/schema'
import { sameStudy } from '@shared/studies/same-study'
import type { Study, StudyResult } from '@shared/studies/study'
import { fileProblem } from '@main/files/file-error'
import { checkWritable, writeFile } from '@main/files/write'
import { readStudyFile } from './read-saved'

/** Saving rewrites the whole file, so a pause this many times as long keeps it a small share of the work. */
const PAUSE_PER_WRITE = 10

/** The file that one study, or one shard of it, is saved in. It replaces nothing but its own earlier state. */
export class StudyStore {
  private writing: Promise<unknown> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private notBefore = 0

  private constructor(
    readonly path: string,
    /** What the file held when it was opened. */
    readonly kept: StudyResult | undefined,
    private stamp: string | undefined,
  ) {}

  static async open(path: string, study: Study, shard?: Shard): Promise<StudyStore> {
    await checkWritable(path)
    const stamp = await stampOf(path)
    if (stamp === undefined) return new StudyStore(path, undefined, stamp)
    const kept = await readResult(path)
    const objection = kept ? objectionTo(kept, study, shard) : 'something other than a saved study'
    if (objection)
      throw fileProblem(path, `It holds ${objection}, and is left as it is. Give --save another name.`)
    return new StudyStore(path, kept, stamp)
  }

  /** Saves what `current` gives by then, without holding up the work. */
  saveSoon(current: () => StudyResult, onFailure: (error: unknown) => void): void {
    this.timer ??= setTimeout(
      () => this.save(current()).catch(onFailure),
      Math.max(0, this.notBefore - performance.now()),
    )
  }

  save(result: StudyResult): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    const written = this.writing.then(() => this.write(result))
    this.writing = Promise.allSettled([written])
    return written
  }

  private async write(result: StudyResult): Promise<void> {
    const started = performance.now()
    if ((await stampOf(this.path)) !== this.stamp)
      throw fileProblem(
        this.path,
        'Another process has changed it, so it is left as it is. Each shard needs a file of its own.',
      )
    await writeFile(this.path, `${JSON.stringify(result)}\n`)
    this.stamp = await stampOf(this.path)
    this.notBefore = performance.now() + PAUSE_PER_WRITE * (performance.now() - started)
  }
}

/** Changes whenever the file is replaced. Nothing if there is no file, or an empty one. */
async function stampOf(path: string): Promise<string | undefined> {
  const found = await stat(path).catch(() => undefined)
  return found?.size ? `${found.size} ${found.mtimeMs}` : undefined
}

async function readResult(path: string): Promise<StudyResult | undefined> {
  try {
    return (await readStudyFile(path)).result
  } catch (error) {
    // A file from a newer version is refused as such.
    if (error instanceof InputError && error.problems[0].key !== 'version') return undefined
    throw error
  }
}

function objectionTo(kept: StudyResult, study: Study, shard?: Shard): string | undefined {
  if (!sameStudy(kept.study, study)) return 'a study with other scenarios, values or options'
  if (describeShard(kept.shard) !== describeShard(shard))
    return `${describeShard(kept.shard)}, not ${describeShard(shard)}`
  if (kept.scrubjayVersion !== version && kept.runs.length > 0)
    return `runs of Scrubjay ${kept.scrubjayVersion}, whose figures may differ from those of ${version}`
}
