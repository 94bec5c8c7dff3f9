'use strict';
var e="2.1.353";module.exports={__esModule:!0,get a(){return e}};
