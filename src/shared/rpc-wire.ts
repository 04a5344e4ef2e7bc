import { InputError, type Problem } from './base/errors/input-error'

/** Carries text between a page and main: a WebSocket, or Electron's IPC. */
export interface Channel {
  send(text: string): void
  onMessage(listener: (text: string) => void): void
}

/** The preload script gives the page its `Channel` as the global of this name. */
export const BRIDGE_NAME = 'scrubjayBridge'

/** Where the web host takes WebSockets, relative to the page. */
export const SOCKET_PATH = 'rpc'

interface WireError {
  name: string
  message: string
  problems?: Problem[]
}

/** The fields of a birpc message that need care: a call's arguments, and a reply's error. */
interface Message {
  a?: unknown[]
  e?: unknown
}

/** JSON on both hosts: they then behave alike, and Vue's proxies, which cannot be cloned, pass as data. */
export function serialize(message: Message): string {
  if (message.e) return JSON.stringify({ ...message, e: packError(message.e) })
  return JSON.stringify(message, message.a ? refuseNonFinite : undefined)
}

export function deserialize(text: string): Message {
  const message = JSON.parse(text) as Message
  return message.e ? { ...message, e: unpackError(message.e as WireError) } : message
}

/** JSON would turn such a number into null, which the other side could take for "use the default". */
function refuseNonFinite(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new InputError([{ key, message: `Expected a finite number, but got ${value}.` }])
  }
  return value
}

function packError(error: unknown): WireError {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) }
  const { name, message } = error
  return error instanceof InputError ? { name, message, problems: error.problems } : { name, message }
}

function unpackError({ name, message, problems }: WireError): Error {
  return problems ? new InputError(problems) : Object.assign(new Error(message), { name })
}
