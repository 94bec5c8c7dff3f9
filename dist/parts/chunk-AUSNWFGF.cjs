'use strict';
function r(e=""){try{return JSON.parse(e)??void 0}catch{return}}module.exports={__esModule:!0,get a(){return r}};
