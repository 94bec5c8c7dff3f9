import { expect, test } from 'vitest';
import { maskFor } from '../../scripts/secrets/mask.ts';

test.for([
  ['builder', 'login builder now', 'login ******* now'],
  [
    'builder',
    'tool -pbuilder ${X:-builder} a\\nbuilder',
    'tool -p******* ${X:-*******} a\\n*******',
  ],
  ['builder', 'builder-expert rebuilder builders image_builder', undefined],
  ['my-production-secret', 'deploy to production', undefined],
  ['my-production-secret', '"run my-production-s…"', '"run ***************…"'],
  ['x7Kp2mQ9vLw4', 'idx7Kp2mQ9v…', 'id*********…'],
] as const)('%s in %j', ([value, text, shown]) => {
  expect(maskFor([value])(text)).toBe(shown ?? text);
});
