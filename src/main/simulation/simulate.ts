import type { RunOptions } from '@shared/results/run'
import { type Board, isBoard } from '@shared/scenario/board'
import type { Scenario } from '@shared/scenario/scenario'
import { type BoardFigures, simulateBoard } from './board/run'
import { simulateMemory } from './memory/run'
import type { RunContext } from './model/run-context'
import { ageingNotes } from './notes/ageing'

/** The figures of one memory, or of a board. */
export async function simulate(
  parsed: Scenario | Board,
  engine: RunOptions['engine'],
  work: Omit<RunContext, 'model'>,
): Promise<BoardFigures> {
  const figures = await (isBoard(parsed)
    ? simulateBoard(parsed, engine, work)
    : simulateMemory(parsed, engine, work))
  return { ...figures, notes: [...figures.notes, ...ageingNotes(figures)] }
}
