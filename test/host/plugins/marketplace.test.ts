import { expect, test } from 'vitest';
import {
  isReservedMarketplaceName,
  localSource,
} from '../../../scripts/host/plugins/marketplace.ts';

test.for([
  ['Agent-Skills', true],
  ['inline', true],
  ['unofficial-claude', true],
  ['claude-plugins-acme', true],
  ['claude-code-plugins-plus', false],
  ['claude-tools-official', false],
  ['anthropic-tools', false],
] as const)('whether %s is reserved', ([name, isReserved]) => {
  expect(isReservedMarketplaceName(name)).toBe(isReserved);
});

test('a plugin root applies to bare names alone', () => {
  expect(localSource('daily', 'plugins')).toBe('plugins/daily');
  expect(localSource('./daily', 'plugins')).toBe('./daily');
  expect(localSource('team/daily', 'plugins')).toBeUndefined();
  expect(localSource('./team/../daily', undefined)).toBeUndefined();
});
