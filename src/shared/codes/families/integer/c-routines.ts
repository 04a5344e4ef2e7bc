// The C that is the same for every integer code. It follows IntegerCodec step by step.

export const C_ARITHMETIC = `\
/* The value of \`width\` bits from bit \`start\`. */
static uint32_t get_field(const uint8_t *bits, unsigned start, unsigned width)
{
    uint64_t value = 0;
    for (unsigned end = (start + width + 7) / 8; end > start / 8; end--)
        value = value << 8 | bits[end - 1];
    return (uint32_t)(value >> start % 8 & ((UINT64_C(1) << width) - 1));
}

/* Flips the bits that \`mask\` marks, counting from bit \`start\`. */
static void flip_field(uint8_t *bits, unsigned start, uint32_t mask)
{
    unsigned at = start / 8;
    for (uint64_t rest = (uint64_t)mask << start % 8; rest != 0; rest >>= 8)
        bits[at++] ^= (uint8_t)rest;
}

/* Copies the data bits, and clears the rest of their last octet. */
static void copy_data(const uint8_t *from, uint8_t *to)
{
    for (unsigned at = 0; at < DATA_SIZE; at++)
        to[at] = from[at];
    to[DATA_SIZE - 1] &= 0xffu >> (8 * DATA_SIZE - DATA_BITS);
}

/* The remainder by MODULUS, with no division: a carry out of the byte is worth 1. */
static uint32_t reduce(uint64_t value)
{
    while (value > MODULUS)
        value = (value & MODULUS) + (value >> BYTE_BITS);
    return value == MODULUS ? 0 : (uint32_t)value;
}

/* Doubling modulo MODULUS rotates a byte by one bit. */
static uint32_t rotate(uint32_t value)
{
    return (value << 1 | value >> (BYTE_BITS - 1)) & MODULUS;
}

static uint32_t least_rotation(uint32_t value)
{
    uint32_t least = value;
    for (unsigned turn = 1; turn < BYTE_BITS; turn++) {
        value = rotate(value);
        if (value < least)
            least = value;
    }
    return least;
}

/* The last data byte may be short. */
static unsigned width_of(unsigned byte)
{
    return byte + 1 < DATA_BYTES ? BYTE_BITS : DATA_BITS - byte * BYTE_BITS;
}

/* The check bytes carry on the cycle of lanes from where the data bytes leave it. */
static unsigned check_start(unsigned lane)
{
    return DATA_BITS + (lane + LANES - DATA_BYTES % LANES) % LANES * BYTE_BITS;
}

/* Each term is below 2^48, so the sum needs reducing only once. */
static uint32_t checksum(const uint8_t *bits, unsigned lane)
{
    uint64_t sum = 0;
    for (unsigned byte = lane, place = 0; byte < DATA_BYTES; byte += LANES, place++)
        sum += (uint64_t)coefficients[place] * get_field(bits, byte * BYTE_BITS, width_of(byte));
    return reduce(sum);
}

/* Finds the place of the byte whose error has this syndrome, and the amount to add to that byte. */
static bool find_correction(uint32_t syndrome, unsigned *place, int64_t *amount)
{
    const uint32_t wanted = least_rotation(syndrome);
    unsigned low = 0, high = sizeof table / sizeof table[0];
    while (low < high) {
        const unsigned middle = low + (high - low) / 2;
        const int32_t error = errors[table[middle].error];
        uint32_t size = (uint32_t)(error < 0 ? -error : error);
        uint32_t own = reduce((uint64_t)coefficients[table[middle].place] * (error < 0 ? MODULUS - size : size));
        const uint32_t least = least_rotation(own);
        if (least == wanted) {
            for (; own != syndrome; own = rotate(own))
                size = rotate(size);
            *place = table[middle].place;
            *amount = error < 0 ? (int64_t)size : -(int64_t)size;
            return true;
        }
        if (least < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}`

/** `name` starts the names that the header declares. */
export function cCodec(name: string): string {
  return `\
/* With one-way errors, a bit that reads 1 cannot have been lost. */
static bool is_possible(uint32_t read, int64_t amount)
{
    return !ONE_WAY || (read & (uint32_t)amount) == 0;
}

static status decode_lane(const uint8_t *word, uint8_t *data, unsigned lane)
{
    const uint32_t check = get_field(word, check_start(lane), BYTE_BITS);
    /* The encoder never writes an all-ones check byte, so one that is read is damaged. */
    const bool check_is_valid = check != MODULUS;
    const uint32_t syndrome = reduce((uint64_t)checksum(word, lane) + (MODULUS - check));
    if (syndrome == 0)
        return check_is_valid ? CLEAN : DETECTED;

    unsigned place;
    int64_t amount;
    if (!find_correction(syndrome, &place, &amount))
        return DETECTED;

    /* Corrections are not reduced: modulo MODULUS, a restored all-ones byte would become zero. */
    bool trusted;
    if (place == CHECK_PLACE) {
        const int64_t restored = check + amount;
        trusted = restored >= 0 && restored < (int64_t)MODULUS && is_possible(check, amount);
    } else {
        const unsigned byte = place * LANES + lane;
        if (byte >= DATA_BYTES)
            return DETECTED;
        const uint32_t read = get_field(word, byte * BYTE_BITS, width_of(byte));
        const int64_t restored = read + amount;
        if (restored < 0 || restored >> width_of(byte) != 0)
            return DETECTED;
        flip_field(data, byte * BYTE_BITS, read ^ (uint32_t)restored);
        trusted = check_is_valid && is_possible(read, amount);
    }
    return trusted ? CORRECTED : DETECTED;
}

void ${name}_encode(const uint8_t *data, uint8_t *word)
{
    copy_data(data, word);
    for (unsigned at = DATA_SIZE; at < WORD_SIZE; at++)
        word[at] = 0;
    for (unsigned lane = 0; lane < LANES; lane++)
        flip_field(word, check_start(lane), checksum(data, lane));
}

status ${name}_decode(const uint8_t *word, uint8_t *data)
{
    status worst = CLEAN;
    copy_data(word, data);
    for (unsigned lane = 0; lane < LANES; lane++) {
        const status result = decode_lane(word, data, lane);
        if (result > worst)
            worst = result;
    }
    return worst;
}`
}
