'use strict';
var r=require("./chunk-KEJP4PWR.cjs"),e=require("./chunk-DRRGQQ7F.cjs"),o=[...r.f,...e.a];module.exports={__esModule:!0,get a(){return o}};
