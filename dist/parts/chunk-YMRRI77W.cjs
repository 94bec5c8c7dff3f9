'use strict';
var r=require("./chunk-74VEGHDN.cjs");function a({excerpt:e,column:t}){let{createHash:o}=(0,r.a)("node:crypto"),s=e?.text.slice(t-1,t-1+e.width)??"";return o("sha256").update(s.trim()).digest("hex").slice(0,12)}module.exports={__esModule:!0,get a(){return a}};
