import { version } from '../../../package.json'
import { InputError, type Problem } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { countOf } from '@shared/base/numbers/format'
import { describeShard, inShard } from './common/plan'
import type { Shard } from './common/schema'
import { partialResult } from './partial-result'
import { planStudy } from './registry'
import { sameStudy } from './same-study'
import type { StudyResult } from './study'

export interface ShardFile {
  file: string
  result?: StudyResult
}

type Share = { file: string; result: StudyResult & { shard: Shard } }

/** The result that one machine would have given. Throws one `InputError` that names every shard at fault. */
export function mergeShards(files: ShardFile[]): StudyResult {
  const isShare = (each: ShardFile): each is Share => each.result?.shard !== undefined
  const shares = files.filter(isShare)
  refuse(
    files
      .filter((each) => !isShare(each))
      .map(({ file }) => ({ file, message: 'This is not a shard: it was not made with --shard.' })),
  )

  // The study that most files hold is the one meant, so that a stray file is named even if it comes first.
  const support = shares.map((one) => shares.filter((other) => sameSplit(one, other)).length)
  const model = shares[support.indexOf(Math.max(...support))]
  const own = shares.filter((share) => sameSplit(share, model))
  const { study, shard } = model.result
  const missing = range(shard.count, 1).filter(
    (index) => !own.some(({ result }) => result.shard.index === index),
  )
  refuse([
    ...shares.flatMap((share) => {
      const message = faultOf(share, model, own)
      return message ? { file: share.file, message } : []
    }),
    ...(missing.length > 0
      ? [{ message: `Missing: ${missing.map((index) => describeShard({ ...shard, index })).join(', ')}.` }]
      : []),
  ])
  return partialResult(
    study,
    own.flatMap(({ result }) => result.runs),
    own.flatMap(({ result }) => result.skipped),
  )
}

function refuse(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems)
}

function sameSplit({ result: a }: Share, { result: b }: Share): boolean {
  return a.shard.count === b.shard.count && sameStudy(a.study, b.study)
}

function faultOf(share: Share, model: Share, own: Share[]): string | undefined {
  const { study, shard, scrubjayVersion, runs, skipped } = share.result
  if (!sameStudy(study, model.result.study))
    return `This is a shard of another study than ${model.file}: its scenarios, values or options differ.`
  if (!own.includes(share))
    return `This is ${describeShard(shard)}, but ${model.file} is one of ${model.result.shard.count}.`
  if (scrubjayVersion !== version)
    return `This shard was made by Scrubjay ${scrubjayVersion}, and this is ${version}.`
  const first = own.find(({ result }) => result.shard.index === shard.index)!
  if (first !== share) return `This is ${describeShard(shard)}, and so is ${first.file}.`
  const settled = new Set([...runs, ...skipped].map(({ index }) => index))
  const left = planStudy(study).points.filter(
    ({ index }) => inShard(index, shard) && !settled.has(index),
  ).length
  if (left > 0)
    return `This is ${describeShard(shard)}, with ${countOf(left, 'run')} still to make. Finish it with "scrubjay study ${share.file}".`
}
