import { builtinModules } from 'node:module'
import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

const ban = (regex, message) => ({ regex, message })
const node = ban(`^(node:.*|${builtinModules.join('|')})$`, 'This layer runs without Node.')
const electron = ban('^electron($|/)', 'Only the desktop host knows Electron.')
const vueLibraries = ban('^(vue|pinia)$', 'Only the renderer knows Vue.')

// Which packages a layer may use. scripts/layers.js checks the imports between our own folders.
const layer = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default ts.config(
  { ignores: ['out/', 'dist/', 'test-output/'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser }, globals: globals.browser },
  },
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer(['src/shared/**'], node, electron, vueLibraries),
  layer(['src/renderer/**'], node, electron),
  layer(['src/main/**'], electron, vueLibraries),
  layer(['src/main/hosts/desktop/**'], vueLibraries),
)
