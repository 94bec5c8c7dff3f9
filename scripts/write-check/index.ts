// The costly part of the feature, which the hooks load only when there is something to check.
export { checkEdit } from './after-edit.ts';
export { checkStop } from './before-stop.ts';
