'use strict';
var t=require("./chunk-VUI574TI.cjs"),o={type:"boolean",help:"Leave the open task and its brief aside."};function a(r,i){let e=i?void 0:(0,t.b)();return{ref:r??e?.baseline?.commit,brief:e?.brief,task:e}}module.exports={__esModule:!0,get a(){return o},get b(){return a}};
