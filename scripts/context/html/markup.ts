// Text reaches the page only through `html`, so none of it can be left unescaped or unmasked.
import { maskFor } from '../../secrets/mask.ts';
import { printable } from '../../syntax/terminal.ts';

/** HTML that is inserted as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

const mask = maskFor([]);

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  const unindented = parts.map((part) => part.replace(/\n */g, '\n'));
  return new Markup(unindented.map((part, index) => part + render(contents[index])).join(''));
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join('');
  if (typeof content === 'number') return String(content);
  return printable(mask(content)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
