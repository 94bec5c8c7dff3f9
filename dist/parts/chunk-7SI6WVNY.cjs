'use strict';
var u=require("./chunk-OHXI6VCH.cjs"),n=require("node:fs"),i=new u.a("trust",365);function o({gate:t,afterEdit:e}){return[...t.checks,...e.flatMap(({command:r})=>r??[])].filter(({origin:r})=>r==="project")}function c(t,{run:e,origin:r}){if(r==="user")return!0;let a=i.read(n.realpathSync.native(t))?.commands;return Array.isArray(a)&&a.includes(e)}function m(t,e){i.write(n.realpathSync.native(t),{commands:e.map(({run:r})=>r)})}module.exports={__esModule:!0,get a(){return o},get b(){return c},get c(){
return m}};
