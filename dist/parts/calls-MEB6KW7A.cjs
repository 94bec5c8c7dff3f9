'use strict';
var t=require("./chunk-PJPNJZBP.cjs"),r=require("./chunk-AOEMSHPC.cjs"),e=require("./chunk-RJDDJKN7.cjs"),o=require("./chunk-62YF643W.cjs"),u=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get callLedger(){return t.a},get notePause(){return t.d},get noteShellStart(){return t.c},get startOf(){return t.b}};
