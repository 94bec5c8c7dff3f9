'use strict';
var s=require("./chunk-SE7SFCYY.cjs"),h=require("./chunk-WF2M4KYW.cjs"),m=require("./chunk-5Y466VEN.cjs"),r=require("./chunk-SVM2U3KJ.cjs"),p=require("./chunk-Y4DJNMUK.cjs"),l=require("./chunk-JV6VGZR7.cjs"),w=require("./chunk-V777TZKC.cjs");async function d({yes:t,format:o},n){try{let e=await n();if(o==="json")return(0,r.b)({version:1,status:c(e,t),...e.json}),0;for(let f of e.preview)f.length>0&&(0,r.a)(`${f.join(`
`)}

`);let a=t||e.changes.length>0&&await(0,h.b)("Write this?");return(0,r.a)(e.outcome(c(e,a))),0}catch(e){if(!(e instanceof s.a))throw e;let a=(0,r.e)(e);return o==="json"?(0,r.b)({version:1,status:"refused",reason:a}):(0,r.c)(`Nothing was written. ${a}`),1}}function i(t){return(0,p.a)((0,w.a)(process.cwd(),t))}function u(t){return(0,m.a)(i(t.path),t)}function g(t){return{path:i(t.path),action:t.after?t.before?"change":"create":"delete",diff:`${u(t).join(`
`)}
`}}function c({changes:t,write:o,onWritten:n},e){return t.length===0?"unchanged":e?(o?o():$(t),n?.(),"written"):"previewed"}function $(t){let o="";for(let n of t){try{(0,s.d)(n)}catch(e){let a=n.after?"write":"delete";throw new l.a(`${o}Could not ${a} ${i(n.path)}: ${(0,r.e)(e)}.`)}o+=`${n.after?"Wrote":"Deleted"} ${i(n.path)}. `}}module.exports={__esModule:!0,get a(){return d},get b(){return i},get c(){return u},get d(){return g}};
