import { app } from 'electron'

/** Keeps Chromium from making requests of its own. Must be called before the app is ready. */
export function stayOffline(): void {
  // Chromium would look for the network's proxy script.
  app.commandLine.appendSwitch('no-proxy-server')
  // The page comes through a scheme of our own, so no host is ever needed.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  // A session downloads a dictionary for each of its languages, whatever its windows' `spellcheck` says
  // (electron/electron#22995).
  app.on('session-created', (session) => {
    session.setSpellCheckerLanguages([])
    session.setSpellCheckerEnabled(false)
  })
}

/** An AppImage's start script adds this switch, unasked, on a system that restricts user namespaces. */
export function requireSandbox(): void {
  if (app.isPackaged && process.argv.includes('--no-sandbox'))
    throw new Error(
      'Scrubjay does not run with its sandbox turned off. An AppImage turns it off where user namespaces are restricted, as on Ubuntu 24.04. There, install the deb package.',
    )
}
