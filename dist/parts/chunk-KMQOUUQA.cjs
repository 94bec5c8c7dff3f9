'use strict';
function e(r){return typeof r=="object"&&r!==null&&!Array.isArray(r)}module.exports={__esModule:!0,get a(){return e}};
