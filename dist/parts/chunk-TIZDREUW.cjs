'use strict';
var r=require("./chunk-UZCREGXY.cjs"),e=require("./chunk-DRRGQQ7F.cjs"),o=[...r.g,...e.a];module.exports={__esModule:!0,get a(){return o}};
