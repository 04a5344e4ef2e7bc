import { type Bits, getBit, getField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Codec } from '../contract/codec'
import { fill } from '../logic/c-text'
import type { Software } from '../logic/logic'
import type { Pattern } from '../patterns/pattern-set'
import { inclusion, octetsOf } from './c-header'
import { STATUS_CONSTANTS } from './naming'
import { type Read, store, type StoredWord, testVectors, type VectorGroup } from './test-vectors'

const SATURATED_WORDS = 4
/** From the end of the word, where the short data byte and the check bytes are. */
const SATURATED_SYMBOLS = 6

/** A program that holds the library to the codec's own answers, and to the code's guarantee. */
export function testProgram(codec: Codec, name: string, software: Software, samples?: number): string {
  const [clean, ...damaged] = testVectors(codec, samples)
  const groups = [clean, ...damaged, saturated(codec, clean.words.slice(0, SATURATED_WORDS))]
  return [
    inclusion(name, ['stdbool', 'stdio', 'stdlib', 'string']),
    vectors(codec, groups),
    harness(name),
    software.correctionTest,
    main(codec, name, clean.words.length),
  ].join('\n\n')
}

/** Arithmetic goes wrong at the ends of a byte's range, which random data seldom reach. */
function saturated(codec: Codec, words: StoredWord[]): VectorGroup {
  const symbols = (codec.symbols ?? []).slice(-SATURATED_SYMBOLS)
  const damages = (word: Bits): Pattern[] =>
    symbols.flatMap((bits) =>
      [0, 1].flatMap((value) => {
        const errors = bits.filter((bit) => getBit(word, bit) !== value)
        return [errors, errors.slice(1), [...new Set([0, ...errors])]]
      }),
    )
  return {
    title: 'Bytes that turn to all zeros or all ones, or nearly',
    words: words.map(({ data, word }) =>
      store(
        codec,
        data,
        damages(word).map((errors) => ({ errors, erasures: [] })),
      ),
    ),
  }
}

function hexOctet(value: number): string {
  return `0x${value.toString(16).padStart(2, '0')}`
}

function vectors({ n, k }: Codec, groups: VectorGroup[]): string {
  const octets = (bits: Bits, length: number): string =>
    range(octetsOf(length))
      .map((at) => hexOctet(getField(bits, 8 * at, 8)))
      .join(', ')
  const list = (bits: Pattern): string => (bits.length > 0 ? `BITS(${bits.join(', ')})` : 'NONE')
  const line = (text: string): string => fill('   ', text.split(' '))
  const words = groups.flatMap((group) => group.words)
  const wordLine = ({ data, word }: StoredWord, index: number): string =>
    line(`[${index}] = {{${octets(data, k)}}, {${octets(word, n)}}},`)
  const readLine = (word: StoredWord, { errors, status, wrong }: Read): string =>
    line(`{${words.indexOf(word)}, ${list(errors)}, ${STATUS_CONSTANTS[status]}, ${list(wrong)}},`)
  const reads = groups.flatMap((group) => [
    `    /* ${group.title}. */`,
    ...group.words.flatMap((word) => word.reads.map((read) => readLine(word, read))),
  ])
  return `\
/* Data, and their codewords. */
static const struct { uint8_t data[DATA_SIZE], word[WORD_SIZE]; } stored[] = {
${words.map(wordLine).join('\n')}
};

#define BITS(...) (const short[]){__VA_ARGS__, -1}
#define NONE (const short[]){-1}

/* A stored word, the bits that flip in it, the status, and the data bits that are then wrong. */
static const struct { unsigned stored; const short *errors; status status; const short *wrong; } reads[] = {
${reads.join('\n')}
};`
}

function harness(name: string): string {
  return `\
#define COUNT(array) (sizeof(array) / sizeof(array)[0])

static unsigned long checks, failures;

static bool get_bit(const uint8_t *bits, unsigned position)
{
    return bits[position / 8] >> position % 8 & 1;
}

static void flip_bit(uint8_t *bits, unsigned position)
{
    bits[position / 8] ^= (uint8_t)(1u << position % 8);
}

/* Counts a check, and shows the input of each of the first ten that fail. */
static void record(bool passed, const char *action, const uint8_t *input, unsigned size)
{
    checks++;
    if (passed || ++failures > 10)
        return;
    printf("Wrong result of %s 0x", action);
    while (size > 0)
        printf("%02x", (unsigned)input[--size]);
    printf("\\n");
}

static void expect(const uint8_t *word, status expected, const uint8_t *expected_data)
{
    uint8_t data[DATA_SIZE];
    memset(data, 0xff, sizeof data);
    const status given = ${name}_decode(word, data);
    record(given == expected && memcmp(data, expected_data, sizeof data) == 0, "decoding", word, WORD_SIZE);
}`
}

function main({ n, k }: Codec, name: string, cleanWords: number): string {
  const unused = (bits: number): string => hexOctet((0xff << (bits % 8 || 8)) & 0xff)
  return `\
int main(void)
{
    /* The unused bits of the last octets, which must make no difference. */
    const uint8_t unused_in_data = ${unused(k)}, unused_in_word = ${unused(n)};
    uint8_t data[DATA_SIZE], word[WORD_SIZE];
    for (unsigned i = 0; i < COUNT(stored); i++) {
        memcpy(data, stored[i].data, sizeof data);
        data[DATA_SIZE - 1] |= unused_in_data;
        memset(word, 0xff, sizeof word);
        ${name}_encode(data, word);
        record(memcmp(word, stored[i].word, sizeof word) == 0, "encoding", data, DATA_SIZE);
    }
    for (unsigned i = 0; i < COUNT(reads); i++) {
        memcpy(data, stored[reads[i].stored].data, sizeof data);
        memcpy(word, stored[reads[i].stored].word, sizeof word);
        for (const short *bit = reads[i].errors; *bit >= 0; bit++)
            flip_bit(word, (unsigned)*bit);
        for (const short *bit = reads[i].wrong; *bit >= 0; bit++)
            flip_bit(data, (unsigned)*bit);
        word[WORD_SIZE - 1] |= unused_in_word;
        expect(word, reads[i].status, data);
    }
    /* The first words hold all-zero, all-one and random data. */
    for (unsigned i = 0; i < ${cleanWords}; i++)
        check_corrections(stored[i].data, stored[i].word);

    if (failures != 0) {
        printf("FAIL: %lu of %lu checks\\n", failures, checks);
        return EXIT_FAILURE;
    }
    printf("PASS: %lu checks\\n", checks);
    return EXIT_SUCCESS;
}`
}
