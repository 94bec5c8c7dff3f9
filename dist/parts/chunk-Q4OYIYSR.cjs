'use strict';
var r=require("./chunk-7JLDZACG.cjs"),t=require("node:fs"),o=require("node:path");function n(e){return(0,r.d)(e).find(i=>(0,t.existsSync)((0,o.join)(i,".git")))}module.exports={__esModule:!0,get a(){return n}};
