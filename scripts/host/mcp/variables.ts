// Claude Code expands `${NAME}` and `${NAME:-default}` in a server's entry, and nothing else.

/** An agent's inline servers get no expansion at all. */
export type ServerScope = 'project' | 'plugin' | 'agent';

export interface DeadReference {
  written: string;
  /** `syntax`: not a form that is expanded. `unset`: a name that has no value in this scope. */
  fault: 'syntax' | 'unset';
  /** What would work in its place. */
  meant: string | undefined;
}

const REFERENCE =
  /\$\{\{[^{}]*\}\}|\$\{[^}]{1,200}\}|\{env:\w+\}|(?<![^\s=:/,])\$[A-Z][A-Z\d_]+\b|^%[A-Z][A-Z\d_]+%/g;

/** The spellings of shells, editors and CI systems. The group is the variable's name. */
const FOREIGN_FORMS = [
  /^\$(\w+)$/,
  /^%(\w+)%$/,
  /^\$?\{(?:env|localEnv)[:.](\w+)\}$/,
  /^\$\{\{\s*(?:\w+\.)?(\w+)\s*\}\}$/,
  /^\$\{([A-Z][A-Z\d_]*):?\?.*\}$/,
];
const FOREIGN_DEFAULT = /^\$\{([A-Z][A-Z\d_]*)(?:-|:=|=|:(?!-))(.*)\}$/;
const EDITOR_PROMPT = /^\$\{(input|config|command):/;
const NESTED_DEFAULT = /^\$\{\w+:-.*\$\{(?!CLAUDE_|user_config\.)/;

const PROJECT_NAMES = /^(CLAUDE_PROJECT_(DIR|ROOT)|workspace(Folder|Root))$/;
const PLUGIN_NAMES =
  /^((CLAUDE_)?PLUGIN_(ROOT|DIR|PATH)|plugin(Root|Dir)|extensionPath|__dirname)$/;

/** The references in `value` that reach the server as they are written. */
export function deadReferences(value: string, scope: ServerScope): DeadReference[] {
  return (value.match(REFERENCE) ?? []).flatMap((written): DeadReference[] => {
    const fault = faultOf(written, scope);
    if (scope !== 'agent') return fault ? [fault] : [];
    const isVariable = fault !== undefined || /^\$\{[A-Z]\w*(:-|\})/.test(written);
    return isVariable ? [{ written, fault: 'syntax', meant: undefined }] : [];
  });
}

function faultOf(written: string, scope: ServerScope): DeadReference | undefined {
  const name = /^\$\{(\w+|user_config\.\w+)\}$/.exec(written)?.[1];
  if (name !== undefined) {
    const meant = referenceTo(name, scope);
    return meant === written ? undefined : { written, fault: 'unset', meant };
  }
  const foreign = FOREIGN_FORMS.map((form) => form.exec(written)?.[1]).find(Boolean);
  if (foreign) return { written, fault: 'syntax', meant: referenceTo(foreign, scope) };
  if (FOREIGN_DEFAULT.test(written)) {
    return { written, fault: 'syntax', meant: written.replace(FOREIGN_DEFAULT, '${$1:-$2}') };
  }
  const isDead = EDITOR_PROMPT.test(written) || NESTED_DEFAULT.test(written);
  return isDead ? { written, fault: 'syntax', meant: undefined } : undefined;
}

/** The reference that yields what `name` stands for, if the scope has one. */
function referenceTo(name: string, scope: ServerScope): string | undefined {
  const inPlugin = scope === 'plugin';
  const projectFolder = inPlugin ? '${CLAUDE_PROJECT_DIR}' : '${CLAUDE_PROJECT_DIR:-.}';
  if (PROJECT_NAMES.test(name)) return projectFolder;
  if (PLUGIN_NAMES.test(name)) return inPlugin ? '${CLAUDE_PLUGIN_ROOT}' : projectFolder;
  if (!inPlugin && /^(CLAUDE_PLUGIN_DATA$|user_config\.)/.test(name)) return undefined;
  return name === 'userHome' ? '${HOME}' : `\${${name}}`;
}
