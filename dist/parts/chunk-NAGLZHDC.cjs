'use strict';
var s=require("./chunk-4HYG5QRK.cjs"),i=/^[ \t]*#\[(cfg\((all\()?test\b.*\]\s*(?!\s|mod \w+;|use )|(\w+::)?test\b)/m;function o(r,t){let e=r.endsWith(".rs")?t.search(i):-1;return e===-1?void 0:(0,s.i)(t.slice(e))}module.exports={__esModule:!0,get a(){return o}};
