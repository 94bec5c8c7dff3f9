'use strict';
var e=require("node:path"),r="claire.yaml";function o(t){return(0,e.join)(t,".claude",r)}module.exports={__esModule:!0,get a(){return r},get b(){return o}};
