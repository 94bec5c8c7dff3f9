'use strict';
function e(){return{texts:new Map,executables:new Set,absent:new Set}}module.exports={__esModule:!0,get a(){return e}};
