'use strict';
var e=require("node:fs"),n=20,o=2e3;function u(t){try{return(0,e.lstatSync)(t,{throwIfNoEntry:!1})}catch{return}}function c(t,r){return t>=r-(t%1e3===0?o:n)}function i({ctimeMs:t,size:r}){return`${Math.round(t*1e3).toString(36)}.${r.toString(36)}`}module.exports={__esModule:!0,get a(){return u},get b(){return c},get c(){return i}};
