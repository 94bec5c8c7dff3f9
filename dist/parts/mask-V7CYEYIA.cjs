'use strict';
var r=require("./chunk-XR6PW5GQ.cjs"),t=require("./chunk-BKT3DS5W.cjs"),e=require("./chunk-UNAGMVG6.cjs"),o=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get MASK_MARGIN(){return r.a},get isPlainWords(){return r.b},get maskFor(){return r.d},get valuesOf(){return r.c}};
