/** Our messages put code in backticks. Where text is shown as it is, code stands in quotes, as in the compiler's. */
export function withQuotes(message: string): string {
  return message.replace(/(?<!`)(`+)(?!`) ?(.+?) ?(?<!`)\1(?!`)/g, "'$2'");
}
