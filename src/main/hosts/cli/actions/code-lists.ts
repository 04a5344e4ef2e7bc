import { formatPercent } from '@shared/base/numbers/format'
import { codeLabel, describeCode } from '@shared/codes/catalogue/label'
import { catalogue, createCode, families } from '@shared/codes/catalogue/registry'
import { type CodeSummary, summarizeCode, summarizeFamily } from '@shared/codes/catalogue/summary'
import type { Family } from '@shared/codes/contract/family'
import { describeValues } from '@shared/codes/contract/parameters'
import type { Output } from '../terminal/output'
import { alignColumns, indent } from '../terminal/text'

export function listCodes(output: Output): void {
  const codes = catalogue().map(summarizeCode)
  const rows = codes.map(({ spec, n, k, overhead, guarantees, cautions }) => [
    codeLabel(spec),
    `${n}`,
    `${k}`,
    formatPercent(overhead),
    `${guarantees[0] ?? 'none'}${guarantees.length > 1 ? ', and more' : ''}${cautions.length > 0 ? ' (!)' : ''}`,
  ])
  output.result(codes, [
    ...alignColumns([['Code', 'n', 'k', 'Overhead', 'Guarantee'], ...rows]),
    '',
    '`scrubjay codes FAMILY` gives the parameters for other sizes, every guarantee, and the cautions marked (!).',
  ])
}

export function showFamily(name: string, output: Output): void {
  const familyNamed = (text: string): Family | undefined => families.find(({ name }) => name === text)
  // A family need not have a default code.
  const family = familyNamed(name.trim().toLowerCase()) ?? familyNamed(createCode(name).family)!
  const described = summarizeFamily(family, name.includes(':') ? [name] : undefined)
  const { title, summary, source, parameters, codes } = described
  const rows = parameters.map((parameter) => [
    parameter.key,
    `${parameter.description}: ${describeValues(parameter)}` +
      (parameter.default === undefined ? '' : ` (default: ${parameter.default})`),
  ])
  output.result(described, [
    `${family.name}: ${title}`,
    summary,
    ...(source ? [`Source: ${source}`] : []),
    ...(rows.length > 0 ? ['', 'Parameters', ...indent(alignColumns(rows))] : []),
    ...codes.flatMap(describeReadyCode),
  ])
}

function describeReadyCode({ spec, n, k, overhead, guarantees, cautions }: CodeSummary): string[] {
  return [
    '',
    `${describeCode({ spec, n, k })} with ${formatPercent(overhead)} overhead`,
    ...indent([...guarantees, ...cautions.map((caution) => `Caution: ${caution}`)]),
  ]
}
