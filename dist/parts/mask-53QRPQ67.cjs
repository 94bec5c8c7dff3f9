'use strict';
var r=require("./chunk-37FLP4HU.cjs"),t=require("./chunk-D6UA76ZZ.cjs"),e=require("./chunk-4HYG5QRK.cjs"),o=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get maskFor(){return r.b},get valuesOf(){return r.a}};
