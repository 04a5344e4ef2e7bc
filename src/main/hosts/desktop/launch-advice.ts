import { dirname, join } from 'node:path'
import { optionalDependencies } from '../../../../package.json'

/** npm leaves out an optional dependency whose `engines` do not match, and Electron asks for Node 22.12. */
export function installAdvice(nodeVersion: string = process.versions.node): string[] {
  const [major, minor] = nodeVersion.split('.').map(Number)
  const isLeftOut = major < 22 || (major === 22 && minor < 12)
  return [
    ...(isLeftOut
      ? [`npm brings Electron along only on Node 22.12 or later, and this is ${nodeVersion}.`]
      : []),
    'For a window, install it where Scrubjay is installed, adding --global if Scrubjay is global:',
    `  npm install electron@${/\d+/.exec(optionalDependencies.electron)![0]}`,
  ]
}

export function downloadAdvice(cause: string, appFolder: string): string[] {
  const isDenied = /EACCES|EPERM|EROFS|permission denied|access is denied/i.test(cause)
  return [
    `The cause: ${cause.replace(/\.$/, '')}.`,
    `To try again, run "npx install-electron" in ${appFolder}${isDenied ? ', as a user who may write there' : ''}.`,
    ...(isDenied
      ? []
      : ['Behind a proxy, first set ELECTRON_GET_USE_PROXY=1, and HTTPS_PROXY to its address.']),
    ...(/certificate/i.test(cause)
      ? ['If your network signs its own certificates, set NODE_EXTRA_CA_CERTS to the file of its authority.']
      : []),
  ]
}

/** From what Electron wrote to standard error before it ended. No remedy turns the sandbox off. */
export function startAdvice(errors: string, binary: string): string[] {
  // electron/electron#42510
  if (/SUID sandbox helper|No usable sandbox/.test(errors)) {
    const helper = shellWord(join(dirname(binary), 'chrome-sandbox'))
    return [
      "This system restricts user namespaces, as Ubuntu 24.04 does, so Electron's sandbox needs its helper to belong to root.",
      'Run these once, in this order, and start again:',
      `  sudo chown root:root ${helper}`,
      `  sudo chmod 4755 ${helper}`,
    ]
  }
  if (/Running as root without/.test(errors))
    return ["Electron's sandbox does not run as root. Start Scrubjay as an ordinary user."]
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(errors)?.[1]
  return library ? [`Electron needs ${library}. Install the system's package that holds it.`] : []
}

function shellWord(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}
