const CODES = { bold: 1, dim: 2, error: 31, pass: 32, warning: 33, suggestion: 36 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
}
