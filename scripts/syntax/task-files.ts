// The names that a Makefile or a justfile defines, read without running either.

export interface TaskFile {
  names: string[];
  /** Names with `*` for the part that may vary. */
  patterns: string[];
  /** Further files that define names, as written. */
  includes: string[];
  /** Any name may be defined, as only a run can tell. */
  isOpen: boolean;
}

const MAKE_VARIABLE = /\$[({][^(){}]*[)}]/g;
const MAKE_ASSIGNMENT = /^(?:export |override )?[\w.-]+[ \t]*[:?+!]{0,3}=(.*)$/;
const MAKE_RULE = /^([^\t#=:][^#=:]*):(?!:?=)/;
const MAKE_INCLUDE = /^ *[-s]?include[ \t]+([^#]*)/;
const JUST_RECIPE = /^(?:alias +|mod\?? +|@)?([A-Za-z_][\w-]*)/;
const JUST_IMPORT = /^(?:import\??|!include) +['"]?([^'"\s]+)/;

export function readMakefile(text: string): TaskFile {
  const lines = text.replace(/\\\r?\n/g, ' ').split(/\r?\n/);
  const wordsOf = (pattern: RegExp): string[] =>
    lines.flatMap(
      (line) => pattern.exec(line)?.[1]?.replace(MAKE_VARIABLE, '$').match(/\S+/g) ?? [],
    );
  const targets = wordsOf(MAKE_RULE);
  const varying = targets.filter((target) => /[%$]/.test(target));
  // A target that is all variable is taken to be one of the values that the file assigns.
  const values = varying.includes('$') ? wordsOf(MAKE_ASSIGNMENT) : [];
  return {
    names: [...targets.filter((target) => /^\w[^%$]*$/.test(target)), ...values],
    patterns: varying
      .filter((target) => /[^$]/.test(target))
      .map((target) => target.replace(/[%$]/g, '*')),
    includes: wordsOf(MAKE_INCLUDE),
    isOpen: targets.includes('.DEFAULT') || text.includes('$(eval'),
  };
}

/** A module counts as a name, and its recipes are not read. */
export function readJustfile(text: string): TaskFile {
  const lines = text.split(/\r?\n/);
  const definitions = lines.filter((line) => /^(?:alias|mod)\b|:(?!=)/.test(line));
  return {
    names: definitions.flatMap((line) => JUST_RECIPE.exec(line)?.[1] ?? []),
    patterns: [],
    includes: lines.flatMap((line) => JUST_IMPORT.exec(line)?.[1] ?? []),
    isOpen: /^set +fallback/m.test(text),
  };
}
