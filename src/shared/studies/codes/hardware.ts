import { formatCount } from '@shared/base/numbers/format'
import { codeLabel } from '@shared/codes/catalogue/label'
import type { CircuitCost, CodeCost, PublishedFigure } from '@shared/codes/logic/cost'
import type { Presentation, TableExhibit } from '@shared/present/exhibits/presentation'
import { groupNotes } from '../present/notes'

export const NOT_MEASURED = 'not measured'

/** Parts of a citation. A row leaves the title to the notes, which leave the table to the row. */
const TITLE = /, ".*"/
const TABLES = /, Tables? [^,]*$/

/** Our figures, the papers' gate counts and the papers' measurements, each in a table of its own. */
export function presentHardware(
  costs: CodeCost[],
): Pick<Presentation, 'notes'> & { exhibits: TableExhibit[] } {
  const tools = new Set(costs.flatMap(({ synthesis }) => synthesis?.tool ?? []))
  const counted = new Set(
    costs.flatMap(({ counted }) => (counted ? `${counted.circuit} Source: ${counted.source}.` : [])),
  )
  const papers = new Set(
    costs.flatMap(({ published }) => published.map(({ source }) => source.replace(TABLES, ''))),
  )
  return {
    exhibits: [hardwareTable(costs), countedTable(costs), publishedTable(costs)].filter(
      ({ rows }) => rows.length > 0,
    ),
    notes: [
      tools.size > 0 &&
        `Encoders and decoders are combinational, and synthesised by ${[...tools].join(' and ')} into two-input AND, NAND, OR, NOR, XOR and XNOR gates and inverters. Each counts as one gate and one level of depth. No cell library, wiring or fan-out is modelled.`,
      costs.some(({ syndrome }) => syndrome) &&
        'Syndrome XORs are counted from the systematic parity-check matrix, with a tree for each row and no gate shared.',
      ...groupNotes(
        costs.map(({ spec, notMeasured }) => ({
          label: codeLabel(spec),
          notes: notMeasured ? [notMeasured] : [],
        })),
        'code',
      ),
      ...counted,
      papers.size > 0 &&
        `Published figures are the authors’ own, for their circuits and processes. They cannot be compared with ours, or from one paper to another. Sources: ${[...papers].join('; ')}.`,
    ].filter((note) => note !== false),
  }
}

function hardwareTable(costs: CodeCost[]): TableExhibit {
  const cells = (cost: CircuitCost | undefined, absent: string): string[] =>
    cost ? [formatCount(cost.gates), formatCount(cost.depth)] : [absent, absent]
  return {
    kind: 'table',
    title: 'Gates and logic depth',
    columns: [
      'Code',
      'Syndrome XORs',
      'Syndrome depth',
      'Encoder gates',
      'Encoder depth',
      'Decoder gates',
      'Decoder depth',
    ],
    rows: costs.map(({ spec, syndrome, synthesis }) => [
      codeLabel(spec),
      ...cells(syndrome, '–'),
      ...cells(synthesis?.encoder, NOT_MEASURED),
      ...cells(synthesis?.decoder, NOT_MEASURED),
    ]),
  }
}

function countedTable(costs: CodeCost[]): TableExhibit {
  const names = [...new Set(costs.flatMap(({ counted }) => counted?.parts.map(({ name }) => name) ?? []))]
  return {
    kind: 'table',
    title: 'Gates by the paper’s formulas',
    columns: ['Code', ...names, 'Transistors'],
    rows: costs.flatMap(({ spec, counted }) => {
      if (!counted) return []
      const parts = names.map((name) => counted.parts.find((part) => part.name === name))
      const gates = parts.map((part) => (part ? formatCount(part.gates) : '–'))
      return [[codeLabel(spec), ...gates, formatCount(counted.transistors)]]
    }),
  }
}

export function publishedCell(figure?: PublishedFigure): string {
  return figure ? `${figure.value.toLocaleString('en')} ${figure.unit}` : '–'
}

function publishedTable(costs: CodeCost[]): TableExhibit {
  return {
    kind: 'table',
    title: 'Published figures, not measured by Scrubjay',
    columns: ['Code', 'Circuit', 'Area', 'Delay', 'Power', 'Process', 'Source'],
    rows: costs.flatMap(({ spec, published }) =>
      published.map(({ circuit, area, delay, power, process, source }) => [
        codeLabel(spec),
        circuit,
        ...[area, delay, power].map(publishedCell),
        process,
        source.replace(TITLE, ''),
      ]),
    ),
  }
}
