/**
 * Masks the password of any Redis URL in a message, which may be one about a misspelt flag or a missing file. A URL
 * that a message has cut short may have lost its "@".
 */
export function hidePasswords(message: string): string {
  return message.replace(/(rediss?:\/+)(?:.*@|\S*…)/gi, "$1***@");
}
