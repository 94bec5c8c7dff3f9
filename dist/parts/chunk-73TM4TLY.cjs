'use strict';
var u=["error","warning","suggestion"],g=["everything","protection","component","detail"];function i({on:r,check:t,...n}){return{...n,run(e){for(let o of r(e.setup))t(o,e)}}}module.exports={__esModule:!0,get a(){return u},get b(){return g},get c(){return i}};
