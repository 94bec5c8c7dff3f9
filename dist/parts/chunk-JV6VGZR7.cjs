'use strict';
var e=class extends Error{};module.exports={__esModule:!0,get a(){return e}};
