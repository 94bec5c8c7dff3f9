'use strict';
var e=require("./chunk-Y4DJNMUK.cjs"),r=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get alignColumns(){return e.c},get displayWidth(){return e.d},get escapeCharacter(){return e.e},get jsonText(){return e.b},get printable(){return e.a}};
