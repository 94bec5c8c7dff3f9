'use strict';
var r=require("./chunk-MBLEMDWJ.cjs"),e=require("./chunk-DRRGQQ7F.cjs"),o=[...r.h,...e.a];module.exports={__esModule:!0,get a(){return o}};
