'use strict';
var e={type:"choice",choices:["text","json"],help:"The form of the output."};module.exports={__esModule:!0,get a(){return e}};
