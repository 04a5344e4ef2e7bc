import { app } from 'electron'

/** An AppImage's start script adds this switch, unasked, on a system that restricts user namespaces. */
export function requireSandbox(): void {
  if (app.isPackaged && process.argv.includes('--no-sandbox'))
    throw new Error(
      'Scrubjay does not run with its sandbox turned off. An AppImage turns it off where user namespaces are restricted, as on Ubuntu 24.04. There, install the deb package.',
    )
}
