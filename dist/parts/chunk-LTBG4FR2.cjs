'use strict';
var e=require("./chunk-7JLDZACG.cjs");function o(r,{path:t,line:a,message:n}){return`${(0,e.a)(r,t)}:${a} ${n}`}module.exports={__esModule:!0,get a(){return o}};
