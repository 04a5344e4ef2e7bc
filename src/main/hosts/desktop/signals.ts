/** The one IPC channel between the preload script and main. */
export const IPC_CHANNEL = 'scrubjay:rpc'

/**
 * The launcher sets this variable to ask the app to print `OPENED_LINE` once its window is up. If the launcher was
 * itself given it, as by scripts/test-start.js, it passes the line on.
 */
export const ANNOUNCE_VARIABLE = 'SCRUBJAY_ANNOUNCE_WINDOW'
export const OPENED_LINE = 'scrubjay: window opened'
