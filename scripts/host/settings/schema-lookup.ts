import { SETTINGS_SCHEMA } from './settings.schema.ts';
import type { Shape } from './shapes.ts';

/** The keys that the object at `path` may hold; none where any key is allowed. */
export function keysAt(path: readonly string[]): string[] {
  return Object.keys(propertiesOf(shapeAt(path)));
}

/** The words that the value at `path` may be; none where it is not one of a few. */
export function choicesAt(path: readonly string[]): string[] {
  return (shapeAt(path)?.enum ?? []) as string[];
}

function shapeAt(path: readonly string[]): Shape | undefined {
  return path.reduce<Shape | undefined>((at, key) => propertiesOf(at)[key], SETTINGS_SCHEMA);
}

function propertiesOf(shape: Shape | undefined): Record<string, Shape> {
  return (shape?.properties ?? {}) as Record<string, Shape>;
}
