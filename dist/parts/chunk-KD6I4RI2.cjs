'use strict';
var a=require("./chunk-AOEMSHPC.cjs"),r="decisions";function n(e,t){new a.a(e,r).append({at:new Date().toISOString(),...t})}function i(e){return a.a.all(r).flatMap(t=>t.read()).filter(t=>t.root===e&&!Number.isNaN(Date.parse(t.at))).sort((t,o)=>o.at.localeCompare(t.at))}module.exports={__esModule:!0,get a(){return n},get b(){return i}};
