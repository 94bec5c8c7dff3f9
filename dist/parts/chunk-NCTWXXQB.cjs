'use strict';
var e=require("./chunk-XR6PW5GQ.cjs"),n=require("./chunk-4X5YFP6G.cjs");function t(r){return(0,e.d)([])(r).trim().split(/\r?\n/).map(n.a).join(`
`)}function o(r){return t(r).replace(/\s+/g," ")}module.exports={__esModule:!0,get a(){return t},get b(){return o}};
