'use strict';
var r=require("./chunk-CMB4EVGZ.cjs"),t=require("./chunk-RHSH3LPX.cjs"),e=require("./chunk-GWPPU5PA.cjs"),o=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get maskFor(){return r.b},get valuesOf(){return r.a}};
