import { standardKeymap } from '@codemirror/commands'
import { yaml } from '@codemirror/lang-yaml'
import { syntaxHighlighting } from '@codemirror/language'
import { setDiagnostics } from '@codemirror/lint'
import { Annotation, Compartment, type Extension, type Line } from '@codemirror/state'
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import type { Problem } from '@shared/base/errors/input-error'

const THEME = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: '1px solid var(--accent)', outlineOffset: '-1px' },
  '.cm-scroller': { font: '12px/19px var(--font-code)' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text)' },
  '.cm-gutters': { border: 0, paddingLeft: '8px', background: 'none', color: 'var(--muted)' },
  '.cm-tooltip': { maxWidth: '480px', border: '1px solid var(--border)', background: 'var(--surface)' },
  '.tok-comment': { color: 'var(--muted)' },
  '.tok-propertyName': { color: 'var(--accent)' },
  '.faulty': { background: 'var(--danger-surface)', boxShadow: 'inset 3px 0 var(--danger)' },
})

const FAULTY = Decoration.line({ class: 'faulty' })
const problemMarks = new Compartment()
/** On a change that the scenario already has, and so must not hear of as typing. */
const fromScenario = Annotation.define<true>()

/**
 * It keeps no history: the scenario's own covers the forms too. It stands in a shadow root, because CodeMirror then
 * uses constructed style sheets, and not the style element that the content security policy forbids.
 */
export function createEditor(host: HTMLElement, doc: string, onType: (text: string) => void): EditorView {
  const extensions: Extension = [
    THEME,
    yaml(),
    syntaxHighlighting(classHighlighter),
    lineNumbers(),
    EditorView.lineWrapping,
    keymap.of(standardKeymap),
    EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    problemMarks.of([]),
    EditorView.contentAttributes.of({ 'aria-label': 'Scenario text', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((one) => one.annotation(fromScenario)))
        onType(state.doc.toString())
    }),
  ]
  return new EditorView({ parent: host.attachShadow({ mode: 'open' }), doc, extensions })
}

/** Left to the browser, this would keep the colour of the old text in an inline style, which the policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false
  view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true })
  return true
}

/** Replaces only what differs, so that after an undo the caret is where the text changed. */
export function showText(view: EditorView, text: string): void {
  const [old, next] = [view.state.doc.toString(), view.state.toText(text).toString()]
  if (old === next) return
  const shorter = Math.min(old.length, next.length)
  let [from, tail] = [0, 0]
  while (from < shorter && old[from] === next[from]) from++
  while (from + tail < shorter && old.at(-1 - tail) === next.at(-1 - tail)) tail++
  view.dispatch({
    changes: { from, to: old.length - tail, insert: next.slice(from, next.length - tail) },
    annotations: fromScenario.of(true),
    ...(view.hasFocus && { selection: { anchor: next.length - tail }, scrollIntoView: true }),
  })
}

export function markProblems(view: EditorView, problems: Problem[]): void {
  const diagnostics = problems.flatMap(({ line, message }) => {
    if (line === undefined) return []
    const { from, to } = lineAt(view, line)
    return [{ from, to, message, severity: 'error' as const }]
  })
  const lines = [...new Set(diagnostics.map(({ from }) => from))].map((from) => FAULTY.range(from))
  const marks = [
    EditorView.decorations.of(Decoration.set(lines, true)),
    EditorView.contentAttributes.of({ 'aria-invalid': String(problems.length > 0) }),
  ]
  view.dispatch(setDiagnostics(view.state, diagnostics), { effects: problemMarks.reconfigure(marks) })
}

export function selectLine(view: EditorView, line: number): void {
  const { from, to } = lineAt(view, line)
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true })
  view.focus()
}

/** Counted from 1. A problem may lie past the end of the text. */
function lineAt({ state: { doc } }: EditorView, line: number): Line {
  return doc.line(Math.max(1, Math.min(line, doc.lines)))
}
