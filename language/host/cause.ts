import { t } from '../i18n';

/** Why a file operation failed, in the user's language. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return t('there is no such file or folder');
  if (code === 'EACCES' || code === 'EPERM' || code === 'EROFS') return t('permission is denied');
  if (code === 'ELOOP') return t('it is a loop of links');
  if (code === 'EISDIR') return t('it is a folder');
  if (code === 'ENOSPC') return t('the disk is full');
  return code === 'EBUSY' ? t('another program has locked it') : message;
}
