/** Each field at any depth, and its type unless it is null: `.files`, `.files: list`, `.files[]`. */
export function fieldsOf(value: unknown, path = ''): string[] {
  if (value === null) return [path];
  if (Array.isArray(value))
    return [path, `${path}: list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (typeof value !== 'object') return [path, `${path}: ${typeof value}`];
  return [
    path,
    ...Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`)),
  ];
}
