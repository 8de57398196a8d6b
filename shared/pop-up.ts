/** A pop-up makes a link of `[text](target)`, and our messages quote the user's own text. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
