// Pieces that the schemas of Claude Code's JSON files share.

export const text = { type: 'string' };
export const filledText = {
  type: 'string',
  pattern: '.',
  'x-expected': 'a string that is not empty',
};
export const flag = { type: 'boolean' };
export const textList = { type: 'array', items: text };
export const textMap = { type: 'object', additionalProperties: text };

/** Applies `schema` to an object whose `key` has one of the values. */
export function when(key: string, values: readonly string[], schema: object): object {
  return {
    if: { type: 'object', required: [key], properties: { [key]: { enum: values } } },
    then: { type: 'object', ...schema },
  };
}
