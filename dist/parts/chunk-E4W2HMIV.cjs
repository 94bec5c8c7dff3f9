'use strict';
function f(n,u){let e=new Map;for(let t of n)for(let o of new Set(u(t))){let r=e.get(o);r?r.push(t):e.set(o,[t])}return e}module.exports={__esModule:!0,get a(){return f}};
