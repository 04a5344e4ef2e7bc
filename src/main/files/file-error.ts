import { InputError } from '@shared/base/errors/input-error'

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  ENOTDIR: 'A part of this path is not a folder.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'It would be larger than the system allows.',
  EBUSY: 'Another program has locked the file.',
  ELOOP: 'Its symbolic links form a loop.',
  ENAMETOOLONG: 'The name is too long.',
}

export function fileProblem(file: string, message: string): InputError {
  return new InputError([{ file, message }])
}

/** Puts a refusal by the file system into plain words. Any other error is returned as it is. */
export function explainFileError(error: unknown, file: string, action: 'read' | 'written'): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException
  if (!code || !syscall) return error
  const reason = code === 'ENOENT' && action === 'written' ? 'Its folder does not exist.' : REASONS[code]
  return fileProblem(file, `Cannot be ${action}. ${reason ?? `The system reports ${code}.`}`)
}
