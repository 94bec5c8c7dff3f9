'use strict';
var r=require("./chunk-DPEJHIJB.cjs"),t=require("node:stream/consumers");async function e(){return(0,r.a)(await(0,t.buffer)(process.stdin))?.text}module.exports={__esModule:!0,get a(){return e}};
