import { readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { alias } from '../../aliases.js'
import { augmentationsOf } from './augmentations.js'
import { inferredTypes } from './inferred-types.js'

const SOURCES = dirname(alias['@main'])
const SPECIFIER = /(?<=\bfrom |\bimport\(|^import |^declare module )(['"])(.+?)\1/gm

const INFERS_FROM_SCHEMA = /^export type \w+ = z\.infer</m

const portable = (path) => path.replaceAll(sep, '/').replace(/\.ts$/, '')

/**
 * Emits `types/**.d.ts` for a module and for all that its types name, with relative imports only. Each file is
 * translated by itself, which is many times faster than a whole program.
 */
export function declarations(entry) {
  return {
    name: 'declarations',
    async generateBundle() {
      const { default: ts } = await import('typescript')
      const files = new Set([resolve(entry)])
      const typesOnly = new Map()
      for (const file of files) {
        let text = typesOnly.get(file) ?? readFileSync(file, 'utf8')
        for (const { path, specifier, types } of augmentationsOf(ts, file)) {
          typesOnly.set(path, types)
          text += `import '${specifier}'\n`
        }
        const { outputText, diagnostics } = INFERS_FROM_SCHEMA.test(text)
          ? { outputText: inferredTypes(ts, file), diagnostics: [] }
          : ts.transpileDeclaration(text, {
              fileName: file,
              reportDiagnostics: true,
              compilerOptions: { stripInternal: true },
            })
        for (const { messageText } of diagnostics)
          this.error(`${file}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
        const source = outputText.replace(SPECIFIER, (_match, _quote, specifier) => {
          const target = locate(specifier, file) ?? this.error(`${file}: public types need ${specifier}.`)
          files.add(target)
          return `'${portable(relative(dirname(file), target)).replace(/^(?!\.)/, './')}.js'`
        })
        this.emitFile({ type: 'asset', fileName: `types/${portable(relative(SOURCES, file))}.d.ts`, source })
      }
    },
  }
}

/** Undefined for a package: it is bundled, so users do not have its types. */
function locate(specifier, importer) {
  const [first, ...rest] = specifier.split('/')
  if (first in alias) return `${join(alias[first], ...rest)}.ts`
  return first.startsWith('.') ? `${join(dirname(importer), specifier)}.ts` : undefined
}
