'use strict';
function u(r){let e=new WeakMap;return t=>(e.has(t)||e.set(t,r(t)),e.get(t))}module.exports={__esModule:!0,get a(){return u}};
