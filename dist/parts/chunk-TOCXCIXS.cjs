'use strict';
var r=require("./chunk-KUMQ6VYR.cjs"),e=require("./chunk-DRRGQQ7F.cjs"),o=[...r.h,...e.a];module.exports={__esModule:!0,get a(){return o}};
