'use strict';
var e=require("./chunk-AOEMSHPC.cjs");function t(r){return new e.a(r,"gate")}module.exports={__esModule:!0,get a(){return t}};
