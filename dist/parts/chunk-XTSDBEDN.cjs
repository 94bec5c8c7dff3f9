'use strict';
var r=require("./chunk-7JLDZACG.cjs");function o(e,t){return(0,r.c)(e,t)?(0,r.a)(e,t):t}module.exports={__esModule:!0,get a(){return o}};
