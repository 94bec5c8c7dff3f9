'use strict';
var s=require("./chunk-YMBY4CTQ.cjs"),h=require("./chunk-XLBR4K2J.cjs"),m=require("./chunk-27HGXBCF.cjs"),r=require("./chunk-DSWGMGL6.cjs"),p=require("./chunk-JV6VGZR7.cjs"),l=require("./chunk-V777TZKC.cjs"),d=require("./chunk-Y4DJNMUK.cjs");async function w({yes:t,format:o},n){try{let e=await n();if(o==="json")return(0,r.e)({version:1,status:c(e,t),...e.json}),0;for(let f of e.preview)f.length>0&&(0,r.d)(`${f.join(`
`)}

`);let a=t||e.changes.length>0&&await(0,h.b)("Write this?");return(0,r.d)(e.outcome(c(e,a))),0}catch(e){if(!(e instanceof s.a))throw e;let a=(0,r.h)(e);return o==="json"?(0,r.e)({version:1,status:"refused",reason:a}):(0,r.f)(`Nothing was written. ${a}`),1}}function i(t){return(0,d.a)((0,l.a)(process.cwd(),t))}function u(t){return(0,m.a)(i(t.path),t)}function g(t){return{path:i(t.path),action:t.after?t.before?"change":"create":"delete",diff:`${u(t).join(`
`)}
`}}function c({changes:t,write:o,onWritten:n},e){return t.length===0?"unchanged":e?(o?o():$(t),n?.(),"written"):"previewed"}function $(t){let o="";for(let n of t){try{(0,s.d)(n)}catch(e){let a=n.after?"write":"delete";throw new p.a(`${o}Could not ${a} ${i(n.path)}: ${(0,r.h)(e)}.`)}o+=`${n.after?"Wrote":"Deleted"} ${i(n.path)}. `}}module.exports={__esModule:!0,get a(){return w},get b(){return i},get c(){return u},get d(){return g}};
