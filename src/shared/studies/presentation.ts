import { countOf } from '@shared/base/numbers/format'
import type { Conclusion, Presentation, TableExhibit } from '@shared/present/exhibits/presentation'
import { parseScenario } from '@shared/scenario/parse'
import type { StudyResult } from './result'
import { runsOf } from './runs-of'
import { sentences } from './present/cells'
import { presentComparison } from './compare/present'
import { groupNotes } from './present/notes'
import { presentOptimization } from './optimize/present'
import { presentSensitivity } from './sensitivity/present'
import { presentSweep } from './sweep/present'

/** What a study shows, finished or not. */
export function present(result: StudyResult): Presentation {
  const { study, runs, skipped, complete } = result
  const { title, conclusion, exhibits, notes } =
    runs.length > 0 || (complete && result.kind === 'optimize') ? presentKind(result) : nothingYet()
  return {
    title:
      study.name ?? (study.kind === 'compare' ? title : `${title}: ${parseScenario(study.scenario).name}`),
    conclusion: complete ? conclusion : unfinished(result, conclusion),
    exhibits: skipped.length > 0 ? [...exhibits, skippedTable(result)] : exhibits,
    notes: [...new Set([...result.notes, ...notes, ...groupNotes(runsOf(result))])],
  }
}

function presentKind(result: StudyResult): Presentation {
  switch (result.kind) {
    case 'compare':
      return presentComparison(result)
    case 'sweep':
      return presentSweep(result)
    case 'sensitivity':
      return presentSensitivity(result)
    case 'optimize':
      return presentOptimization(result)
  }
}

function nothingYet(): Presentation {
  return {
    title: 'Study',
    conclusion: { tone: 'neutral', label: 'No figures', text: 'No run has been made.' },
    exhibits: [],
    notes: [],
  }
}

/** The runs still to come may overturn any verdict. */
function unfinished({ runs, shard }: StudyResult, { text }: Conclusion): Conclusion {
  return {
    tone: 'doubtful',
    label: shard ? `Shard ${shard.index} of ${shard.count}` : 'Unfinished',
    text: sentences(
      runs.length > 0 && `This holds only for the ${countOf(runs.length, 'run')} made so far.`,
      text,
    ),
  }
}

function skippedTable({ kind, skipped }: StudyResult): TableExhibit {
  return {
    kind: 'table',
    title: kind === 'optimize' ? 'Designs that are undecided or left out' : 'What could not be run',
    columns: [kind === 'optimize' ? 'Design' : 'Point', 'Reason'],
    rows: skipped.map(({ label, reason }) => [label, reason]),
  }
}
