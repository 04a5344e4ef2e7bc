import { existsSync, readFileSync } from 'node:fs'

const FOLDER = '../shared/beam/logs'

export const noBeamLogs = !existsSync(FOLDER)

/** One of the real logs of Franco and Clemente's LELAPE, which are not ours to ship. */
export const realLog = (name: string) => ({
  name,
  text: readFileSync(`${FOLDER}/Example${name}.csv`, 'utf8'),
})

/** Their results, of which the last is for the first three logs pooled. */
export const publishedResults = () => JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'))
