const CONTAINER_MARKS = /^(?:[\s>]|[-*+] |\d+[.)] )*/;

/** The source of a Markdown heading without its hashes or its underline. Inline markup stays. */
export function headingTitle(source: string): string {
  const heading = source.trimEnd();
  const underline = heading.lastIndexOf('\n');
  if (underline !== -1) return heading.slice(0, underline).trim();
  return heading
    .replace(CONTAINER_MARKS, '')
    .replace(/^#+|\s#+$/g, '')
    .trim();
}
