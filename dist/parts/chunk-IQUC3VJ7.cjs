'use strict';
function t(e){return new Set(e.trim().split(/\s+/))}module.exports={__esModule:!0,get a(){return t}};
