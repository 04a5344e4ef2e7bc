/**
 * Node takes about two milliseconds to find, read and link a module, and left alone the bundler would spread a run over
 * eighty. Each group holds these files and all that they import, but for what an earlier group has taken.
 */
const GROUPS = {
  // All that the command line needs to declare its flags is here or in its own entry.
  base: /src\/shared\/(base\/(errors|numbers|units|math\/combinations|text\/nearest)|radiation\/orbit\/(orbit|request)\.ts|saved\/report\.ts|design\/describe\.ts|studies\/present\/costs\.ts)|\/package\.json$/,
  // A worker loads no more than this for a run.
  engines: /src\/main\/simulation\/(rare|tables|direct)\/tasks\.ts/,
  runs: /src\/main\/(service|documents\/read-scenario)\.ts/,
  flags: /src\/main\/hosts\/cli\/program\.ts/,
  'run-command': /src\/main\/hosts\/cli\/actions\/run\.ts/,
}

export const chunkGroups = Object.entries(GROUPS).map(([name, pattern], place, groups) => ({
  name,
  test: (id) => pattern.test(id.replaceAll('\\', '/')),
  priority: groups.length - place,
}))
