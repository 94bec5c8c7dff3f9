// For hooks, which need a value or two and no positions, and so are spared loading the JSON parser.

export interface PackageJson {
  packageManager?: string;
  scripts?: Record<string, unknown>;
}

/** Undefined for text that npm would refuse too. */
export function parsePackageJson(text = ''): PackageJson | undefined {
  try {
    return (JSON.parse(text) as PackageJson | null) ?? undefined;
  } catch {
    return undefined;
  }
}
