import { InputError } from '@shared/base/errors/input-error'
import { type Cell, toCsv } from '@shared/base/text/csv'
import { REPORT_FORMATS, type Reportable, type ReportFile, type ReportFormat } from '@shared/saved/report'
import { codesDocument } from './codes-document'
import { codesTable } from './csv/codes'
import { runTable, studyTable } from './csv/runs'
import type { Document } from './document/model'
import { writeHtml } from './html-writer/write'
import { runDocument } from './run-document'
import { studyDocument } from './study-document'

const MEDIA_TYPES: Record<ReportFormat, string> = {
  pdf: 'application/pdf',
  html: 'text/html',
  csv: 'text/csv',
  json: 'application/json',
}

/** The name of the JSON report inside a PDF. */
const CARRIED = 'result.json'
const LONGEST_STEM = 60

export async function writeReport(subject: Reportable, format: ReportFormat): Promise<string | Buffer> {
  switch (format) {
    case 'json':
      return jsonOf(subject)
    case 'csv':
      return toCsv(tableOf(subject))
    case 'html':
      return writeHtml(documentOf(subject))
    case 'pdf': {
      const { writePdf } = await import('./pdf-writer/write')
      const description = 'The figures of this report, and all that repeats them'
      const attachment = {
        fileName: CARRIED,
        mediaType: MEDIA_TYPES.json,
        description,
        text: jsonOf(subject),
      }
      return writePdf({ ...documentOf(subject, CARRIED), attachment })
    }
    default:
      throw new InputError(`The format of a report must be one of ${REPORT_FORMATS.join(', ')}.`)
  }
}

export async function reportFile(subject: Reportable, format: ReportFormat): Promise<ReportFile> {
  const base64 = Buffer.from(await writeReport(subject, format)).toString('base64')
  // Only letters and digits are safe in a name on every system.
  const words =
    nameOf(subject)
      .toLowerCase()
      .slice(0, LONGEST_STEM)
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return { fileName: `${[...words, 'report'].join('-')}.${format}`, mediaType: MEDIA_TYPES[format], base64 }
}

function jsonOf(subject: Reportable): string {
  return `${JSON.stringify(subject, null, 2)}\n`
}

function documentOf(subject: Reportable, carried?: string): Document {
  if (subject.format === 'scrubjay-result') return runDocument(subject, carried)
  return subject.format === 'scrubjay-study'
    ? studyDocument(subject, carried)
    : codesDocument(subject, carried)
}

function tableOf(subject: Reportable): Cell[][] {
  if (subject.format === 'scrubjay-result') return runTable(subject)
  return subject.format === 'scrubjay-study' ? studyTable(subject) : codesTable(subject)
}

function nameOf(subject: Reportable): string {
  if (subject.format === 'scrubjay-result')
    return subject.scenario.fileName?.replace(/\.[^.]*$/, '') ?? subject.name
  return subject.format === 'scrubjay-study' ? (subject.study.name ?? subject.kind) : 'codes'
}
