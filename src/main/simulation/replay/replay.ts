import { requireWhole } from '@shared/base/errors/input-error'
import { getBit } from '@shared/base/math/bits'
import { geometryOf, type MapGeometry } from '@shared/memory/map-geometry'
import type { Frame, FrameFailure } from '@shared/results/frame'
import { Mission } from '../direct/mission'
import type { Failure } from '../fate/word-fate'
import type { Fault } from '../faults/fault'
import { markedCells } from './cells'
import { firstFailingRead } from './first-read'
import { type History, randomOf } from './history'
import { markedRegions } from './regions'
import { wordDetails } from './word-details'

/** A history, played in steps. A mission of a run meets the same faults as in the run, and fails if that does. */
export class Replay {
  private readonly mission: Mission
  private readonly geometry: MapGeometry
  private readonly failure: Failure | undefined
  private readonly ending: FrameFailure | undefined
  private settled = 0
  private lastSpan: { from: number; faults: Fault[] } = { from: 0, faults: [] }
  private upsetsBeforeLastSpan = 0

  constructor(private readonly history: History) {
    this.mission = new Mission(history.model, history.until)
    this.geometry = geometryOf(history.model)
    this.failure = firstFailingRead(history, this.mission)
    this.ending = this.failure && this.describe(this.failure)
    this.rewind()
  }

  frame(fromHours: number, toHours: number, word?: number): Frame {
    const { mission, geometry, ending } = this
    const { model, until, forced, bare } = this.history
    if (word !== undefined) requireWhole('The word', word, 0, geometry.words - 1)
    const now = Math.min(toHours, ending?.readHours ?? until)
    const from = Math.min(fromHours, now)
    this.advance(from, now)
    const failed = now === ending?.readHours
    const moment = { mission, from, now, failure: failed ? this.failure : undefined }
    const scrubbed = model.schedule.sweep?.position(now)
    return {
      hours: now,
      rows: geometry.rows,
      columns: geometry.columns,
      panes: geometry.panes,
      ...markedCells(moment, geometry, word),
      regions: markedRegions(moment, geometry),
      scrubRow: scrubbed === undefined ? undefined : geometry.placeOf(Math.floor(scrubbed), 0).row,
      upsets: this.upsetsBeforeLastSpan + countCells(this.lastSpan.faults.filter(({ at }) => at <= now)),
      failure: failed ? ending : undefined,
      foreseen: forced ? ending : undefined,
      onlyForcedFaults: bare,
      limitHours: !ending && until < model.scenario.mission.duration ? until : undefined,
      word: word === undefined ? undefined : wordDetails(moment, word),
    }
  }

  private describe({ kind, word, at, readAt, faults, writtenAt }: Failure): FrameFailure {
    const { reader } = this.history.model
    reader.shows(word, faults, writtenAt)
    const wrong = faults
      .flatMap(({ bits }) => bits)
      .find((bit) => getBit(reader.stored, bit) !== getBit(reader.written, bit))
    return { kind, word, hours: at, readHours: readAt, ...this.geometry.placeOf(word, wrong ?? 0) }
  }

  private rewind(): void {
    this.mission.start(randomOf(this.history), this.history.planted)
    this.settled = this.upsetsBeforeLastSpan = 0
    this.lastSpan = { from: 0, faults: [] }
  }

  private advance(from: number, to: number): void {
    if (from < this.settled || to < this.lastSpan.from) this.rewind()
    const { stream } = this.mission
    // A fault at the very end of the step belongs to the span that starts there.
    while (stream.time <= to && !stream.ended) {
      this.upsetsBeforeLastSpan += countCells(this.lastSpan.faults)
      this.lastSpan = { from: stream.time, faults: this.mission.advance((this.settled = from)).faults }
    }
  }
}

function countCells(faults: Fault[]): number {
  return faults.reduce((sum, { bits }) => sum + bits.length, 0)
}
