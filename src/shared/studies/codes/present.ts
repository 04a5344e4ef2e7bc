import { countOf, formatPercent } from '@shared/base/numbers/format'
import { codeLabel } from '@shared/codes/catalogue/label'
import type { CoverageRow } from '@shared/codes/coverage/result'
import { formatShare } from '@shared/codes/coverage/wording'
import type { Conclusion, Exhibit, Presentation, TableExhibit } from '@shared/present/exhibits/presentation'
import { bothChances, namesOf, reliabilityTable, sentences } from '../present/cells'
import { groupNotes } from '../present/notes'
import { isQuoted, sdcAgainstRivals, sdcOfMet } from '../present/sdc'
import { standing, verdictSentences, whoWins, withVerdict } from '../present/targets'
import {
  coverageOf,
  coveragePlot,
  KIND_LABELS,
  type Outcome,
  OUTCOME_LABELS,
  OUTCOMES,
  sizesOf,
} from './coverage-plots'
import { presentCodeCosts } from './per-cost'
import {
  type CodeComparison,
  COMPARED_KINDS,
  type ComparedCode,
  type ComparedKind,
  type MissionFigures,
} from './result'
import { tradeoffPlot } from './tradeoff-plots'

type Tried = MissionFigures & { label: string; overhead: number }

const LEGEND =
  'Corrected: right data, not flagged. Detected: flagged. Silent: wrong data, not flagged. A share marked ≈, < or > comes from a sample of the patterns, and the others from all of them.'

export function presentCodes({ codes }: CodeComparison): Presentation {
  const tried = codes.flatMap(({ spec, overhead, mission }) =>
    mission ? { ...mission, label: codeLabel(spec), overhead } : [],
  )
  const inMission: Exhibit[] =
    tried.length > 0 ? [reliabilityTable('Code', tried), { kind: 'plot', plot: tradeoffPlot(codes) }] : []
  const costs = presentCodeCosts(codes)
  return {
    title: 'Comparison of codes',
    conclusion: tried.length > 0 ? missionConclusion(tried) : coverageConclusion(codes),
    exhibits: [
      ...inMission,
      ...COMPARED_KINDS.flatMap((kind): Exhibit[] => [
        coverageTable(codes, kind),
        { kind: 'plot', plot: coveragePlot(codes, kind, 'corrected') },
      ]),
      ...costs.exhibits,
    ],
    notes: [
      LEGEND,
      ...costs.notes,
      ...codes.flatMap(({ spec, misfit }) =>
        misfit ? `${codeLabel(spec)} does not fit the mission. ${misfit}` : [],
      ),
      ...groupNotes(
        codes.map(({ spec, cautions, mission }) => ({
          label: codeLabel(spec),
          notes: [...cautions, ...(mission?.notes ?? [])],
        })),
      ),
    ],
  }
}

function missionConclusion(tried: Tried[]): Conclusion {
  const met = withVerdict(tried, 'met')
  const leanest = met.filter(({ overhead }) => met.every((other) => overhead <= other.overhead))
  const best = whoWins(tried)
  const byOverhead = [...met].sort((a, b) => a.overhead - b.overhead)
  return {
    ...standing(tried, 'code'),
    text: sentences(
      verdictSentences(tried),
      leanest.length < met.length &&
        `Of those that meet it, ${namesOf(...leanest)} ${leanest.length > 1 ? 'share' : 'has'} the least overhead, ${formatPercent(leanest[0].overhead)}. ${sdcAgainstRivals(leanest, byOverhead)}`,
      leanest.length === met.length && !isQuoted(met, best) && sdcOfMet(met),
      best.length > 1
        ? `No code is shown to be the most reliable: the 95 % intervals of ${namesOf(...best)} overlap.`
        : `${namesOf(...best)} ${tried.length > 1 ? 'is the most reliable, with' : 'has'} ${bothChances(best[0])}.`,
    ),
  }
}

function coverageConclusion(codes: ComparedCode[]): Conclusion {
  const overheads = codes.map(({ overhead }) => overhead)
  const [least, most] = [Math.min(...overheads), Math.max(...overheads)].map((share) => formatPercent(share))
  return {
    tone: 'neutral',
    label: 'No mission run',
    text: `This is what the decoders of ${countOf(codes.length, 'code')} do with errors in one word, at an overhead of ${least === most ? least : `${least} to ${most}`}. Which is the most reliable depends on the mission.`,
  }
}

function coverageTable(codes: ComparedCode[], kind: ComparedKind): TableExhibit {
  const sizes = sizesOf(codes, kind)
  return {
    kind: 'table',
    title: `${KIND_LABELS[kind].axis}: per cent of the patterns`,
    columns: ['Code', 'Outcome', ...sizes.map(String)],
    rows: codes.map((code) => [
      codeLabel(code.spec),
      OUTCOMES.map((outcome) => OUTCOME_LABELS[outcome]).join('\n'),
      ...sizes.map((size) => {
        const row = coverageOf(code, kind).find(({ flips }) => flips === size)
        return row ? OUTCOMES.map((outcome) => shareCell(row, outcome)).join('\n') : '–'
      }),
    ]),
  }
}

/** A sample cannot show that none or all of the patterns have an outcome. */
function shareCell({ shares, exact }: CoverageRow, outcome: Outcome): string {
  const { value, low, high } = shares[outcome]
  const percent = (share: number, round?: 'up' | 'down'): string =>
    formatShare(share, { round }).replace(' %', '')
  if (exact) return percent(value)
  if (value === 0) return `<${percent(high, 'up')}`
  return value === 1 ? `>${percent(low, 'down')}` : `≈${percent(value)}`
}
