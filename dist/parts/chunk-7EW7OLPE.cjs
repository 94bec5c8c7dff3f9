'use strict';
var a=require("./chunk-3CILRJH4.cjs"),e=require("./chunk-2WMOBQMM.cjs");function o(r){let s=new Set(r.map(({path:t})=>t)),m=(0,e.c)([...s].flatMap(t=>(0,e.b)(new a.b().text(t)?.text??"")));return r.map(t=>({...t,message:m(t.message)}))}module.exports={__esModule:!0,get a(){return o}};
