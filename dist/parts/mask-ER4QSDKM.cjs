'use strict';
var r=require("./chunk-2WMOBQMM.cjs"),t=require("./chunk-4XNGKMRO.cjs"),e=require("./chunk-UNAGMVG6.cjs"),o=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get MASK_MARGIN(){return r.a},get maskFor(){return r.c},get valuesOf(){return r.b}};
