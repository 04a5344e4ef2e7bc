import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { alias } from './aliases.js'
import { chunkGroups } from './scripts/build/chunks.js'
import { declarations } from './scripts/build/declarations.js'
import { shippedFiles } from './scripts/build/shipped-files.js'

const LIBRARY = 'src/main/hosts/library/index.ts'

/** Bundled packages go out with their licences. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' }

// Packages in `dependencies` are loaded at run time. Those in `devDependencies` are bundled, which starts faster.
export default defineConfig({
  main: {
    resolve: {
      alias: {
        ...alias,
        // fflate's build for Node declares `require`, and so does the shim that electron-vite then adds to its chunk.
        fflate: fileURLToPath(import.meta.resolve('fflate/browser')),
        // yaml's build for Node is CommonJS, all of which is compiled at every start.
        yaml: fileURLToPath(new URL('browser/index.js', import.meta.resolve('yaml/package.json'))),
      },
    },
    plugins: [declarations(LIBRARY), shippedFiles],
    build: {
      // The command line and the workers run on the user's Node, which may be older than Electron's.
      target: 'node20',
      license,
      rolldownOptions: {
        input: {
          cli: 'src/main/hosts/cli/index.ts',
          worker: 'src/main/worker.ts',
          desktop: 'src/main/hosts/desktop/index.ts',
          packaged: 'src/main/hosts/desktop/packaged.ts',
          library: LIBRARY,
        },
        // One flat folder, so that a path relative to `import.meta.url` means the same in every chunk.
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          codeSplitting: { groups: chunkGroups },
          // Node reads such files sooner.
          comments: false,
          charset: 'ascii',
        },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      rolldownOptions: {
        input: { preload: 'src/main/hosts/desktop/preload.ts' },
        // A sandboxed preload must be one CommonJS file.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [vue()],
    // The page loads from the disk, where one large file costs nothing.
    build: { minify: true, license, chunkSizeWarningLimit: 2000 },
  },
})
