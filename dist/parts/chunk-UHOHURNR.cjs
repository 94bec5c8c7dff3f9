'use strict';
var t=require("./chunk-OHXI6VCH.cjs"),e=require("./chunk-RJDDJKN7.cjs"),o=require("node:fs"),r="task-owners",s=new t.a(r,30);function a(){return(0,o.existsSync)((0,e.a)(r))}module.exports={__esModule:!0,get a(){return s},get b(){return a}};
