'use strict';
var a=require("./chunk-C7AEC6LS.cjs"),e=require("./chunk-XR6PW5GQ.cjs");function o(r){let s=new Set(r.map(({path:t})=>t)),m=(0,e.d)([...s].flatMap(t=>(0,e.c)(new a.b().text(t)?.text??"")));return r.map(t=>({...t,message:m(t.message)}))}module.exports={__esModule:!0,get a(){return o}};
