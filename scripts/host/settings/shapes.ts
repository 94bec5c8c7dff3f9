// The pieces that only the settings schema needs.

export type Shape = Record<string, unknown>;

export const number = { type: 'number' };
export const list = { type: 'array' };
export const map = { type: 'object' };
export const disable = { enum: ['disable'] };
export const count = { type: 'integer', minimum: 1, 'x-expected': 'a whole number from 1 up' };

/** A known key whose value is not checked. */
export const anything = {};

export function choice(...values: string[]): Shape {
  return { enum: values };
}

/** Closed, so that unknown keys are reported. Claude Code itself passes over them. */
export function record(properties: Record<string, Shape>, required: string[] = []): Shape {
  return { type: 'object', properties, required, additionalProperties: false };
}

export function mapOf(values: Shape): Shape {
  return { type: 'object', additionalProperties: values };
}

/** Gives one shape to each of the keys, which are split by white space. */
export function each(shape: Shape, keys: string): Record<string, Shape> {
  return Object.fromEntries(
    keys
      .trim()
      .split(/\s+/)
      .map((key) => [key, shape]),
  );
}
