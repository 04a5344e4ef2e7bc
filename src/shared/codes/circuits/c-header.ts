import type { Codec } from '../contract/codec'
import { cDefines } from '../logic/c-text'
import { STATUS_CONSTANTS } from './naming'

export function octetsOf(bits: number): number {
  return Math.ceil(bits / 8)
}

export function declarations({ n, k }: Codec, name: string): string {
  const prefix = name.toUpperCase()
  return `\
#ifndef ${prefix}_H
#define ${prefix}_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* In octets, for ${k} bits of data and ${n} bits of word. */
${cDefines({ [`${prefix}_DATA_SIZE`]: `${octetsOf(k)}u`, [`${prefix}_WORD_SIZE`]: `${octetsOf(n)}u` })}

typedef enum {
    /* The decoder saw no error. */
    ${prefix}_CLEAN,
    /* It saw an error, in data or check bits, and trusts the data. */
    ${prefix}_CORRECTED,
    /* It saw an error, and does not trust the data. */
    ${prefix}_DETECTED
} ${name}_status;

/* Overwrites \`word\` with the codeword of \`data\`. */
void ${name}_encode(const uint8_t *data, uint8_t *word);

/* Overwrites \`data\` with the best guess, whatever the status. To repair the word, encode them again. */
${name}_status
${name}_decode(const uint8_t *word, uint8_t *data);

#ifdef __cplusplus
}
#endif

#endif`
}

/** Includes the header, and gives its names short forms for use within one file. */
export function inclusion(name: string, systemHeaders: readonly string[]): string {
  const shortNames = ['DATA_SIZE', 'WORD_SIZE', ...STATUS_CONSTANTS]
  return `\
#include "${name}.h"

${systemHeaders.map((header) => `#include <${header}.h>`).join('\n')}

${cDefines(Object.fromEntries(shortNames.map((short) => [short, `${name.toUpperCase()}_${short}`])))}
typedef ${name}_status status;`
}
