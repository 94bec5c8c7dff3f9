'use strict';
var e=require("./chunk-IZBVBNHD.cjs"),r=require("node:fs"),m=require("node:os"),o=require("node:path");async function c(i,n){let t=r.realpathSync.native((0,r.mkdtempSync)((0,o.join)((0,m.tmpdir)(),i))),a=()=>(0,r.rmSync)(t,{recursive:!0,force:!0,maxRetries:5}),s=(0,e.a)(a);try{return await n(t)}finally{s(),a()}}module.exports={__esModule:!0,get a(){return c}};
