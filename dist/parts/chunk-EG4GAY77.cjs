'use strict';
var e={checks:1800,afterEdit:300};module.exports={__esModule:!0,get a(){return e}};
