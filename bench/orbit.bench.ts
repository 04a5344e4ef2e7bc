// How soon an orbit's spectra come: within this process, and as whole processes.
import { existsSync } from 'node:fs'
import { range } from '@shared/base/math/combinations'
import { orbitEnvironment } from '@shared/radiation/orbit/environment'
import { circular } from '@shared/radiation/orbit/orbit'
import { measureCommand, measureRun, median, print, secondsOf } from './measure'

const POLAR = ['--orbit', '800km,90deg', '--shielding', '100mil']
const REPEATS = 9

function millisecondsAt(altitude: number): number {
  const started = performance.now()
  orbitEnvironment({ orbit: circular(altitude, 97.6), shielding: 0.54, solar: 'minimum' })
  return performance.now() - started
}

function printCommand(work: string, ...args: string[]): void {
  print(work, median(range(REPEATS).map(() => measureCommand(...args).seconds)), 's')
}

print('node -e 0', secondsOf(15, '-e', '0'), 's')
print('The first built-in orbit, with reading the figures', millisecondsAt(550), 'ms')
print('Each further orbit of a sweep', median(range(40).map((step) => millisecondsAt(410 + 37 * step))), 'ms')
printCommand('spectra, whole process', 'spectra', ...POLAR)
printCommand('spectra with a solar event, whole process', 'spectra', ...POLAR, '--event', 'worst-day')
printCommand(
  'rate --orbit for ions, whole process',
  'rate',
  ...POLAR,
  '--particle',
  'ions',
  '--weibull',
  '0.5,30,1,2000',
)

const mission = {
  version: 1,
  mission: { duration: '5 years' },
  memory: { capacity: '4 MiB' },
  code: 'hsiao:k=32',
  scrub: { period: '1 min' },
  part: {
    ions: { onset: '0.5 MeV cm2/mg', width: '30 MeV cm2/mg', power: 1, plateau: '2e-8 cm2/bit' },
    protons: { onset: '10 MeV', width: '10 MeV', power: 1, plateau: '5e-14 cm2/bit' },
  },
  environment: { orbit: { altitude: '550 km', inclination: '97.6 deg' }, shielding: '3 mm' },
}
print(
  'A mission with one scrub period and no event, whole process',
  median(range(REPEATS).map(() => measureRun(mission).seconds)),
  's',
  'target: 1',
)
for (const example of ['space-station', 'polar-orbit']) {
  const seconds = range(REPEATS).map(
    () => measureCommand('run', `resources/examples/${example}.yaml`).seconds,
  )
  print(`The example ${example}, whole process`, median(seconds), 's', 'target: 1')
}

const map = process.env.SCRUBJAY_AP8MIN
if (map && existsSync(map))
  printCommand("spectra from NASA's map, whole process", 'spectra', ...POLAR, '--ap8', map)
else console.log('  Set SCRUBJAY_AP8MIN to the path of ap8min.asc to time the full calculation too.')
