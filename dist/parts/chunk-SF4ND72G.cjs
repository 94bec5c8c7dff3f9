'use strict';
var o={bold:1,dim:2,error:31,pass:32,warning:33,suggestion:36};function s(e){return(n,r)=>e?`\x1B[${o[n]}m${r}\x1B[0m`:r}module.exports={__esModule:!0,get a(){return s}};
