import { requireWhole } from '@shared/base/errors/input-error'
import type { DesignGoal, DesignKind, DesignOptions } from '@shared/design/request'
import type { DesignFigure, DesignResult } from '@shared/design/result'
import { type Candidate, isBetter, type RoundOutcome } from '@shared/design/search'
import type { Progress } from '@shared/results/run'
import { inOrder } from '@main/jobs/in-order'
import type { Job } from '@main/jobs/job'
import { settle } from '@main/simulation/options'
import type { ProblemOf, RoundName, SearchName } from './searches'
import { roundTask } from './tasks'

export interface SearchPlan {
  /** For the progress line: "Searching with 7 check bits". */
  stage: string
  /** Added to the stage: "118 bad 4-cycles". */
  describe?(best: Candidate): string
  /** This search's own limit, which leaves the rest of the user's rounds and time to later searches. */
  mostRounds?: number
  /** Unless the user has set a limit, a code that so many rounds in a row fail to beat is good enough. */
  patience?: number
  /** Hears of each round, in order. */
  onRound?(outcome: RoundOutcome): void
}

export interface SearchOutcome extends RoundOutcome {
  rounds: number
  /** `done` unless one of the user's limits ended it, after which no later search plays a round. */
  stoppedBy: DesignResult['stoppedBy']
}

/**
 * Plays the searches of one design on worker threads. They share the limits on rounds and time, and rounds count
 * in their order, so the seed and the number of rounds played repeat the design on any number of threads.
 */
export class Driver {
  readonly seed: number
  readonly threads: number
  rounds = 0
  stoppedBy: DesignResult['stoppedBy'] = 'done'
  private readonly mostRounds: number
  private readonly limitedByUser: boolean
  private millisecondsLeft: number

  constructor(
    { seed, threads, rounds, timeLimitSeconds }: DesignOptions,
    readonly job: Job<Progress>,
  ) {
    if (rounds !== undefined) requireWhole('The number of rounds', rounds, 1)
    this.limitedByUser = (rounds ?? timeLimitSeconds) !== undefined
    if (rounds !== undefined) timeLimitSeconds ??= Infinity
    const settings = settle({ seed, threads, timeLimitSeconds })
    this.seed = settings.seed
    this.threads = settings.threads
    this.mostRounds = rounds ?? Infinity
    this.millisecondsLeft = 1000 * settings.timeLimitSeconds
  }

  /** The time limit covers these calls alone, and not the work between them. */
  async search<Name extends SearchName>(
    name: Name,
    problem: ProblemOf<Name>,
    { stage, describe, onRound, mostRounds = Infinity, patience = Infinity }: SearchPlan,
  ): Promise<SearchOutcome> {
    const started = performance.now()
    const count = Math.min(mostRounds, this.mostRounds - this.rounds)
    const outcome: SearchOutcome = { rounds: 0, stoppedBy: 'done' }
    const workers = { ...this.job, threads: this.threads }
    const inputs = roundNames(this.seed, count)
    let lastGain = Infinity
    let fraction = 0
    let satisfied = false
    this.job.report({ stage, fraction })
    const deadline = started + this.millisecondsLeft
    for await (const round of inOrder(workers, roundTask, { name, problem }, inputs, deadline)) {
      outcome.rounds++
      onRound?.(round)
      if (round.best && isBetter(round.best.score, outcome.best?.score)) {
        outcome.best = round.best
        lastGain = outcome.rounds
      }
      outcome.proved = round.proved
      const settled = this.limitedByUser || !outcome.best ? 0 : (outcome.rounds - lastGain) / patience
      satisfied = round.proved !== undefined || settled >= 1 || outcome.rounds === mostRounds
      if (satisfied) break
      const timeUsed = (performance.now() - started) / this.millisecondsLeft
      fraction = Math.min(1, Math.max(fraction, settled, timeUsed, outcome.rounds / count))
      const soFar = outcome.best && describe ? `, best so far ${describe(outcome.best)}` : ''
      this.job.report({ stage: stage + soFar, fraction })
    }
    this.job.signal.throwIfAborted()
    this.rounds += outcome.rounds
    this.millisecondsLeft -= performance.now() - started
    if (!satisfied) this.stoppedBy = outcome.stoppedBy = outcome.rounds === count ? 'rounds' : 'time'
    if (this.stoppedBy === 'time') this.millisecondsLeft = 0
    return outcome
  }
}

function* roundNames(seed: number, count: number): Generator<RoundName> {
  for (let index = 0; index < count; index++) yield { seed, index }
}

export type GoalOf<Kind extends DesignKind> = DesignGoal & { kind: Kind }

export type Findings = { conclusion: string; notes?: string[] } & (
  { outcome: 'found'; spec: string; figures: DesignFigure[] } | { outcome: 'impossible' | 'not-found' }
)

/** Checks a goal, has the driver search, and measures what it finds. */
export type Designer<Kind extends DesignKind> = (goal: GoalOf<Kind>, driver: Driver) => Promise<Findings>
