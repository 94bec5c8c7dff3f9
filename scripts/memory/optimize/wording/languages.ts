import type { Language } from '../settings/setting.ts';

const LANGUAGES: [Language | 'other', RegExp][] = [
  [
    'other',
    /\b(?:sql|ya?ml|json|markdown|html|s?css|shell|bash|makefiles?|commits?|java|kotlin|swift|php|jsx|docs|documentation|emails?|templates)\b/,
  ],
  ['js', /\b(?:typescript|javascript|tsx?|js|react|node)\b/],
  ['python', /\b(?:python|py|django)\b/],
  ['rust', /\brust\b/],
  ['go', /\b(?:go|golang)\b/],
  ['ruby', /\b(?:ruby|rails)\b/],
];

export function languagesIn(text: string): (Language | 'other')[] {
  return LANGUAGES.filter(([, pattern]) => pattern.test(text)).map(([language]) => language);
}
