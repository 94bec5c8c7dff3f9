'use strict';
var i=require("./chunk-EDMLN4AQ.cjs"),n=require("./chunk-XHVTF6FC.cjs"),s=require("./chunk-DPEJHIJB.cjs"),r=require("./chunk-JV6VGZR7.cjs"),f=require("node:path"),m=require("node:stream/consumers"),a="-";async function u(e){if(e===a){let o=(0,s.a)(await(0,m.buffer)(process.stdin));if(!o)throw new r.a("What came on stdin is not text.");return o.text}let t=new n.b().read((0,f.resolve)(e));if("fault"in t)throw new r.a((0,i.h)(t,"read"));return t.text}module.exports={__esModule:!0,get a(){return a},
get b(){return u}};
