'use strict';
var e=require("./chunk-34ABRW74.cjs"),a=require("./chunk-3BP7RFXY.cjs"),i=require("./chunk-RICEBBWX.cjs"),m=require("node:path"),o=(0,i.a)(r=>({file:r,...(0,e.a)(r.text)}));function n(r,f){let t=r.text((0,m.join)(f,a.a));return t&&o(t)}module.exports={__esModule:!0,get a(){return o},get b(){return n}};
