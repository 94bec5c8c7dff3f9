'use strict';
var e=require("./chunk-RICEBBWX.cjs"),a=require("./chunk-XDJIX4OQ.cjs"),i=require("./chunk-3BP7RFXY.cjs"),m=require("node:path"),o=(0,e.a)(r=>({file:r,...(0,a.a)(r.text)}));function n(r,f){let t=r.text((0,m.join)(f,i.a));return t&&o(t)}module.exports={__esModule:!0,get a(){return o},get b(){return n}};
