'use strict';
var u=require("./chunk-AOEMSHPC.cjs"),i="unknown",a="changes";function o(r){return new u.a(r,a)}function p(r){return f([o(r)])}function s(r,t){let e=u.a.all(a,t);return f(e.filter(n=>n.sessionId!==r))}function l(r){let t=new Map;for(let e of r){let n=t.get(e.path);n?n.push(e):t.set(e.path,[e])}return t}function f(r){return r.flatMap(t=>t.read()).filter(({path:t,at:e})=>typeof t=="string"&&typeof e=="number").sort((t,e)=>t.at-e.at)}module.exports={__esModule:!0,get a(){return i},get b(){return o},
get c(){return p},get d(){return s},get e(){return l}};
