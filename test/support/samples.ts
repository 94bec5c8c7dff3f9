export const SKILL =
  '---\ndescription: Drafts notes. Use when a release is near.\n---\n\nBe brief.\n';
export const AGENT =
  '---\nname: scout\ndescription: Finds code. Use for questions.\n---\n\nBe brief.\n';
export const BROKEN_SETTINGS = '{\n  "model": "sonnet",\n}\n';
export const MANIFEST = '{ "name": "kit" }\n';
