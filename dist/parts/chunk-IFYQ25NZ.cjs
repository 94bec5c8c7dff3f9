'use strict';
var n=require("./chunk-DZUU5HIX.cjs"),i=require("./chunk-GKAFNJX6.cjs"),a=require("./chunk-Y6EOVEXK.cjs"),m=require("./chunk-JV6VGZR7.cjs"),f=require("./chunk-V777TZKC.cjs"),s=require("node:path");function u(t){let e=(0,a.g)(t)??t,o=(0,i.a)((0,s.dirname)(e));if(o===void 0)return"no-repository";try{let r=(0,n.a)(o,["ls-files","--",`:(literal)${(0,f.a)(o,e)}`]);return r===void 0?"unknown":r===""?"untracked":"tracked"}catch(r){if(r instanceof m.a)return"unknown";throw r}}module.exports={__esModule:!0,
get a(){return u}};
