'use strict';
var o=require("./chunk-AV5O3EPD.cjs"),l=require("./chunk-TN3WMJEJ.cjs"),r=require("./chunk-7JLDZACG.cjs"),n=require("./chunk-74VEGHDN.cjs"),c=(0,n.e)((0,l.a)());function u(a,t){let s=t.flatMap(e=>e.includes(",")?[e,...(0,o.c)(e)]:e).map(e=>e.replace(/\\(?=[\w.*])/g,"/").replace(/^(!?)\.\//,"$1/")),i=(0,c.default)({ignorecase:!1,allowRelativePaths:!0}).add(s);return e=>e!==a&&(0,r.c)(a,e)&&i.ignores((0,r.a)(a,e))}function p(a){let t=a.replace(/[[\]]|^[!#]/g,"\\$&");return a.includes("/")?t:`/${t}`}
module.exports={__esModule:!0,get a(){return u},get b(){return p}};
