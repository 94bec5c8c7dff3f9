'use strict';
var n=/^(?:[\s>]|[-*+] |\d+[.)] )*/;function i(t){let e=t.trimEnd(),r=e.lastIndexOf(`
`);return r!==-1?e.slice(0,r).trim():e.replace(n,"").replace(/^#+|\s#+$/g,"").trim()}module.exports={__esModule:!0,get a(){return i}};
