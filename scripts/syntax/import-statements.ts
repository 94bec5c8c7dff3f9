// What a program's text says that it imports, found without parsing it.
import { captures, identifiersIn } from './declarations.ts';

const LINE_COMMENT = /\/\/.*/g;
const NODE_STATIC =
  /^[ \t]*(?:import|export)\b\s*(type\s+)?(?:((?:[\w$]+\s*,\s*)?(?:\{[^{}]*\}|\*\s*as\s+[\w$]+|\*|[\w$]+\b))\s*from\s*)?['"]([^'"\n]+)['"]/gm;
const NODE_CALLED =
  /(?:\b(?:const|let|var)\s+([\w$]+|\{[^{}]*\})\s*=\s*(?:await\s+)?)?\b(?:require|import|requireActual|importActual)\(\s*['"`]([^'"`\n]+)['"`]/g;
const PYTHON_FROM = /^[ \t]*from[ \t]+([\w.]+)[ \t]+import[ \t]*(\([^()]*\)|.*)/gm;
const PYTHON_PLAIN = /^[ \t]*import[ \t]+([\w., ]+)|import_module\(\s*['"]([\w.]+)/gm;
const GO_DECLARATION = /^import\b[ \t]*(\([^]*?(?:^\)|"\)|(?![^]))|.*)/gm;
const GO_PATH = /(?:\b(\w+)[ \t]+)?"([\w.~/-]+)"/g;
const RUST_USE = /^[ \t]*(?:pub(?:\([\w :]+\))? )?use\s([\w\s:{},*#]+)/gm;
const RUBY_REQUIRE = /^[ \t]*require(_relative)?[ (]+['"]([^'"\n]+?)(?:\.rb)?['"]/gm;
const JVM_IMPORT = /^import\s+(?:static\s+)?([\w.]+\*?)/gm;

export interface NodeImport {
  specifier: string;
  /** What is taken, as written: `a`, `{ a, b }`, `* as a`, or nothing. */
  clause: string;
  isTypeOnly: boolean;
}

/** Also `export ... from`, `require()` and `import()`. */
export function nodeImports(text: string): NodeImport[] {
  const declared = [...text.matchAll(NODE_STATIC)].map(([, type, clause = '', specifier = '']) => ({
    specifier,
    clause,
    isTypeOnly: Boolean(type),
  }));
  const called = [...text.matchAll(NODE_CALLED)].map(([, clause = '', specifier = '']) => ({
    specifier,
    clause,
    isTypeOnly: false,
  }));
  return [...declared, ...called];
}

/** `from a import b`, with `a.b` among the members: it may be a module, or a name in `a`. */
export function pythonFromImports(text: string): { module: string; members: string[] }[] {
  return [...text.matchAll(PYTHON_FROM)].map(([, module = '', names = '']) => {
    const prefix = module.endsWith('.') ? module : `${module}.`;
    const taken = identifiersIn(names.replace(/#.*|\bas +\w+/g, ''));
    return { module, members: taken.map((name) => prefix + name) };
  });
}

/** `import a.b as c` */
export function pythonPlainImports(text: string): { module: string; alias: string }[] {
  return captures(text, PYTHON_PLAIN)
    .flatMap((list) => list.split(','))
    .map((item) => {
      const [module = '', , alias = module] = item.trim().split(/ +/);
      return { module, alias };
    });
}

export function goImports(text: string): { path: string; alias: string | undefined }[] {
  return captures(text, GO_DECLARATION)
    .flatMap((list) => [...list.replace(LINE_COMMENT, '').matchAll(GO_PATH)])
    .map(([, alias, path = '']) => ({ path, alias }));
}

/** The segments of each path: `use a::{b, c::d}` gives `a b` and `a c d`. */
export function rustUses(text: string): string[][] {
  return captures(text.replace(LINE_COMMENT, ''), RUST_USE).flatMap((tree) => {
    const paths: string[][] = [];
    const openedAt: number[] = [];
    const path: string[] = [];
    for (const token of `${tree.replace(/\bas +\w+/g, '')},`.match(/\w+|[{},*]/g) ?? []) {
      if (token === '{') openedAt.push(path.length);
      else if (token !== ',' && token !== '}') path.push(token);
      else {
        if (path.length > (openedAt.at(-1) ?? 0)) paths.push([...path]);
        if (token === '}') openedAt.pop();
        path.length = openedAt.at(-1) ?? 0;
      }
    }
    return paths;
  });
}

/** Each path is without `.rb`. */
export function rubyRequires(text: string): { path: string; isRelative: boolean }[] {
  return [...text.matchAll(RUBY_REQUIRE)].map(([, relative, path = '']) => ({
    path,
    isRelative: Boolean(relative),
  }));
}

export function jvmImports(text: string): string[] {
  return captures(text, JVM_IMPORT);
}

export function jvmPackage(text: string): string {
  return /^package\s+([\w.]+)/m.exec(text)?.[1] ?? '';
}
