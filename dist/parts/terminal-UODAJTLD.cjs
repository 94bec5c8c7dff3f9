'use strict';
var e=require("./chunk-4X5YFP6G.cjs"),r=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get alignColumns(){return e.d},get displayWidth(){return e.e},get escapeCharacter(){return e.f},get jsonText(){return e.c},get printable(){return e.a},get visible(){return e.b}};
