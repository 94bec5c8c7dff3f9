// Takes js-yaml's place in the bundle. gray-matter binds these two when it loads, and calls neither,
// since it is always given an engine.
function leftOut(): never {
  throw new Error('js-yaml is not part of the bundle.');
}

export { leftOut as safeDump, leftOut as safeLoad };
