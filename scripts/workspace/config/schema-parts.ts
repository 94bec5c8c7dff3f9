export const patterns = {
  type: 'array',
  items: { type: 'string', minLength: 1, 'x-expected': 'a path pattern' },
};

export const onePatternOrMore = {
  ...patterns,
  type: ['array', 'string'],
  minLength: 1,
  'x-expected': 'a path pattern or a list of them',
};

export const text = { type: 'string', pattern: '\\S', 'x-expected': 'text' };

export const regularExpression = { type: 'string', 'x-expected': 'a regular expression in quotes' };

/** A key with nothing under it is an empty section, and no fault. */
export const section = {
  type: ['object', 'null'],
  'x-expected': 'a map',
  additionalProperties: false,
};

export function seconds(maximum: number): object {
  return {
    type: 'number',
    exclusiveMinimum: 0,
    maximum,
    'x-expected': `a number of seconds, up to ${maximum}`,
  };
}
