'use strict';
var e="0.7.2";module.exports={__esModule:!0,get a(){return e}};
