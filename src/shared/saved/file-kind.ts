import { namesFormat } from '@shared/base/yaml/version'
import { isCodeFileText } from '@shared/codes/importers/read-code-file'
import { STUDY_FORMAT } from '@shared/studies/common/schema'

/** `result` is that of a run or of a comparison of codes. A study is a `study` with its runs or without. */
export type FileKind = 'scenario' | 'study' | 'code' | 'result'

/** By the format that a file names near its start. Only a scenario names none. */
function kindOfText(text: string): FileKind {
  if (isStudyText(text)) return 'study'
  if (isCodeFileText(text)) return 'code'
  return isResultText(text) ? 'result' : 'scenario'
}

/** The same from a file's first bytes, whose ASCII reads alike in every encoding once the zeros are gone. */
export function kindOfBytes(head: Uint8Array): FileKind {
  return kindOfText(new TextDecoder().decode(head.filter((byte) => byte > 0 && byte < 0x80)))
}

/** Tells a study from a scenario, even if it has mistakes. */
export function isStudyText(text: string): boolean {
  return namesFormat(text, STUDY_FORMAT)
}

/** Tells a JSON report from a scenario, even if it is damaged. */
export function isResultText(text: string): boolean {
  return /^\s*\{/.test(text) && /"format"\s*:\s*"scrubjay-/.test(text)
}
