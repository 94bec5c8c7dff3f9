'use strict';
var s=require("./chunk-UNAGMVG6.cjs"),o=/^[ \t]*#\[(cfg\((all\()?test\b.*\]\s*(?!\s|mod \w+;|use )|(\w+::)?test\b)/m;function i(r,t){let e=r.endsWith(".rs")?t.search(o):-1;return e===-1?void 0:(0,s.j)(t.slice(e))}module.exports={__esModule:!0,get a(){return i}};
