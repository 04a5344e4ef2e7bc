import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/**
 * The `index.ts` of each folder beside a file that adds fields to the file's types, as mechanisms do to `Part`. Nothing
 * imports these, so they must be looked for. `types` keeps their imports and interfaces: the rest needs zod.
 */
export function augmentationsOf(ts, file) {
  const opening = `declare module '../${basename(file, '.ts')}'`
  const isWanted = (node) =>
    ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node)
  return readdirSync(dirname(file)).flatMap((folder) => {
    const path = join(dirname(file), folder, 'index.ts')
    const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
    if (!text.includes(opening)) return []
    const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
    const types = source.statements.filter(isWanted).map((node) => node.getFullText(source))
    return { path, specifier: `./${folder}/index`, types: types.join('') }
  })
}
