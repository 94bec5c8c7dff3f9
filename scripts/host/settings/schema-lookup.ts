import { SETTINGS_SCHEMA } from './settings.schema.ts';
import type { Shape } from './shapes.ts';

/** The keys that the object at `path` may hold; none where any key is allowed. */
export function keysAt(path: readonly string[]): string[] {
  const propertiesOf = (shape?: Shape) => (shape?.properties ?? {}) as Record<string, Shape>;
  const shape = path.reduce<Shape | undefined>((at, key) => propertiesOf(at)[key], SETTINGS_SCHEMA);
  return Object.keys(propertiesOf(shape));
}
