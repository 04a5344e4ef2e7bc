import { defineConfig } from 'vitest/config'
import { alias } from './aliases.js'

/**
 * Vitest serves every import through a getter on a slow object, which makes the engines' inner loops several times
 * slower than in the built app. Once a module has run, this turns its exports into plain values. Enumerating an heir
 * of the object then has V8 give it a fixed layout again.
 */
const SETTLE_EXPORTS = `
;{
  const exported = __vite_ssr_exports__
  for (const [name, value] of Object.entries(exported))
    if (value !== undefined) Object.defineProperty(exported, name, { value, writable: true })
  for (const name in Object.create(exported)) void name
}`

const plainExports = {
  name: 'plain-exports',
  enforce: 'post',
  transform(code, id) {
    const isEngine =
      [alias['@main'], alias['@shared']].some((layer) => id.startsWith(layer)) && id.endsWith('.ts')
    if (isEngine && !/^export let /m.test(code)) return { code: code + SETTLE_EXPORTS, map: null }
  },
}

const project = (name, test) => ({
  resolve: { alias },
  plugins: [plainExports],
  test: { name, testTimeout: 120_000, hookTimeout: 120_000, ...test },
})

/** Tests that replace a module, a global or the clock. The other unit tests share their imports, which saves minutes. */
const MOCKING = [
  'test/renderer/stores/**',
  'test/main/{cost,hosts/desktop,hosts/web}/**',
  'test/main/documents/{failed-save,user-files}.test.ts',
  'test/main/hosts/cli/{failure,progress}.test.ts',
  'test/shared/rpc.test.ts',
]

const WITH_STAND_IN = 'test/e2e/desktop-*.test.ts'

export default defineConfig({
  test: {
    // By default one core is left idle, which on a two-core machine doubles the time.
    maxWorkers: '100%',
    projects: [
      project('unit', {
        include: ['test/**/*.test.ts'],
        exclude: ['test/e2e/**', ...MOCKING],
        isolate: false,
      }),
      project('isolated', { include: MOCKING.map((path) => path.replace(/\*\*$/, '**/*.test.ts')) }),
      project('e2e', { include: ['test/e2e/**/*.test.ts'], exclude: [WITH_STAND_IN], isolate: false }),
      project('e2e-desktop', { include: [WITH_STAND_IN] }),
    ],
  },
})
