'use strict';
var n=require("./chunk-DPEJHIJB.cjs"),t=require("./chunk-JV6VGZR7.cjs"),o=require("node:fs"),a=require("node:stream/consumers");async function f(r){let e=(0,o.fstatSync)(0);if(!r&&!e.isFIFO()&&!e.isFile())return;let i=(0,n.a)(await(0,a.buffer)(process.stdin));if(!i)throw new t.a("The body on stdin is not text.");let s=i.text.replaceAll(`\r
`,`
`).replace(/^\s*\n/,"").trimEnd();if(r&&s==="")throw new t.a("--stdin was given, but stdin is empty.");return s||void 0}module.exports={__esModule:!0,get a(){return f}};
