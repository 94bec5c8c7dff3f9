'use strict';
var e="0.8.1";module.exports={__esModule:!0,get a(){return e}};
