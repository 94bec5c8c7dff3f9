'use strict';
var a=require("./chunk-KSJADVJK.cjs"),i=require("./chunk-3BP7RFXY.cjs"),u=require("node:path"),o=new WeakMap;function n(t){let r=o.get(t)??{file:t,...(0,a.a)(t.text)};return o.set(t,r),r}function s(t,r){let e=t.text((0,u.join)(r,i.a));return e&&n(e)}module.exports={__esModule:!0,get a(){return n},get b(){return s}};
