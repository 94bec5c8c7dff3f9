'use strict';
var e={criterion:{type:"list",value:"text",help:"What must be true, in a form that can be checked."},"out-of-scope":{type:"list",value:"text",help:"What is to be left alone."}};module.exports={__esModule:!0,get a(){return e}};
