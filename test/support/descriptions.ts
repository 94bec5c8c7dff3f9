// prettier-ignore
export const AWKWARD_DESCRIPTIONS = [
  '---', '--- first', 'a --- b', 'a ------- b', 'a\n---\nb', 'Fixes issue #12 and more', '#1 tool',
  'Says "hi" and it\'s fine', '"quoted"', "'single'", '“smart”', 'Use when: a: b', 'Ends in:',
  'one\ntwo\n\n  three', 'tab\there', '!important work', '&anchor word', '*star', '@at', '`tick`',
  '> folded', '| literal', '[a] [b]', '{a: b}', '- item', '%percent', 'Ships 🚀 to 👩‍💻', 'Größe 日本語',
  'C:\\dir\\file', 'ends in \\', '\\u0041 \\x41', 'true', 'No', 'null', '~', '12', '1e3', '2024-01-01',
  'a\u2028b\u0085c', '<example>\nuser: "x"\n</example>', '$ARGUMENTS $& $1',
];
