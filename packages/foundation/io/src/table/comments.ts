const COMMENT_MARK = /^\s*(?:[#%!]+|\/\/+)/;

// A spreadsheet writes a failed formula as #N/A, #DIV/0!, #VALUE! or a translation of those, and a number too wide for
// its column as ####. In the first column these look like comments, and skipping them would lose a point.
const SPREADSHEET_ERROR = /^\s*#(?:N\/[AD]|NV|[¡¿]?\p{Lu}[\p{Lu}/0]*[!?]|#{2,}(?=[,;\t][-\d]))(?:[,;\t]|\s+[-\d])/u;

/** What a comment line says, without its mark; undefined for any other line. */
export function commentText(line: string): string | undefined {
  const mark = COMMENT_MARK.exec(line);
  return mark && !SPREADSHEET_ERROR.test(line) ? line.slice(mark[0].length) : undefined;
}

/** Whether a line that starts with this byte might be a comment. It spares the data rows from being decoded. */
export function mayStartComment(byte: number): boolean {
  return byte === 0x23 || byte === 0x25 || byte === 0x21 || byte === 0x2f;
}
