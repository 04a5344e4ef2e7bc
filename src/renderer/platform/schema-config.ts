import { config } from 'zod'

// Zod probes for `eval` as it builds a schema, which the content security policy forbids.
// So this module is imported before any that holds a schema.
config({ jitless: true })
