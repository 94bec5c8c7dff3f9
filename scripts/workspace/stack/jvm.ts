// Maven and Gradle. Neither is quick enough to run for one file.
import type { Folder } from './folder.ts';
import { withExtensions, type Stack } from './stack.ts';
import { workspacesOf } from './workspaces.ts';

const POM = 'pom.xml';
const GRADLE_BUILDS = ['build.gradle.kts', 'build.gradle'];
const GRADLE_SETTINGS = ['settings.gradle.kts', 'settings.gradle'];
const SOURCES = withExtensions('java kt groovy scala properties');

/** For each plugin, what runs it. The first that the build mentions is taken. */
const MAVEN_LINTERS = {
  'maven-checkstyle-plugin': 'checkstyle:check',
  'spotless-maven-plugin': 'spotless:check',
};
const MAVEN_FORMATTERS = { 'spotless-maven-plugin': 'spotless:apply' };
const GRADLE_LINTERS = {
  spotless: 'spotlessCheck',
  detekt: 'detekt',
  ktlint: 'ktlintCheck',
  checkstyle: 'checkstyleMain',
};
const GRADLE_FORMATTERS = { spotless: 'spotlessApply', ktlint: 'ktlintFormat' };

export function mavenStack(folder: Folder): Stack | undefined {
  if (!folder.has(POM)) return undefined;
  const maven = `${launcher(folder, 'mvnw', 'mvn')} -B`;
  return {
    language: 'jvm',
    manager: 'maven',
    folder: folder.path,
    manifest: POM,
    lockfile: undefined,
    workspaces: mavenModules(folder),
    sources: [...SOURCES, POM],
    install: `${maven} dependency:go-offline`,
    commands: {
      lint: pluginCommand(maven, pomOf(folder), MAVEN_LINTERS),
      test: `${maven} test`,
      build: `${maven} package`,
      format: pluginCommand(maven, pomOf(folder), MAVEN_FORMATTERS),
    },
    fileCommands: {},
  };
}

export function gradleStack(folder: Folder): Stack | undefined {
  const manifest = folder.first(...GRADLE_BUILDS, ...GRADLE_SETTINGS);
  if (!manifest) return undefined;
  const gradle = launcher(folder, 'gradlew', 'gradle');
  const build = folder.text(manifest).replace(/(?<!:)\/\/.*/g, '');
  // The settings are a program, so every build file below them is taken for a part of their build.
  const globs = folder.has(...GRADLE_SETTINGS) ? ['**'] : [];
  const members = GRADLE_BUILDS.flatMap((name) => workspacesOf(folder, globs, name));
  return {
    language: 'jvm',
    manager: 'gradle',
    folder: folder.path,
    manifest,
    lockfile: folder.first('gradle.lockfile'),
    workspaces: members.map(({ path }) => path),
    sources: [...SOURCES, '*.gradle', '*.kts'],
    install: `${gradle} dependencies`,
    commands: {
      lint: pluginCommand(gradle, build, GRADLE_LINTERS),
      test: `${gradle} test`,
      build: `${gradle} assemble`,
      format: pluginCommand(gradle, build, GRADLE_FORMATTERS),
    },
    fileCommands: {},
  };
}

/** A wrapper that was committed from Windows has lost its executable bit. */
function launcher(folder: Folder, wrapper: string, program: string): string {
  if (!folder.has(wrapper)) return program;
  return folder.isExecutable(wrapper) === false ? `sh ./${wrapper}` : `./${wrapper}`;
}

function pluginCommand(
  program: string,
  build: string,
  plugins: Record<string, string>,
): string | undefined {
  const goal = Object.entries(plugins).find(([plugin]) => build.includes(plugin))?.[1];
  return goal && `${program} ${goal}`;
}

function pomOf(folder: Folder): string {
  return folder.text(POM).replace(/<!--[^]*?(?:-->|$)/g, '');
}

/** A map is walked on into what is added to it, so modules of modules are found and loops end. */
function mavenModules(top: Folder): string[] {
  const folders = new Map([[top.path, top]]);
  for (const folder of folders.values()) {
    const names = pomOf(folder).match(/(?<=<module>)[^<]+/g) ?? [];
    const globs = names.map((name) => name.trim());
    for (const member of workspacesOf(folder, globs, POM)) folders.set(member.path, member);
  }
  return [...folders.keys()].slice(1);
}
