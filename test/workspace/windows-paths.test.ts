import { afterEach, expect, it, vi } from 'vitest';
import { parsePayload } from '../../scripts/hooks/payload.ts';
import { pathOf } from '../../scripts/syntax/invocations/invocation.ts';
import { userConfigFolder } from '../../scripts/workspace/config/config-folder.ts';
import { pathMatcher } from '../../scripts/workspace/path-patterns.ts';
import { isWithin, portablePath, upFrom } from '../../scripts/workspace/paths.ts';

vi.mock(import('node:path'), async (importOriginal) => (await importOriginal()).win32);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const onWindows = () => vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');

it.each([
  ['C:\\shop\\src\\app.ts', 'src/app.ts', true],
  ['c:/SHOP/src/app.ts', 'src/app.ts', true],
  ['C:\\shopping\\app.ts', '../shopping/app.ts', false],
  ['C:\\shop\\src/../../app.ts', '../app.ts', false],
  ['D:\\shop\\app.ts', 'D:/shop/app.ts', false],
])('from C:\\shop, %s is %s', (path, shown, isInside) => {
  expect(portablePath('C:\\shop', path)).toBe(shown);
  expect(isWithin('C:\\shop', path)).toBe(isInside);
  expect(pathMatcher('C:\\shop', ['*.ts'])(path)).toBe(isInside);
});

it('stops at the top of a drive or a share', () => {
  expect(upFrom('C:\\shop')).toEqual(['C:\\shop', 'C:\\']);
  expect(upFrom('\\\\server\\share\\shop')).toHaveLength(2);
});

it.each([
  ['/d/work/.env', 'D:\\work\\.env'],
  ['D:/work/.env', 'D:\\work\\.env'],
  ['../.env', 'C:\\.env'],
])('reads %s as Git Bash does', (text, path) => {
  onWindows();
  expect(pathOf(text, 'C:\\shop')?.toLowerCase()).toBe(path.toLowerCase());
});

it('takes the project folder with forward slashes', () => {
  vi.stubEnv('CLAUDE_PROJECT_DIR', 'C:/work/shop');
  const payload = parsePayload('{"hook_event_name":"Stop","session_id":"one"}');
  expect(payload?.project).toBe('C:\\work\\shop');
});

it("finds the user's settings in the profile, whatever HOME says", () => {
  onWindows();
  expect(userConfigFolder({ HOME: 'H:\\', USERPROFILE: 'C:\\Users\\me' })).toBe(
    'C:\\Users\\me\\.claude',
  );
});
