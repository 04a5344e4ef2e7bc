import { createBits, flipBit, weight } from '@shared/base/math/bits'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'

export const HOURS = 1000
export const CHIPKILL = 'rs:n=18,k=16,m=8'
export const SEC_DED = 'hsiao:k=64'

/** Unless changed: 18 x4 devices, which under CHIPKILL hold 4 banks of 64 rows of 32 words. */
export const dram = (part, { memory = {}, ...rest } = {}) => ({
  mission: { duration: `${HOURS} h` },
  memory: { technology: 'dram', devices: 18, deviceWidth: 4, banks: 4, rows: 64, columns: 64, ...memory },
  code: CHIPKILL,
  scrub: { period: '100 h', pass: '0 h' },
  part,
  ...rest,
})

/** The rate that gives one device this mean number of faults in a mission. */
export const perMission = (mean) => `${mean / HOURS} /h`

/** From mean numbers per device and mission, by mode. */
export const faultRates = (lifetime, means) =>
  Object.fromEntries(Object.entries(means).map(([mode, mean]) => [mode, { [lifetime]: perMission(mean) }]))

/** For each device, the shares of its non-zero errors that SEC_DED flags, and that it gets wrong in silence. */
export function secDedShares(width) {
  const { codec } = createCode(SEC_DED)
  const patterns = 2 ** width - 1
  return Array.from({ length: codec.n / width }, (_, device) => {
    const shares = { due: 0, sdc: 0 }
    for (let pattern = 1; pattern <= patterns; pattern++) {
      const [word, data] = [createBits(codec.n), createBits(codec.k)]
      for (let bit = 0; bit < width; bit++) if ((pattern >> bit) & 1) flipBit(word, device * width + bit)
      if (codec.decode(word, data) === Status.Detected) shares.due += 1 / patterns
      else if (weight(data) > 0) shares.sdc += 1 / patterns
    }
    return shares
  })
}
