'use strict';
var e=require("./chunk-2WMOBQMM.cjs"),n=require("./chunk-Y4DJNMUK.cjs");function t(r){return(0,e.c)([])(r).trim().split(/\r?\n/).map(n.a).join(`
`)}function o(r){return t(r).replace(/\s+/g," ")}module.exports={__esModule:!0,get a(){return t},get b(){return o}};
