import type { Frame, FrameRequest } from '@shared/results/frame'
import { backend } from '@renderer/platform/connect'

export interface FrameLine {
  /** `searches` says that the frame starts a forced history, which main may take long to find. */
  send(request: FrameRequest, searches: boolean): Promise<Frame>
  /** Other frames are left to finish, because cancelling costs the map's thread its place in the mission. */
  abandonSearch(): void
}

/** The map's calls to main, which come one at a time. */
export function frameLine(): FrameLine {
  let search: string | undefined
  return {
    async send(request, searches) {
      const job = crypto.randomUUID()
      search = searches ? job : undefined
      try {
        return await backend().frame(job, request)
      } finally {
        search = undefined
      }
    },
    abandonSearch() {
      // If main cannot be told, the connection is gone, and the job with it.
      if (search)
        backend()
          .cancel(search)
          .catch(() => {})
    },
  }
}
