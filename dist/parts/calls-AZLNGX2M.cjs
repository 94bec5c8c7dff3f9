'use strict';
var t=require("./chunk-LHCRW4OO.cjs"),r=require("./chunk-JEE546XW.cjs"),e=require("./chunk-3U3VUFE7.cjs"),o=require("./chunk-2PVZPLBE.cjs"),u=require("./chunk-74VEGHDN.cjs");module.exports={__esModule:!0,get callLedger(){return t.a},get notePause(){return t.d},get noteShellStart(){return t.c},get startOf(){return t.b}};
