import { families } from '../catalogue/registry'
import type { Code } from '../contract/codec'
import { cComment } from '../logic/c-text'
import type { SoftwareWriter } from '../logic/logic'
import { declarations, inclusion } from './c-header'
import { testProgram } from './c-test-program'
import type { CodeExport, ExportedFile } from './export'
import { promisesOf } from './header'
import { GENERATED_NOTICE, identifierOf } from './naming'

const writers = import.meta.glob<SoftwareWriter>('../families/*/software.ts', {
  eager: true,
  import: 'software',
})

const CONVENTIONS = [
  'Bit i of the data, or of a word, is the bit of value 2^(i % 8) in octet i / 8. Unused bits of a last octet are ignored when read, and cleared when written.',
  'The functions keep no state and allocate nothing. Their two arguments must not overlap.',
]
const TEST_NOTE =
  'The expected values are those of the codec that Scrubjay simulates, beyond the guarantees too. The program prints PASS, or else FAIL and returns an error.'

/** The header, source and test program, in C99, of a code that is meant for software. */
export function exportC(code: Code, samples?: number): CodeExport | undefined {
  const { spec, codec } = code
  const name = identifierOf(code)
  const software = Object.values(writers)
    .map((write) => write(codec, name))
    .find(Boolean)
  if (!software) return undefined
  const { title, source } = families.find((family) => family.name === code.family)!
  const text = (notes: readonly string[], ...parts: string[]): string => {
    const about = [`${title}, (${codec.n},${codec.k}).`, `Code: ${spec}`, `Source: ${source}.`]
    const head = `/* ${GENERATED_NOTICE} */`
    return `${[head, cComment([...about, ...notes.flatMap((note) => ['', note])]), ...parts].join('\n\n')}\n`
  }
  const files: ExportedFile[] = [
    {
      name: `${name}.h`,
      role: 'library',
      text: text([promisesOf(codec).join(' '), ...CONVENTIONS], declarations(codec, name)),
    },
    {
      name: `${name}.c`,
      role: 'library',
      text: text(software.notes, inclusion(name, ['stdbool']), software.source),
    },
    {
      name: `${name}_test.c`,
      role: 'test',
      text: text([TEST_NOTE], testProgram(codec, name, software, samples)),
    },
  ]
  const testCommand = `gcc -std=c99 -Wall -Wextra -pedantic -O2 -o ${name}_test ${name}.c ${name}_test.c && ./${name}_test`
  return { spec, language: 'c', files, testCommand }
}
