'use strict';
var n=require("./chunk-UOVA2DGO.cjs");function u({program:r,args:t}){return[r,...t.map(a)]}function a({text:r,known:t,glob:l,written:o}){if(!t)return o.replaceAll(n.a,"...");if(l!==void 0||/^[\w@%+=:,./^-]+$/.test(r))return r;let[e=""]=/^--[\w-]+=/.exec(r)??[];return`${e}'${r.slice(e.length).replaceAll("'","'\\''")}'`}module.exports={__esModule:!0,get a(){return u}};
